import type { FileConfig } from '../config/config.js';
import { counted, paint } from '../report/terminal.js';
import type { Outcome } from '../results/outcome.js';
import type { LintResult } from '../results/results.js';
import type { LintFlags } from './lint-flags.js';
import { isTerminal, usesColor, writeOut } from './output.js';
import { isClean, isForPeople } from './reporter.js';

interface Finished {
  /** One for each linted file. */
  readonly targets: readonly { readonly config: FileConfig }[];
  readonly outcomes: readonly Outcome[];
  /** Without what the baseline hides. */
  readonly results: readonly LintResult[];
}

/** The rules that are on for any of the files. */
function countRules(targets: Finished['targets']): number {
  const names = new Set<string>();
  for (const { rules } of new Set(targets.map(({ config }) => config)))
    for (const [name, { severity }] of Object.entries(rules)) if (severity > 0) names.add(name);
  return names.size;
}

function fixesText(flags: LintFlags, outcomes: readonly Outcome[]): string {
  if (!flags.fix && !flags['fix-dry-run']) return '';
  const changed = outcomes.filter(({ output }) => output !== undefined);
  if (changed.length === 0) return ' Nothing to fix automatically.';
  const problems = changed.reduce((sum, { fixed = 1 }) => sum + fixed, 0);
  return ` ${flags.fix ? 'Fixed' : '--fix would fix'} ${counted(problems, 'problem')} in ${counted(changed.length, 'file')}.`;
}

const timeText = (seconds: number): string =>
  seconds < 1 ? `${Math.round(seconds * 1000)} ms` : `${seconds.toFixed(1)} s`;

/** Ends a run in a terminal. A machine format never gets it, since CI may give a script a terminal too. */
export function writeClosingLine(flags: LintFlags, { targets, outcomes, results }: Finished): void {
  if ((!isForPeople(flags) && flags['output-file'] === undefined) || !isTerminal(1)) return;
  const context = { color: usesColor(flags.color, false) };
  const verdict = isClean(results, flags)
    ? `${paint(context, 'green', flags.quiet ? '✔ No errors.' : '✔ No problems.')} `
    : '';
  const rules = targets.length > 0 ? ` with ${counted(countRules(targets), 'rule')}` : '';
  const work = `Linted ${counted(targets.length, 'file')}${rules} in ${timeText(process.uptime())}.`;
  writeOut([`${verdict}${paint(context, 'dim', work)}${fixesText(flags, outcomes)}\n`]);
}
