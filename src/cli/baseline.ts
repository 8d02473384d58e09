import type { LintResult } from '../results/results.js';
import { Suppressions } from '../engine/drivers/suppressions/suppressions.js';
import { counted } from '../report/terminal.js';
import type { LintFlags } from './lint-flags.js';
import { warn } from './output.js';

/** Updates the baseline where a flag asks for it, and gives the results without the errors that it holds. */
export function withBaseline(results: readonly LintResult[], flags: LintFlags, cwd: string): LintResult[] {
  const suppressions = new Suppressions();
  if (flags['suppress-all']) suppressions.suppressAll(results, cwd);
  if (flags['prune-suppressions']) suppressions.prune(results, cwd, warn);
  const unused = results.reduce((sum, result) => sum + suppressions.unusedIn(result), 0);
  if (unused > 0 && !flags.quiet && !flags['fix-dry-run'] && !flags.stdin) {
    warn(`The baseline holds ${counted(unused, 'error')} that the code no longer has. Run with --prune-suppressions.`);
  }
  return results.map((result) => suppressions.apply(result));
}
