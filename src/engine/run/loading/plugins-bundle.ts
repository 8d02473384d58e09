// What runs ESLint plugins is a bundle of its own, which a run without them never loads.
import type { FileConfig } from '../../../config/config.js';
import { requireDist } from '../../../runtime/package-files.js';
import type { EmptyFile, PluginHost, PluginPass } from '../../file/plugin-host.js';

type Bundle = typeof import('../../../plugins/host.js');

export const hasPlugins = ({ plugins }: FileConfig): boolean => plugins !== undefined;

/** The plugins of one thread. */
export class PluginsOnDemand implements PluginHost {
  #host: PluginHost | null = null;

  load(configs: readonly FileConfig[]): Promise<void> {
    return (this.#host ??= new (requireDist('plugins.cjs') as Bundle).Plugins()).load(configs);
  }

  passFor(config: FileConfig, emptyFile: EmptyFile): PluginPass | null {
    return (this.#host as PluginHost).passFor(config, emptyFile);
  }
}
