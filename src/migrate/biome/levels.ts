// Which of Biome's rules a configuration turns on.
import path from 'node:path';
import { nearestFile } from '../../config/folders.js';
import { readManifest } from '../../config/json-file.js';
import { biomeRules, type BiomeRule } from '../../config/other-linters/biome-rules.js';
import { valuesOf, type Values } from '../setup.js';

export const GROUPS = [
  'a11y',
  'complexity',
  'correctness',
  'nursery',
  'performance',
  'security',
  'style',
  'suspicious',
];

/** The rules that the project's Biome has, in the groups that it has them in. Where it is not installed, all. */
export function availableRules(root: string): BiomeRule[] {
  const schema = nearestFile(root, path.join('node_modules', '@biomejs', 'biome', 'configuration_schema.json'));
  const { $defs, definitions } = (schema && readManifest(schema)) || {};
  const types = valuesOf($defs ?? definitions);
  if (!types.A11y) return [...biomeRules().values()];
  const rulesIn = (group: string): Values =>
    valuesOf(valuesOf(types[group.replace(/^./, (first) => first.toUpperCase())]).properties);
  return [...biomeRules().values()].flatMap((rule) => {
    const group = GROUPS.find((one) => rule.name in rulesIn(one));
    return group ? [{ ...rule, group }] : [];
  });
}

/** `recommended` and `all` are the older ways to name a preset. */
function presetOf({ preset, recommended, all }: Values): unknown {
  if (preset) return preset;
  return all === true ? 'all' : recommended === true ? 'recommended' : recommended === false ? 'none' : undefined;
}

const isIn = (preset: unknown, rule: BiomeRule): boolean =>
  preset === 'all' || (preset === 'recommended' && rule.isRecommended);

/** Whether a rule is on that the configuration does not name. `detected` are the domains of the dependencies. */
function isOnByDefault(rule: BiomeRule, linter: Values, detected: readonly string[]): boolean {
  if (rule.group === 'nursery') return false;
  const [rules, domains] = [valuesOf(linter.rules), valuesOf(linter.domains)];
  const group = valuesOf(rules[rule.group]);
  const preset = presetOf(rules) ?? 'recommended';
  if (rule.domains.length === 0) return group.level !== undefined || isIn(presetOf(group) ?? preset, rule);
  const stated = rule.domains.map((domain) => domains[domain]);
  if (stated.some((one) => isIn(one, rule))) return true;
  if (stated.includes('none')) return false;
  if (preset === 'all' || presetOf(group) === 'all') return true;
  return isIn(preset, rule) && rule.domains.some((domain) => detected.includes(domain));
}

/** What the configuration says of the rule by name, in whichever group. */
export const writtenFor = ({ name }: BiomeRule, config: Values): Values | undefined =>
  GROUPS.map((group) => valuesOf(valuesOf(valuesOf(config.linter).rules)[group])[name] as Values | undefined).find(
    Boolean,
  );

/** The rule's entry as ESLint would write it. There is no level below a warning here. */
export function entryOf(rule: BiomeRule, config: Values, detected: readonly string[]): readonly unknown[] {
  const linter = valuesOf(config.linter);
  const isEnabled = valuesOf(valuesOf(config.javascript).linter).enabled ?? linter.enabled;
  const written = writtenFor(rule, config);
  if (isEnabled === false || !(written || isOnByDefault(rule, linter, detected))) return ['off'];
  const stated = (written ?? valuesOf(valuesOf(linter.rules)[rule.group])).level ?? 'on';
  const level = stated === 'on' ? rule.level : stated;
  return [level === 'info' ? 'warn' : level, ...(written?.options && level !== 'off' ? [written.options] : [])];
}
