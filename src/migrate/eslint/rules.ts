// Which of our rules does the job of an ESLint rule.
import { isRecord } from '../../config/check-value.js';
import { eslintReactEquals } from '../../config/other-linters/eslint-react-rules.js';
import { isRuleName } from '../../config/rule-entries.js';
import { prefixOf, RULE_PREFIXES } from '../../config/rule-names.js';
import { RULE_OPTIONS } from '../../rules/manifest.generated.js';
import type { Notes } from '../notes.js';
import { over, withTodaysNames } from '../rule-options.js';
import { valuesOf, type Carried, type Setup, type Values } from '../setup.js';

/** The usual prefix of a plugin, by the one that it is registered under; null for a namesake of one that we replace. */
export type Prefixes = ReadonlyMap<string, string | null>;

export const rulesUnder = (prefix: string): string[] =>
  [...RULE_OPTIONS.keys()].filter((name) => prefixOf(name) === prefix).map((name) => name.slice(prefix.length + 1));

/** A plugin is known by its rules, whatever name it is registered under. */
function usualPrefix(registered: string, plugin: Values): string | null {
  const [rules, name] = [valuesOf(plugin.rules), String(valuesOf(plugin.meta).name ?? 'fastreact')];
  if (/^@eslint-react\/|^eslint-plugin-react-(?:x|dom|jsx|rsc)$/.test(name)) return '@eslint-react';
  if ('jsx-uses-vars' in rules && 'prop-types' in rules) return 'react';
  if ('rules-of-hooks' in rules && 'exhaustive-deps' in rules)
    return /hooks|fastreact/.test(name) ? 'react-hooks' : null;
  const isPluginOf = (prefix: string): boolean => {
    const ours = rulesUnder(prefix);
    return prefix === registered || ours.filter((rule) => rule in rules).length > ours.length / 2;
  };
  return RULE_PREFIXES.filter((prefix) => !/^react(?:-hooks)?$/.test(prefix)).find(isPluginOf) ?? null;
}

/** From the `plugins` of the objects of a flat configuration. */
export function prefixesOf(registrations: readonly Values[]): Prefixes {
  const plugins = registrations.flatMap((one) => Object.entries(one));
  const found = plugins.flatMap(([name, plugin]) =>
    isRecord(plugin) ? [[name, usualPrefix(name, plugin)] as const] : [],
  );
  return new Map(found.filter(([name, prefix]) => prefix !== null || name === 'react' || name === 'react-hooks'));
}

/** `name` has the prefix that its plugin usually has. */
export function fromEslint(name: string, options: readonly unknown[]): Carried[] {
  if (isRuleName(name)) return [withTodaysNames({ rule: name, options })];
  return eslintReactEquals(name)
    .filter(([rule]) => isRuleName(rule))
    .map(([rule, defaults]) => ({ rule, options: over(defaults, options) }));
}

export const eslintCarrier =
  (prefixes: Prefixes, notes: Notes): Setup['carry'] =>
  (name, options) => {
    const registered = prefixOf(name);
    const prefix = prefixes.get(registered);
    if (prefix === null) {
      notes.add(`The rules under "${registered}/" belong to another plugin than eslint-plugin-${registered}.`);
      return [];
    }
    const usual = (prefix ?? registered) + name.slice(registered.length);
    if (usual !== name && isRuleName(usual))
      notes.add(`The rules under "${registered}/" are under "${prefix}/" here. Rename them in comments too.`);
    return fromEslint(usual, options);
  };
