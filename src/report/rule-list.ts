// The rules as `fastreact rules` lists them.
import { presetsWith } from '../config/presets.js';
import type { Rule } from '../rules/rule.js';
import { presetsOf } from './rule-page.js';

/** What JSON output says of a rule. `options` has one JSON Schema per position. */
export const ruleFacts = (rule: Rule): object => ({
  name: rule.name,
  summary: rule.summary,
  presets: presetsWith(rule.name),
  fixable: rule.fixable ?? false,
  suggests: rule.suggests ?? false,
  replacedBy: rule.replacedBy ?? null,
  aliases: rule.aliases ?? [],
  options: (rule.options ?? []).map(({ schema }) => schema),
});

const LEGEND = `R: in "recommended"   P: in its plugin's "recommended"   F: has fixes for --fix   S: suggestions   D: deprecated
\`fastreact explain <rule>\` shows a rule's examples and options.
`;

function marksOf(rule: Rule): string {
  const presets = presetsOf(rule);
  const marks = {
    R: presets.includes('recommended'),
    P: presets.some((preset) => preset.endsWith('/recommended')),
    F: rule.fixable && !rule.fixOnlyWith,
    S: rule.suggests,
    D: rule.replacedBy,
  };
  return Object.entries(marks)
    .map(([letter, holds]) => (holds ? letter : '·'))
    .join('');
}

export function ruleTable(rules: readonly Rule[]): string {
  const width = Math.max(...rules.map(({ name }) => name.length));
  const rows = rules.map((rule) => `${rule.name.padEnd(width)}  ${marksOf(rule)}  ${rule.summary}\n`);
  return `${rows.join('')}\n${LEGEND}`;
}
