import { isRuleName } from '../config/rule-entries.js';
import type { LintResult } from '../results/results.js';
import { checkName } from './findings.js';
import type { ReportContext } from './format.js';
import { paint, printable } from './terminal.js';

/** Fewer findings can be taken in by scrolling. */
const LEAST_FINDINGS = 10;

interface Total {
  count: number;
  fixable: number;
  hasError: boolean;
}

/** How many findings each rule has, most first; empty where there are few. */
export function ruleTotals(results: readonly LintResult[], context: ReportContext): string {
  const findings = results.flatMap(({ messages }) => messages);
  if (findings.length < LEAST_FINDINGS) return '';
  const totals = new Map<string, Total>();
  for (const finding of findings) {
    const name = checkName(finding);
    const total = totals.get(name) ?? { count: 0, fixable: 0, hasError: false };
    total.count++;
    if (finding.fix) total.fixable++;
    total.hasError ||= finding.severity === 2;
    totals.set(name, total);
  }
  const sorted = [...totals].sort(([a, one], [b, other]) => other.count - one.count || (a < b ? -1 : 1));
  const width = String(sorted[0]?.[1].count).length + 2;
  const rows = sorted.map(([name, { count, fixable, hasError }]) => {
    const number = paint(context, hasError ? 'red' : 'yellow', String(count).padStart(width));
    return `${number}  ${printable(name)}${fixable > 0 ? paint(context, 'dim', ` (${fixable} fixable)`) : ''}\n`;
  });
  const example = sorted.find(([name]) => isRuleName(name))?.[0];
  const hint = example ? `To read about a rule, run \`fastreact explain ${example}\`.\n` : '';
  return `${paint(context, 'bold', 'Problems by rule:')}\n${rows.join('')}${hint}\n`;
}
