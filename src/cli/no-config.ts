// What a run says where it has found no configuration, and so has used the defaults.
import path from 'node:path';
import { nearestFile, relativePath } from '../config/folders.js';
import { frameworkOf } from '../config/framework.js';
import { CONFIG_NAMES, nearestConfigFile } from '../config/load-config.js';
import type { LintFlags } from './lint-flags.js';
import { warn, writeError } from './output.js';
import { isForPeople } from './reporter.js';

/** The endings that other tools accept for their configuration. */
const UNREAD_ENDINGS = ['cjs', 'mts', 'cts', 'jsonc', 'json5', 'yaml', 'yml'];

/** Tells a person of a configuration file that is not looked for, or else of the preset for the project's framework. */
export function hintIfUnconfigured(paths: readonly string[], flags: LintFlags, cwd: string): void {
  if (!isForPeople(flags) || flags.quiet || flags.config !== undefined || nearestConfigFile(cwd)) return;
  if (paths.length > 0 && paths.every((named) => nearestConfigFile(path.resolve(cwd, named)))) return;
  const [unread] = UNREAD_ENDINGS.flatMap((ending) => nearestFile(cwd, `fastreact.config.${ending}`) ?? []);
  if (unread) return warn(`${relativePath(cwd, unread)} is not read. Use one of the names ${CONFIG_NAMES.join(', ')}.`);
  const framework = frameworkOf(cwd);
  if (framework)
    writeError(
      `This project uses ${framework.name}. Run \`fastreact init\` to turn on the preset "${framework.preset}".\n`,
    );
}
