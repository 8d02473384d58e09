// What the engine asks of `src/plugins`, which is loaded only where a configuration has plugins.
import type { FileConfig } from '../../config/config.js';
import type { LintMessage } from '../../results/results.js';
import type { LintedFile } from './linted-file.js';

/** Runs the plugin rules of one configuration over a file. `times` is added to, by rule name. */
export type PluginPass = (file: LintedFile, times: Record<string, number> | null) => LintMessage[];

/** A file without text in the folder, to try rules on. */
export type EmptyFile = (folder: string) => LintedFile;

export interface PluginHost {
  /** Must be done before `passFor` is given one of the configurations. */
  load(configs: readonly FileConfig[]): Promise<void>;
  /** Null where no plugin rule is on. Throws `UsageError` for a rule that is not there or cannot run, and for bad options. */
  passFor(config: FileConfig, emptyFile: EmptyFile): PluginPass | null;
}
