import { hashOf } from '../../../disk/fingerprint.js';
import { relativePath } from '../../../config/folders.js';
import { UsageError } from '../../../config/usage-error.js';
import type { Target } from '../../../results/outcome.js';

export interface Shard {
  /** From 1. */
  readonly index: number;
  readonly count: number;
}

export function parseShard(text: string): Shard {
  const [, index = 0, count = 0] = /^(\d{1,9})\/(\d{1,9})$/.exec(text)?.map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  throw new UsageError(`--shard must be <i>/<n> with i from 1 to n, as in 2/4, not "${text}".`);
}

/**
 * Orders the files by a hash of their relative paths, and cuts that order into equal parts. The hash spreads folders of
 * large files over all shards. A new file moves at most one file at each cut, so each shard's cache stays of use.
 */
export function shardOf(targets: readonly Target[], { index, count }: Shard, cwd: string): Target[] {
  const order = targets
    .map((target) => ({ target, rank: hashOf(relativePath(cwd, target.path).normalize()) }))
    .sort((a, b) => (a.rank < b.rank ? -1 : Number(a.rank > b.rank)));
  const cut = (parts: number): number => Math.ceil((order.length * parts) / count);
  const chosen = new Set(order.slice(cut(index - 1), cut(index)).map(({ target }) => target));
  return targets.filter((target) => chosen.has(target));
}
