import path from 'node:path';
import { configFileFor, configText } from '../config/config-text.js';
import { relativePath } from '../config/folders.js';
import { frameworkOf } from '../config/framework.js';
import { flatConfigIn, legacyConfigIn, nearest } from '../migrate/eslint-files.js';
import { UsageError } from '../config/usage-error.js';
import { printable } from '../report/terminal.js';
import { defineCommand } from './command.js';
import { writeOut, writeToFile } from './output.js';

const NEXT_STEPS = `
Next:
  fastreact lint            lints this folder
  fastreact rules           lists the rules that you can add
  fastreact explain <rule>  shows a rule's examples and options
`;

export default defineCommand('init', {}, async ({ positionals }) => {
  if (positionals.length > 0) throw new UsageError('init takes no paths. Run it in the folder to configure.');
  const cwd = process.cwd();
  const { file, exists } = configFileFor(cwd);
  if (exists) throw new UsageError(`${path.basename(file)} exists already, and is left as it is.`);
  const framework = frameworkOf(cwd);
  writeToFile(file, [configText({ extends: [framework?.preset ?? 'recommended'], rules: {} }, file)]);
  const eslint = nearest(cwd, flatConfigIn) ?? nearest(cwd, legacyConfigIn);
  const offer =
    eslint &&
    `\nESLint is configured in ${printable(relativePath(cwd, eslint))}. To take over its React rules instead, run\n` +
      '  fastreact migrate --write --force\n';
  const rules = framework ? `the preset "${framework.preset}" for ${framework.name}` : 'the recommended rules';
  writeOut([`Wrote ${path.basename(file)}, with ${rules}.\n`, NEXT_STEPS, offer ?? '']);
  return 0;
});
