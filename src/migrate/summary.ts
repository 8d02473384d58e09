// What `migrate` tells the user besides the configuration.
import { prefixOf } from '../config/rule-names.js';
import type { Coverage, LinterCoverage } from './coverage.js';
import type { Migration } from './migrate.js';
import { wrapped } from './turn-off.js';

const counted = (rules: readonly string[]): string => `${rules.length} ${rules.length === 1 ? 'rule' : 'rules'}`;

/** The rules without a prefix come first. */
function byPrefix(rules: readonly string[]): [prefix: string, rules: string[]][] {
  const prefixes = [...new Set(rules.map(prefixOf))].sort();
  return prefixes.map((prefix) => [prefix, rules.filter((name) => prefixOf(name) === prefix)]);
}

/** One paragraph for each plugin. */
const listed = (rules: readonly string[]): string[] =>
  byPrefix(rules).flatMap(([, names]) => wrapped(names, '    ').map((line, i) => (i === 0 ? line.slice(2) : line)));

function carriedLines({ carried }: Coverage): string[] {
  if (carried.length === 0) return ['No React rule is on to carry over, so the configuration extends "recommended".'];
  const counts = byPrefix(carried).map(([prefix, names]) => `${names.length} of ${prefix}`);
  return [`Carried over ${counted(carried)}: ${counts.join(', ')}.`];
}

function remainingLines({ linter, remaining, unlisted }: LinterCoverage): string[] {
  if (remaining.length === 0)
    return [unlisted ? `This remains ${linter}'s job: ${unlisted}.` : `No rule that was read remains ${linter}'s job.`];
  const heading = `These rules remain ${linter}'s job${linter === 'ESLint' ? ", with their plugins' settings" : ''}:`;
  return [heading, ...listed(remaining), ...(unlisted ? [`So does this: ${unlisted}.`] : [])];
}

function turnOffLines({ linter, turnOff: [how, ...lines] }: LinterCoverage): string[] {
  if (how === undefined) return [];
  return [
    `If you keep ${linter}, turn off the rules that fastreact now runs. To do so,`,
    how,
    ...lines.map((line) => `  ${line}`),
  ];
}

function presetLines({ carried, presets }: Coverage): string[] {
  return presets.flatMap(({ name, adds }, i) => {
    if (adds.length === 0 || (carried.length === 0 && name === 'recommended')) return [];
    const gain = presets.slice(0, i).some((one) => one.adds.length > 0) ? 'those and another' : 'another';
    return [`Put the preset "${name}" first in "extends" to get ${gain} ${counted(adds)}:`, ...listed(adds)];
  });
}

export function summaryOf({ sources, notes, coverage }: Migration): string[] {
  const paragraphs = [
    [`Read ${sources.join(', ')}.`],
    notes.length > 0 ? ['Notes:', ...notes.map((note) => `  - ${note.replaceAll('\n', ' ')}`)] : [],
    carriedLines(coverage),
    ...coverage.linters.flatMap((one) => [remainingLines(one), turnOffLines(one)]),
    presetLines(coverage),
  ];
  return paragraphs.filter((lines) => lines.length > 0).flatMap((lines, i) => (i === 0 ? lines : ['', ...lines]));
}
