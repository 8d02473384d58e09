// In the command's bundle, `scripts/rule-parts.ts` puts a version in this file's place that loads the rules in parts.
import { rules } from './index.generated.js';
import type { Rule } from './rule.js';

const RULES = new Map(rules.map((rule) => [rule.name, rule]));

/** `name` is the main name of a rule that exists. */
export const ruleByName = (name: string): Rule => RULES.get(name) as Rule;
