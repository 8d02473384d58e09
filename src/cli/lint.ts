import path from 'node:path';
import { relativePath } from '../config/folders.js';
import { currentFolder, PathSpelling } from '../config/path-spelling.js';
import { UsageError } from '../config/usage-error.js';
import { resultOf, type LintResult } from '../results/results.js';
import { noTimes } from '../engine/run/threads/job.js';
import { Runner, type Run } from '../engine/run/runner.js';
import { StoredResult } from '../cache/stored-result.js';
import { Workspace } from '../engine/run/discovery/workspace.js';
import { decodeText } from '../syntax/encoding.js';
import { writeClosingLine } from './closing-line.js';
import { defineCommand, type ExitCode } from './command.js';
import type { Arguments } from './flags.js';
import { lintFlagHint } from './hints.js';
import { checkConflicts, LINT_FLAGS, runnerOptions, workspaceOptions, type LintFlags } from './lint-flags.js';
import { checkOutputPath } from './output-path.js';
import { hintIfUnconfigured } from './no-config.js';
import { warnIfNoRuleIsOn } from './no-rules.js';
import { warn, writeToFile } from './output.js';
import { terminalProgress } from './progress.js';
import { createReporter, type Reporter } from './reporter.js';
import { restart, RestartWanted, restartWatch } from './restart.js';
import type { Selection } from './selection.js';
import { statsJson, Stopwatch } from './stats.js';

function writeStats({ stats }: LintFlags, cwd: string, run: Run, watch: Stopwatch): void {
  if (stats !== undefined) writeToFile(path.resolve(cwd, stats), [statsJson(run, watch)]);
}

function warnOfSkipped(files: readonly string[], { quiet }: LintFlags, cwd: string): void {
  if (quiet) return;
  for (const file of files) warn(`${relativePath(cwd, file)} is skipped: it is ignored, or is not a source file.`);
}

async function lintStandardInput(flags: LintFlags, cwd: string, report: Reporter): Promise<ExitCode> {
  const watch = new Stopwatch();
  const file = new PathSpelling(cwd).ofFile(flags['stdin-filename'] ?? 'stdin.jsx');
  const runner = new Runner({ ...runnerOptions(flags, cwd), cache: false });
  watch.finished('startup');
  const config = await new Workspace(workspaceOptions(flags, cwd)).configOf(file);
  if (!config) warnOfSkipped([file], flags, cwd);
  warnIfNoRuleIsOn([{ config }]);
  const { text, hasMark } = decodeText(Buffer.concat(await process.stdin.toArray()));
  watch.finished('discovery');
  const times = noTimes();
  const outcomes = config ? [await runner.lintText(file, hasMark ? `\ufeff${text}` : text, config, times)] : [];
  watch.finished('linting');
  const results = outcomes.map(({ messages, output }) => resultOf(file, messages, output));
  const { withBaseline } = await import('./baseline.js');
  const reported = withBaseline(results, flags, cwd);
  const code = report(reported, { sourceOf: () => text, dryRun: true });
  writeClosingLine(flags, { targets: config ? [{ config }] : [], outcomes, results: reported });
  watch.finished('reporting');
  writeStats(flags, cwd, { outcomes, cached: 0, threads: outcomes.length, times, cacheTime: 0 }, watch);
  return code;
}

/** An exit code says that another process has done the whole run. */
async function discoverOrRestart(
  paths: readonly string[],
  flags: LintFlags,
  cwd: string,
  { discoveryHooks }: Runner,
): Promise<Selection | ExitCode> {
  const options = { ...workspaceOptions(flags, cwd), ...discoveryHooks };
  const watch = restartWatch(flags, () => workspace.configs.inputs);
  // Without this hook, the cache may have all results.
  const { onFound } = discoveryHooks;
  const workspace: Workspace = new Workspace({
    ...options,
    onFound: onFound && ((found) => (watch(found), onFound(found))),
  });
  try {
    return await workspace.discover(paths);
  } catch (error) {
    if (!(error instanceof RestartWanted)) throw error;
    return (await restart()) ?? new Workspace(options).discover(paths);
  }
}

async function lintPaths(paths: readonly string[], flags: LintFlags, cwd: string, report: Reporter): Promise<ExitCode> {
  const watch = new Stopwatch();
  const runner = new Runner({ ...runnerOptions(flags, cwd), asJson: flags.format === 'json' });
  watch.finished('startup');
  const isPartial = flags.changed !== undefined || flags.staged || flags.shard !== undefined;
  const found = isPartial
    ? await (await import('./selection.js')).select(paths, flags, cwd)
    : await discoverOrRestart(paths, flags, cwd, runner);
  if (typeof found === 'number') return found;
  const { targets, skipped } = found;
  warnOfSkipped(skipped, flags, cwd);
  warnIfNoRuleIsOn(targets);
  watch.finished('discovery');
  const progress = terminalProgress();
  const run = await (found.runner ?? runner).lint(targets, progress?.show);
  progress?.clear();
  watch.finished('linting');
  // The workers wind down while the report is written.
  void runner.rest();
  watch.finished('saving');
  let results = run.outcomes.map((outcome, i): LintResult =>
    outcome instanceof StoredResult ? outcome : resultOf(targets[i]?.path ?? '', outcome.messages, outcome.output),
  );
  if (found.hasSuppressions || flags['suppress-all'])
    results = (await import('./baseline.js')).withBaseline(results, flags, cwd);
  const code = report(results, { ...found.context, dryRun: flags['fix-dry-run'] === true });
  hintIfUnconfigured(paths, flags, cwd);
  writeClosingLine(flags, { targets, outcomes: run.outcomes, results });
  watch.finished('reporting');
  writeStats(flags, cwd, run, watch);
  return code;
}

async function runLint({ flags, positionals }: Arguments<typeof LINT_FLAGS>): Promise<ExitCode> {
  const cwd = currentFolder();
  checkConflicts(flags);
  if (flags['print-config'] !== undefined) {
    if (positionals.length > 0) throw new UsageError('--print-config takes one file, and no other paths.');
    return (await import('./print-config.js')).printConfig(flags['print-config'], flags, cwd);
  }
  if (flags.stdin && positionals.length > 0)
    throw new UsageError('--stdin takes no paths. Name the text with --stdin-filename.');
  if (flags.stats !== undefined) checkOutputPath('--stats', flags.stats, cwd, flags.config);
  const report = await createReporter(flags, cwd);
  if (flags.stdin) return lintStandardInput(flags, cwd, report);
  const lint = flags.watch ? (await import('./watch.js')).watchPaths : lintPaths;
  return lint(positionals.length > 0 ? positionals : ['.'], flags, cwd, report);
}

export default defineCommand('lint [paths] [flags]', LINT_FLAGS, runLint, lintFlagHint);
