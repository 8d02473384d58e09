import type { Settings } from '../../analysis/file/settings.js';
import { checkOptions, ruleBehind } from '../../config/rule-entries.js';
import { UsageError } from '../../config/usage-error.js';
import { rules } from '../../rules/index.generated.js';
import type { Listeners, Rule } from '../../rules/rule.js';

const RULES = new Map(rules.map((rule) => [rule.name, rule]));

export const ruleNamed = (name: string): Rule => RULES.get(ruleBehind(name)) as Rule;

/** Throws `UsageError` for options that fit the schema but that the rule cannot use, such as an unknown locale. */
export function createListeners(name: string, options: readonly unknown[], settings: Settings): Listeners {
  const checked = checkOptions(name, options, name);
  try {
    return ruleNamed(name).create(checked, settings);
  } catch (cause) {
    const problem = cause instanceof Error ? cause.message : String(cause);
    throw new UsageError(`The options of ${name} cannot be used: ${problem.replace(/\.?$/, '.')}`, { cause });
  }
}
