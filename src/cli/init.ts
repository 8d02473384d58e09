import path from 'node:path';
import { configFileFor, configText } from '../config/config-text.js';
import { relativePath } from '../config/folders.js';
import { frameworkOf } from '../config/framework.js';
import { LINTER_CONFIGS, nearest } from '../migrate/config-files.js';
import { UsageError } from '../config/usage-error.js';
import { printable } from '../report/terminal.js';
import { defineCommand } from './command.js';
import { firstIgnores } from './first-ignores.js';
import { writeOut, writeToFile } from './output.js';

const NEXT_STEPS = `
Next:
  fastreact lint            lints this folder
  fastreact rules           lists the rules that you can add
  fastreact explain <rule>  shows a rule's examples and options
`;

function offerToMigrate(cwd: string, preset: string): string {
  for (const [linter, configIn] of LINTER_CONFIGS) {
    const file = nearest(cwd, configIn);
    if (!file) continue;
    const where = `${linter} is configured in ${printable(relativePath(cwd, file))}.`;
    return `
${where} If you have customised its React rules, copy them with
  fastreact migrate --write --force
That replaces this file. To keep the preset's rules too, put "${preset}" first in "extends" afterwards.
`;
  }
  return '';
}

export default defineCommand('init', {}, async ({ positionals }) => {
  if (positionals.length > 0) throw new UsageError('init takes no paths. Run it in the folder to configure.');
  const cwd = process.cwd();
  const { file, exists } = configFileFor(cwd);
  if (exists) throw new UsageError(`${path.basename(file)} exists already, and is left as it is.`);
  const framework = frameworkOf(cwd);
  const preset = framework?.preset ?? 'recommended';
  const ignores = await firstIgnores(cwd, preset);
  const config = { extends: [preset], ignores: ignores.length > 0 ? ignores : undefined, rules: {} };
  writeToFile(file, [configText(config, file)]);
  const ignored =
    ignores.length > 0 ? `It ignores minified and generated code: ${printable(ignores.join(', '))}\n` : '';
  const rules = framework ? `the preset "${framework.preset}" for ${framework.name}` : 'the recommended rules';
  writeOut([`Wrote ${path.basename(file)}, with ${rules}.\n`, ignored, NEXT_STEPS, offerToMigrate(cwd, preset)]);
  return 0;
});
