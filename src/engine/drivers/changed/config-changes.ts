import path from 'node:path';
import { parseVersion } from '../../../analysis/file/settings.js';
import { ConfigFinder, type ConfigOptions, type Region } from '../../../config/config-finder.js';
import { isInside, upwards } from '../../../config/folders.js';
import { readManifest } from '../../../config/json-file.js';
import { CONFIG_NAMES, configFileIn } from '../../../config/load-config.js';
import { declaredRange, detectReactVersion } from '../../../config/react-version.js';
import type { Target } from '../../../results/outcome.js';
import type { Changes } from './changes.js';

/** Tells whether a file's configuration, its React version or fastreact itself may differ from that at the merge base. */
export class ConfigChanges {
  readonly #changes: Changes;
  readonly #options: ConfigOptions;
  readonly #finder: ConfigFinder;
  readonly #byRegion = new Map<Region, { readonly edited: boolean; readonly newReact: string | null }>();
  /** The folders that lost a configuration file. */
  readonly #emptied: readonly string[];

  constructor(changes: Changes, options: ConfigOptions) {
    this.#changes = changes;
    this.#options = options;
    this.#finder = new ConfigFinder(options);
    const lost = changes.deleted.filter((file) => CONFIG_NAMES.includes(path.basename(file)));
    this.#emptied = options.configFile === undefined ? lost.map((file) => path.dirname(file)) : [];
  }

  async affects({ path: file, config }: Target): Promise<boolean> {
    const folder = path.dirname(file);
    if (this.#emptied.some((emptied) => isInside(emptied, folder) && !hasConfigBelow(emptied, folder))) return true;
    const region = await this.#finder.regionOf(folder);
    let found = this.#byRegion.get(region);
    if (!found) {
      const isUpgraded = this.#changes.newVersions('fastreact', folder).length > 0;
      found = { edited: isUpgraded || (await this.#isEdited(folder)), newReact: this.#newReact(folder) };
      this.#byRegion.set(region, found);
    }
    // A version that the configuration states stays, whatever is installed.
    return found.edited || (found.newReact !== null && found.newReact === (config.settings.react?.version ?? ''));
  }

  /** Looks at the folder's configuration, all that it extends, and the modules that those import. */
  async #isEdited(folder: string): Promise<boolean> {
    const finder = new ConfigFinder(this.#options);
    await finder.regionOf(folder);
    return [...finder.inputs].some((file) => this.#changes.touches(file));
  }

  /** The version that is detected now, or the empty string for none, where it may have been another; otherwise null. */
  #newReact(folder: string): string | null {
    const version = detectReactVersion(folder, new Set()) ?? '';
    const declared = (side: 'before' | 'after'): string | undefined =>
      upwards(folder)
        .map(
          (one) =>
            this.#changes.manifests.find((changed) => changed.folder === one)?.[side] ??
            readManifest(path.join(one, 'package.json')),
        )
        .map(declaredRange)
        .find((range) => range !== null);
    const isNewlyLocked = this.#changes
      .newVersions('react', folder)
      .some((one) => parseVersion(one)?.join('.') === version);
    return isNewlyLocked || declared('before') !== declared('after') ? version : null;
  }
}

/** Whether a folder from `inner` up to, but without, `outer` has a configuration file. */
const hasConfigBelow = (outer: string, inner: string): boolean =>
  upwards(inner).some((folder) => folder !== outer && isInside(outer, folder) && configFileIn(folder) !== null);
