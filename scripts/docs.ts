// Writes the pages that come from the rule definitions. With `--check`, it fails where one is out of date instead.
import fs from 'node:fs';
import { differenceText, presetsOf, rulePage } from '../src/report/rule-page.js';
import type { Rule } from '../src/rules/rule.js';
import { loadRules } from './generate/rules.js';
import { writeIfChanged } from './generate/write.js';

const BANNER = '<!-- Generated from the rule definitions by `npm run docs`. -->\n\n';

const pagePath = ({ name }: Rule): string => `rules/${name}.md`;

function ruleTable(rules: readonly Rule[]): string {
  const row = (rule: Rule): string => {
    const presets = presetsOf(rule).map((preset) => `\`${preset}\``);
    const remedies = [
      rule.fixable && (rule.fixOnlyWith ? 'fix with an option' : 'fix'),
      rule.suggests && 'suggestion',
    ].filter(Boolean);
    const summary = (rule.replacedBy ? 'Deprecated. ' : '') + rule.summary.replaceAll('|', '\\|');
    return `| [${rule.name}](${pagePath(rule)}) | ${summary} | ${presets.join(', ')} | ${remedies.join(', ')} |\n`;
  };
  return `# Rules

There are ${rules.length} rules. \`fastreact/*\` are our own. The others take the names, options and settings of an ESLint
plugin, and [differences](differences.md) lists where their findings differ.

| prefix | plugin |
| --- | --- |
| \`react/\` | eslint-plugin-react 7.37.5 |
| \`react-hooks/\` | eslint-plugin-react-hooks 7 |
| \`jsx-a11y/\` | eslint-plugin-jsx-a11y 6.10.2 |
| \`react-refresh/\` | eslint-plugin-react-refresh 0.5.8 |
| \`@next/next/\` | @next/eslint-plugin-next 16.5 |

A rule that is on in \`recommended\` is also on in the presets of the frameworks.

| rule | description | presets | fixes |
| --- | --- | --- | --- |
${rules.map(row).join('')}`;
}

function differences(rules: readonly Rule[]): string {
  const sections = rules.flatMap((rule) =>
    rule.differences?.length ? [`## [${rule.name}](${pagePath(rule)})`, ...rule.differences.map(differenceText)] : [],
  );
  return `# Differences from the ESLint plugins

A rule keeps the name, options, settings, message ids, ranges and fix results that it has in [its plugin](rules.md).
\`react/*\` also has what that plugin's main branch has merged since. The messages are worded differently. Where a plugin has a clear bug,
fastreact does not copy it, and no option brings it back. Each example below runs as a test.

These hold for all rules:

- fastreact [checks how a function is used](components.md) before it treats it as a component. It also follows renamed imports, and is not misled by a local variable with a React name.
- A fix that would lose a comment is not offered, and a line break that a fix inserts takes the form that the file uses.
- The React version is detected unless it is set.
- A disable comment may name rules that fastreact does not have. They are assumed to belong to another linter.

${sections.join('\n\n')}
`;
}

const rules = await loadRules();
const pages = new Map([
  ['docs/rules.md', ruleTable(rules)],
  ['docs/differences.md', differences(rules)],
  ...rules.map((rule) => [`docs/${pagePath(rule)}`, rulePage(rule)] as const),
]);
const present = fs.existsSync('docs/rules') ? fs.readdirSync('docs/rules', { recursive: true, encoding: 'utf8' }) : [];
const orphans = present
  .map((file) => `docs/rules/${file.replaceAll('\\', '/')}`)
  .filter((file) => file.endsWith('.md') && !pages.has(file));

if (process.argv.includes('--check')) {
  const isCurrent = (file: string): boolean =>
    fs.existsSync(file) && fs.readFileSync(file, 'utf8') === BANNER + pages.get(file);
  const stale = [...orphans, ...[...pages.keys()].filter((file) => !isCurrent(file))];
  if (stale.length > 0) throw new Error(`Out of date: ${stale.join(', ')}. Run \`npm run docs\`.`);
} else {
  for (const file of orphans) fs.rmSync(file);
  for (const [file, text] of pages) writeIfChanged(file, BANNER + text);
}
