// Shortens a layer's list of rules by the plugins' presets that say most of it.
import { isDeepStrictEqual } from 'node:util';
import type { RuleSetting } from '../config/config.js';
import { presetNamed, PRESETS } from '../config/presets.js';
import { readRuleEntry } from '../config/rule-entries.js';
import { prefixOf, RULE_PREFIXES } from '../config/rule-names.js';
import { rulesOn, type Layer, type Layers } from './layers.js';

type Rules = Readonly<Record<string, RuleSetting>>;

interface Form {
  readonly presets: readonly string[];
  readonly rules: Rules;
}

const JSX_RUNTIME = 'react/jsx-runtime';

/** A plugin's presets only: the others are ours to change, and a migrated configuration should not change with them. */
function choicesFor(prefix: string): string[][] {
  const presets = [...PRESETS.keys()].filter((name) => {
    const { settings, overrides } = presetNamed(name) ?? {};
    return prefixOf(name) === prefix && name !== JSX_RUNTIME && !settings && !overrides;
  });
  return presets.flatMap((preset) => (prefix === 'react' ? [[preset], [preset, JSX_RUNTIME]] : [[preset]]));
}

/** What a layer must still say after extending the presets; null where it cannot undo what they add. */
function rulesOver(presets: readonly string[], rules: Rules, earlier: readonly Layer[], on: Set<string>): Rules | null {
  const rest = { ...rules };
  const [top, ...overrides] = earlier;
  const entries = Object.assign({}, ...presets.map((preset) => PRESETS.get(preset)?.())) as Record<string, unknown>;
  for (const [name, entry] of Object.entries(entries)) {
    if (!rules[name] && overrides.some((layer) => layer.rules[name])) return null;
    const given = readRuleEntry(name, entry, name);
    const wanted = rules[name] ?? { severity: top?.rules[name]?.severity ?? 0, options: [] };
    const isBare = wanted.options.length === 0;
    // A bare severity would keep the preset's options.
    if (isBare && given.options.length > 0 && on.has(name)) return null;
    const hasOptions = isBare || isDeepStrictEqual(wanted.options, given.options);
    if (hasOptions && wanted.severity === given.severity) Reflect.deleteProperty(rest, name);
    else rest[name] = hasOptions ? { severity: wanted.severity, options: [] } : wanted;
  }
  return rest;
}

const lengthOf = ({ presets, rules }: Form): number => presets.length + Object.keys(rules).length;

export function withPresets(layer: Layer, layers: Layers): Form {
  const [earlier, on] = [layers.slice(0, layers.indexOf(layer)), rulesOn(layers)];
  let best: Form = { presets: [], rules: layer.rules };
  for (const prefix of RULE_PREFIXES) {
    const before = best;
    for (const presets of choicesFor(prefix)) {
      const rules = rulesOver(presets, before.rules, earlier, on);
      const form = rules && { presets: [...before.presets, ...presets], rules };
      if (form && lengthOf(form) < lengthOf(best)) best = form;
    }
  }
  return best;
}
