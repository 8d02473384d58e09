import { UsageError } from '../config/usage-error.js';
import { ruleFacts, ruleTable } from '../report/rule-list.js';
import { rules } from '../rules/index.generated.js';
import { defineCommand } from './command.js';
import { writeOut } from './output.js';
import { jsonText, TEXT_OR_JSON, wantsJson } from './text-or-json.js';

export default defineCommand('rules [flags]', TEXT_OR_JSON, async ({ flags, positionals: [name] }) => {
  if (name !== undefined) throw new UsageError(`rules lists them all. For one, run \`fastreact explain ${name}\`.`);
  const sorted = rules.toSorted((a, b) => (a.name < b.name ? -1 : 1));
  writeOut([wantsJson(flags.format) ? jsonText(sorted.map(ruleFacts)) : ruleTable(sorted)]);
  return 0;
});
