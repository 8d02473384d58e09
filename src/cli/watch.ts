import type { LintResult } from '../results/results.js';
import { checkPaths } from '../engine/drivers/session/check-paths.js';
import { Session, type Update } from '../engine/drivers/session/session.js';
import { Watch } from '../engine/drivers/session/watch.js';
import { counted, printableLines } from '../report/terminal.js';
import type { ExitCode } from './command.js';
import { runnerOptions, workspaceOptions, type LintFlags } from './lint-flags.js';
import { warnIfNoRuleIsOn } from './no-rules.js';
import { isOutputClosed, isTerminal, warn, writeError, writeOut } from './output.js';
import { isClean, isForPeople, type Reporter } from './reporter.js';

/** Clears the screen and what has scrolled off it, so that all that can be read is current. */
const CLEAR = '\x1b[2J\x1b[3J\x1b[H';

/** A long report scrolls, and what was just saved should stay in sight. */
function changedLast(results: readonly LintResult[], changed: readonly string[]): LintResult[] {
  const late = new Set(changed);
  return results.toSorted((a, b) => Number(late.has(a.filePath)) - Number(late.has(b.filePath)));
}

/** Reports the whole project after each change, until a signal comes or the reader of the output goes. */
export async function watchPaths(
  paths: readonly string[],
  flags: LintFlags,
  cwd: string,
  report: Reporter,
): Promise<ExitCode> {
  if (flags['error-on-unmatched-pattern'] !== false)
    checkPaths(paths, cwd, 'Check the path, or pass --no-error-on-unmatched-pattern.');
  const ownsScreen = isForPeople(flags) && isTerminal(1) && process.env.TERM !== 'dumb';
  const context = { dryRun: flags['fix-dry-run'] === true, texts: new WeakMap<LintResult, string>() };
  const stop = new AbortController();

  function show({ changed, problem }: Update): void {
    if (ownsScreen) writeOut([CLEAR]);
    if (problem !== null) {
      writeError(`fastreact: ${printableLines(problem)}\nWaiting for it to be fixed.\n`);
      return;
    }
    const { results } = session;
    warnIfNoRuleIsOn(results.flatMap(({ filePath }) => session.entryOf(filePath) ?? []));
    report(ownsScreen ? changedLast(results, changed) : results, context);
    if (isOutputClosed()) return stop.abort();
    if (!isForPeople(flags)) return;
    writeError(
      `${isClean(results, flags) ? 'No problems. ' : ''}Watching ${counted(results.length, 'file')}. Ctrl-C stops.\n`,
    );
  }

  const session = new Session({ ...workspaceOptions(flags, cwd), ...runnerOptions(flags, cwd), paths }, show);
  await new Promise((resolve) => {
    const watch = new Watch(session, warn);
    stop.signal.addEventListener('abort', () => resolve(watch.close()));
    for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => stop.abort());
    watch.update();
  });
  // Only a run that writes fixes is worth waiting for.
  if (flags.fix) await session.rest();
  else session.save();
  return 0;
}
