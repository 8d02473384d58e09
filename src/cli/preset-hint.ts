import { upwards } from '../config/folders.js';
import { frameworkOf } from '../config/framework.js';
import { configFileIn } from '../config/load-config.js';
import type { LintFlags } from './lint-flags.js';
import { writeError } from './output.js';

/** Tells a person whose project has no configuration that its framework has a preset. */
export function hintAtPreset({ config, format = 'frames', quiet, ...flags }: LintFlags, cwd: string): void {
  const isForPerson = (format === 'frames' || format === 'stylish') && flags['output-file'] === undefined;
  if (!isForPerson || quiet || config !== undefined || upwards(cwd).some((folder) => configFileIn(folder))) return;
  const framework = frameworkOf(cwd);
  if (framework)
    writeError(
      `This project uses ${framework.name}. Run \`fastreact init\` to turn on the preset "${framework.preset}".\n`,
    );
}
