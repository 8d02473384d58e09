// The runs on a part of the files: `--changed`, `--staged` and `--shard`.
import type { Runner } from '../engine/run/runner.js';
import { parseShard, shardOf } from '../engine/run/discovery/shards.js';
import { Workspace, type Discovery } from '../engine/run/discovery/workspace.js';
import type { ReportContext } from '../report/format.js';
import { runnerOptions, workspaceOptions, type LintFlags } from './lint-flags.js';

export interface Selection extends Discovery {
  /** Stands in for the runner that reads files from disk. */
  readonly runner?: Pick<Runner, 'lint'>;
  readonly context?: Partial<ReportContext>;
}

/** Cuts a shard out of the targets, where one is asked for. */
type Cut = (found: Discovery) => Discovery['targets'];

async function selectStaged(paths: readonly string[], flags: LintFlags, cwd: string, cut: Cut): Promise<Selection> {
  const { Index } = await import('../engine/drivers/git/staged.js');
  const { StagedRunner } = await import('../engine/drivers/git/staged-runner.js');
  const index = new Index(cwd);
  const runner = new StagedRunner(index, runnerOptions(flags, cwd));
  const files = new Set(index.entries.keys());
  const found = await new Workspace(workspaceOptions(flags, cwd)).discover(paths, { files, only: true });
  return { ...found, targets: cut(found), runner, context: { sourceOf: ({ filePath }) => runner.textOf(filePath) } };
}

async function selectChanged(paths: readonly string[], flags: LintFlags, cwd: string, cut: Cut): Promise<Selection> {
  const { Changes } = await import('../engine/drivers/changed/changes.js');
  const { affectedBy } = await import('../engine/drivers/changed/affected.js');
  const { IgnoreChanges } = await import('../engine/drivers/git/ignore-changes.js');
  const options = workspaceOptions(flags, cwd);
  const changes = new Changes(flags.changed ?? '', cwd);
  const ignores = new IgnoreChanges(changes, cwd);
  const found = await new Workspace(options).discover(paths, { files: ignores.trackedButIgnored(), only: false });
  // The shard is cut first, so that each machine looks for dependent files in its own part only.
  const targets = cut(found);
  const affected = new Set(await affectedBy(changes, targets, options, runnerOptions(flags, cwd)));
  return { ...found, targets: targets.filter((target) => affected.has(target) || ignores.bringBack(target.path)) };
}

async function selectAll(paths: readonly string[], flags: LintFlags, cwd: string, cut: Cut): Promise<Selection> {
  const found = await new Workspace(workspaceOptions(flags, cwd)).discover(paths);
  return { ...found, targets: cut(found) };
}

export async function select(paths: readonly string[], flags: LintFlags, cwd: string): Promise<Selection> {
  const shard = flags.shard === undefined ? undefined : parseShard(flags.shard);
  const choose = flags.staged ? selectStaged : flags.changed === undefined ? selectAll : selectChanged;
  const found = await choose(paths, flags, cwd, ({ targets }) => (shard ? shardOf(targets, shard, cwd) : targets));
  return { ...found, context: { ...found.context, shard } };
}
