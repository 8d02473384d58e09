// The runs on a part of the files: `--changed`, `--staged` and `--shard`.
import fs from 'node:fs';
import path from 'node:path';
import { isInside, relativePath } from '../config/folders.js';
import { globTest } from '../config/patterns.js';
import type { Runner } from '../engine/run/runner.js';
import { parseShard, shardOf } from '../engine/run/discovery/shards.js';
import { isNeverEntered, isSourceFile } from '../disk/source-names.js';
import { Workspace, type Discovery } from '../engine/run/discovery/workspace.js';
import type { Target } from '../results/outcome.js';
import type { ReportContext } from '../report/format.js';
import { runnerOptions, workspaceOptions, type LintFlags } from './lint-flags.js';

export interface Selection extends Discovery {
  /** Stands in for the runner that reads files from disk. */
  readonly runner?: Pick<Runner, 'lint'>;
  readonly context?: Partial<ReportContext>;
}

/** The staged files that the work tree no longer has, and that the paths would name if it did. */
async function unsaved(staged: Iterable<string>, paths: readonly string[], cwd: string): Promise<string[]> {
  const missing = [...staged].filter((file) => isSourceFile(file) && !fs.existsSync(file));
  if (missing.length === 0) return [];
  const globs = await Promise.all(paths.map(globTest));
  return missing.filter((file) => {
    const relative = relativePath(cwd, file);
    if (relative.split('/').some(isNeverEntered)) return false;
    return paths.some((one, i) => isInside(path.resolve(cwd, one), file) || globs[i]?.(relative));
  });
}

/** git knows a file by its real path only. */
function withoutLinks(pattern: string, cwd: string): string {
  const file = path.resolve(cwd, pattern);
  return fs.existsSync(file) ? fs.realpathSync(file) : pattern;
}

async function selectStaged(named: readonly string[], flags: LintFlags, cwd: string): Promise<Selection> {
  const paths = named.map((pattern) => withoutLinks(pattern, cwd));
  const index = new (await import('../engine/drivers/git/staged.js')).Index(cwd);
  const runner = new (await import('../engine/drivers/git/staged-runner.js')).StagedRunner(
    index,
    runnerOptions(flags, cwd),
  );
  const gone = await unsaved(index.entries.keys(), paths, cwd);
  const options = workspaceOptions(flags, cwd);
  // A commit without source files is no mistake, and neither is a path that only the index still has.
  const mayMatchNothing = gone.length > 0 || paths.every((one) => fs.existsSync(path.resolve(cwd, one)));
  const workspace = new Workspace(mayMatchNothing ? { ...options, errorOnUnmatchedPattern: false } : options);
  const found = await workspace.discover(paths);
  const targets: Target[] = found.targets.filter((target) => index.entries.has(target.path));
  for (const file of gone) {
    const config = await workspace.configOf(file);
    if (config) targets.push({ path: file, config });
  }
  targets.sort((a, b) => (a.path < b.path ? -1 : 1));
  return { ...found, targets, runner, context: { sourceOf: ({ filePath }) => runner.textOf(filePath) } };
}

export async function select(paths: readonly string[], flags: LintFlags, cwd: string): Promise<Selection> {
  const shard = flags.shard === undefined ? undefined : parseShard(flags.shard);
  const options = workspaceOptions(flags, cwd);
  const changes =
    flags.changed === undefined
      ? null
      : new (await import('../engine/drivers/changed/changes.js')).Changes(flags.changed, cwd);
  const found: Selection = await (flags.staged
    ? selectStaged(paths, flags, cwd)
    : new Workspace(options).discover(paths));
  // The shard is cut first, so that each machine looks for dependent files in its own part only.
  let targets = shard ? shardOf(found.targets, shard, cwd) : found.targets;
  if (changes) {
    const { affectedBy } = await import('../engine/drivers/changed/affected.js');
    targets = await affectedBy(changes, targets, options, runnerOptions(flags, cwd));
  }
  return { ...found, targets, context: { ...found.context, shard } };
}
