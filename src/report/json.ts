import { checkoutRoot, relativePath } from '../config/folders.js';
import type { LintResult } from '../engine/file/results.js';
import type { Shard } from '../engine/shards.js';
import { keptText, type ReportContext } from './format.js';

/** A shard's results say which shard they are of, and give their path from the top of the checkout, for `merge`. */
export interface ShardResult extends LintResult {
  readonly shard?: Shard & { readonly path: string };
}

function ofShard(results: readonly LintResult[], shard: Shard, root: string): ShardResult[] {
  return results.map((result) => ({ ...result, shard: { ...shard, path: relativePath(root, result.filePath) } }));
}

/** Results and messages. Large pieces are faster to make, but a string has a greatest length. */
const ITEMS_PER_PIECE = 2000;

function pieceEnd(results: readonly LintResult[], from: number): number {
  let end = from;
  for (let items = 0; end < results.length && items < ITEMS_PER_PIECE; end++)
    items += 1 + (results[end] as LintResult).messages.length;
  return end;
}

/** ESLint's JSON: one line. */
export default function* json(all: readonly LintResult[], { shard, cwd, texts }: ReportContext): Iterable<string> {
  const results = shard ? ofShard(all, shard, checkoutRoot(cwd)) : all;
  for (let at = 0, end; at < results.length; at = end) {
    const piece = results.slice(at, (end = pieceEnd(results, at)));
    yield (
      (at === 0 ? '[' : ',') +
      (texts ? piece.map((one) => keptText(texts, one, JSON.stringify)).join() : JSON.stringify(piece).slice(1, -1))
    );
  }
  yield results.length > 0 ? ']\n' : '[]\n';
}
