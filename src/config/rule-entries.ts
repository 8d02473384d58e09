// Rule names, severities and options, as configuration files, `--rule` and comments write them.
import { RULE_ALIASES, RULE_OPTIONS } from '../rules/manifest.generated.js';
import type { Schema } from '../rules/option.js';
import { checkValue } from './check-value.js';
import type { FileConfig, PluginSources, RuleSetting } from './config.js';
import { checkPlainData } from './plugins/plain-data.js';
import { hasKnownPrefix, pluginPrefixOf, prefixOf } from './rule-names.js';
import { didYouMean, UsageError } from './usage-error.js';

const SEVERITY: Schema = { enum: ['off', 'warn', 'error', 0, 1, 2] };
const LEVELS = { off: 0, warn: 1, error: 2, 0: 0, 1: 1, 2: 2 } as const;

/** Undefined for what is no severity. */
export const severityNamed = (name: string): RuleSetting['severity'] | undefined =>
  Object.hasOwn(LEVELS, name) ? LEVELS[name as keyof typeof LEVELS] : undefined;

/** By number. */
export const SEVERITY_NAMES = ['off', 'warn', 'error'] as const;

export const isRuleName = (name: string): boolean => RULE_OPTIONS.has(name) || RULE_ALIASES.has(name);

/** The rule's main name. */
export const ruleBehind = (name: string): string => RULE_ALIASES.get(name) ?? name;

export const countRulesOn = ({ rules }: FileConfig): number =>
  Object.values(rules).filter(({ severity }) => severity > 0).length;

export const mayBeOfPlugin = (name: string): boolean =>
  prefixOf(name) !== '' && !hasKnownPrefix(name) && !isRuleName(name);

export function unknownRule(name: string): string {
  const hint = mayBeOfPlugin(name) ? ` If it comes from an ESLint plugin, add "${prefixOf(name)}" to "plugins".` : '';
  return `There is no rule "${name}".${didYouMean(name, RULE_OPTIONS.keys())}${hint}`;
}

/** The options with their defaults. */
export function checkOptions(name: string, options: readonly unknown[], place: string): unknown[] {
  const schemas = JSON.parse(RULE_OPTIONS.get(ruleBehind(name)) ?? '[]') as readonly Schema[];
  if (options.length > schemas.length) {
    const most = ['no options', 'one option'][schemas.length] ?? `${schemas.length} options`;
    throw new UsageError(`${place} takes ${most}, but has ${options.length}.`);
  }
  return schemas.map((schema, i) => checkValue(schema, options[i], `${place}[${i + 1}]`));
}

/**
 * Reads `"error"` or `["error", …options]`. As in ESLint, the options of a rule that is off are not checked.
 * Those of a plugin's rule are checked once the plugin is loaded.
 */
export function readRuleEntry(name: string, entry: unknown, place: string, plugins?: PluginSources): RuleSetting {
  const isOfPlugin = pluginPrefixOf(name, plugins) !== null;
  if (!isOfPlugin && !isRuleName(name)) throw new UsageError(`${place}: ${unknownRule(name)}`);
  const [level, ...options] = Array.isArray(entry) ? (entry as unknown[]) : [entry];
  const severity = LEVELS[checkValue(SEVERITY, level ?? null, `The severity of ${place}`) as keyof typeof LEVELS];
  if (isOfPlugin) checkPlainData(entry, place);
  else if (severity > 0 && options.length > 0) checkOptions(name, options, place);
  return { severity, options };
}

/** Puts a later setting over an earlier one. A bare severity keeps the earlier options. */
export function setRule(rules: Record<string, RuleSetting>, name: string, later: RuleSetting): void {
  const earlier = rules[name];
  rules[name] = earlier && later.options.length === 0 ? { ...earlier, severity: later.severity } : later;
}
