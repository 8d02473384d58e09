// Turns layers of the other linters' rules into layers of ours. Several of theirs may be one of ours, and a project
// often turns one off because another is on. So ours is on wherever any of them is.
import { mergeDeep } from '../config/blocks.js';
import type { RuleSetting } from '../config/config.js';
import type { Folded, Layer, Layers, TheirRule } from './layers.js';

/** What one of their rules asks of one of ours. */
interface Claim extends RuleSetting {
  readonly key: string;
  readonly rule: string;
}

function claimsOf({ rules }: Layer, carried: Folded['carried']): Claim[] {
  return Object.entries(rules).flatMap(([key, { severity, options }]) => {
    const { setup, name } = carried.get(key) as TheirRule;
    return setup.carry(name, options).map((one) => ({ ...one, key, severity }));
  });
}

/** The highest severity, and the options of all. Where they disagree, the first wins. */
function joined(claims: readonly Claim[]): RuleSetting {
  const length = Math.max(...claims.map(({ options }) => options.length));
  const optionAt = (_: unknown, i: number): unknown =>
    claims.reduceRight<unknown>((all, { options }) => mergeDeep(all, options[i]), undefined);
  const severity = Math.max(...claims.map((claim) => claim.severity)) as RuleSetting['severity'];
  return { severity, options: Array.from({ length }, optionAt) };
}

export function inOurRules({ layers, carried }: Folded): Layers {
  const claims = layers.map((layer) => claimsOf(layer, carried));
  const [top, ...overrides] = layers.map((layer, i): Layer => {
    const own = claims[i] as Claim[];
    const [ofTop = [], ...ofOverrides] = claims
      .slice(0, i)
      .map((earlier) => earlier.filter(({ key, severity }) => severity > 0 && !layer.rules[key]));
    const rules: Layer['rules'] = {};
    for (const name of new Set(own.map(({ rule }) => rule))) {
      const all = [...own, ...ofTop].filter(({ rule }) => rule === name);
      const on = all.filter(({ severity }) => severity > 0);
      if (on.length > 0) rules[name] = joined(on);
      else if (!ofOverrides.flat().some(({ rule }) => rule === name)) rules[name] = joined(all);
    }
    return { ...layer, rules };
  });
  return [top as Layer, ...overrides];
}
