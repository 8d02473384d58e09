import path from 'node:path';
import { anyObservation } from '../../../disk/dependency.js';
import { UsageError } from '../../../config/usage-error.js';
import { Runner, type RunnerOptions } from '../../run/runner.js';
import { SUPPRESSIONS_NAME } from '../../../disk/source-names.js';
import { parseBaseline, readBaseline, type Baseline } from '../suppressions/suppressions-file.js';
import type { WorkspaceOptions } from '../../run/discovery/workspace.js';
import type { Target } from '../../../results/outcome.js';
import type { Changes } from './changes.js';
import { ConfigChanges } from './config-changes.js';
import { DiskChanges } from './disk-changes.js';

/** No rule reads documents, styles or images, so edits of those alone need no look at the other files. */
const NEVER_READ = /\.(?:mdx?|txt|html|s?css|less|svg|png|jpe?g|gif|webp|ico)$/i;

function baselineBefore(changes: Changes, file: string): Baseline {
  try {
    return parseBaseline(changes.textBefore(file), file);
  } catch (error) {
    if (error instanceof UsageError) return new Map();
    throw error;
  }
}

/** The files for which a baseline allows fewer errors than it did. */
function lessSuppressed(changes: Changes): string[] {
  return changes.named([SUPPRESSIONS_NAME]).flatMap((file) => {
    const now = readBaseline(file);
    return [...baselineBefore(changes, file)]
      .filter(([name, counts]) => [...counts].some(([rule, count]) => (now.get(name)?.get(rule) ?? 0) < count))
      .map(([name]) => path.resolve(path.dirname(file), name));
  });
}

/**
 * What a file depends on now is enough to know. Where its result differs from that at the merge base, both runs asked
 * the same of other files up to the first answer that differs, and that question is among the present dependencies.
 */
async function dependents(changes: Changes, targets: readonly Target[], options: RunnerOptions): Promise<Target[]> {
  const onlyEdits = changes.added.length + changes.deleted.length === 0;
  if (onlyEdits && [...changes.files].every((file) => NEVER_READ.test(file))) return [];
  const runner = new Runner({ ...options, fix: false, timing: false });
  const { outcomes } = await runner.lint(targets);
  await runner.rest();
  const disk = new DiskChanges(changes);
  const mayDiffer = anyObservation((observation) => disk.mayHaveDiffered(observation));
  return targets.filter((_, i) => outcomes[i]?.askedCompiler || mayDiffer(outcomes[i]?.dependencies));
}

/** The targets whose results the changes may bear on, in their order. */
export async function affectedBy(
  changes: Changes,
  targets: readonly Target[],
  workspace: WorkspaceOptions,
  runner: RunnerOptions,
): Promise<Target[]> {
  if (changes.files.size === 0) return [];
  const configs = new ConfigChanges(changes, workspace);
  const unsuppressed = new Set(lessSuppressed(changes));
  const affected = new Set<Target>();
  for (const target of targets) {
    if (changes.touches(target.path) || unsuppressed.has(target.path) || (await configs.affects(target)))
      affected.add(target);
  }
  const others = targets.filter((target) => !affected.has(target));
  for (const target of await dependents(changes, others, runner)) affected.add(target);
  return targets.filter((target) => affected.has(target));
}
