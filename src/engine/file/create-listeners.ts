import type { Settings } from '../../analysis/file/settings.js';
import { checkOptions, ruleBehind } from '../../config/rule-entries.js';
import { UsageError } from '../../config/usage-error.js';
import { ruleByName } from '../../rules/by-name.js';
import type { Listeners, Rule } from '../../rules/rule.js';

export const ruleNamed = (name: string): Rule => ruleByName(ruleBehind(name));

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
