import type { Config } from './config/config.js';
import type { LintFilesOptions, LintTextOptions } from './engine/drivers/api.js';
import type { LintResult } from './results/results.js';

export type { LintMessage } from './results/results.js';
export type { Config, LintFilesOptions, LintResult, LintTextOptions };

/** Gives a configuration file its types. */
export const defineConfig = <Prefix extends string = never>(config: Config<Prefix>): Config<Prefix> => config;

/** Lints one text. It rejects only for wrong options or a bad configuration. */
export async function lintText(text: string, options?: LintTextOptions): Promise<LintResult> {
  return (await import('./engine/drivers/api.js')).lintText(text, options);
}

/** Lints files, folders and globs, and gives one result per file, sorted by path. */
export async function lintFiles(
  patterns: string | readonly string[],
  options?: LintFilesOptions,
): Promise<LintResult[]> {
  return (await import('./engine/drivers/api.js')).lintFiles(patterns, options);
}
