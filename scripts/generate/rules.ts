// The list of rules comes from the files in `src/rules/`, so adding a rule edits no other file.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Rule } from '../../src/rules/rule.js';
import type { RuleFiles } from '../rule-parts.js';
import { writeIfChanged } from './write.js';

const BANNER = '// Generated from the rule definitions by `npm run build`. Do not edit.\n';

/** Each as an import from `src/rules/` names it, in the order of the index. */
const ruleFiles = (): string[] =>
  fs
    .readdirSync('src/rules', { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts'))
    .filter((file) => /^export default defineRule\(/m.test(fs.readFileSync(path.join('src/rules', file), 'utf8')))
    .map((file) => file.replaceAll(path.sep, '/').replace(/\.ts$/, '.js'))
    .sort();

export function generateRuleIndex(): void {
  const files = ruleFiles();
  const imports = files.map((file, i) => `import rule${i} from './${file}';\n`).join('');
  const list = `export const rules: readonly Rule[] = [${files.map((_, i) => `rule${i}`).join(', ')}];\n`;
  writeIfChanged('src/rules/index.generated.ts', `${BANNER}import type { Rule } from './rule.js';\n${imports}${list}`);
}

async function indexedRules(): Promise<readonly Rule[]> {
  return ((await import(pathToFileURL('build/rules/index.generated.js').href)) as { rules: Rule[] }).rules;
}

/** The definitions, from the unbundled build. */
export async function loadRules(): Promise<readonly Rule[]> {
  return (await indexedRules()).toSorted((a, b) => (a.name < b.name ? -1 : 1));
}

export async function filesOfRules(): Promise<RuleFiles> {
  const files = ruleFiles();
  return new Map((await indexedRules()).map(({ name }, i) => [name, files[i] as string]));
}

/** Names and option schemas apart from the rules' code, so that checking a configuration loads no rule. */
export function generateRuleManifest(rules: readonly Rule[]): void {
  const withoutDocs = (key: string, value: unknown): unknown =>
    key === 'description' && typeof value === 'string' ? undefined : value;
  const options = rules.map(({ name, options = [] }) => [
    name,
    JSON.stringify(
      options.map((one) => one.schema),
      withoutDocs,
    ),
  ]);
  const aliases = rules.flatMap(({ name, aliases = [] }) => aliases.map((alias) => [alias, name]));
  const summaries = rules.map(({ name, summary }) => [name, summary]);
  const deprecated = rules.filter((rule) => rule.replacedBy).map((rule) => rule.name);
  writeIfChanged(
    'src/rules/manifest.generated.ts',
    `${BANNER}export const RULE_OPTIONS = new Map<string, string>(${JSON.stringify(options)});\n` +
      `export const RULE_ALIASES = new Map<string, string>(${JSON.stringify(aliases)});\n` +
      `export const ruleSummaries = (): Map<string, string> => new Map(${JSON.stringify(summaries)});\n` +
      `export const DEPRECATED_RULES: readonly string[] = ${JSON.stringify(deprecated)};\n`,
  );
}
