import path from 'node:path';
import { frameworkOf } from '../config/framework.js';
import { nearestConfigFile } from '../config/load-config.js';
import type { LintFlags } from './lint-flags.js';
import { writeError } from './output.js';
import { isForPeople } from './reporter.js';

/** Tells a person whose project has no configuration that its framework has a preset. */
export function hintAtPreset(paths: readonly string[], flags: LintFlags, cwd: string): void {
  if (!isForPeople(flags) || flags.quiet || flags.config !== undefined || nearestConfigFile(cwd)) return;
  if (paths.length > 0 && paths.every((named) => nearestConfigFile(path.resolve(cwd, named)))) return;
  const framework = frameworkOf(cwd);
  if (framework)
    writeError(
      `This project uses ${framework.name}. Run \`fastreact init\` to turn on the preset "${framework.preset}".\n`,
    );
}
