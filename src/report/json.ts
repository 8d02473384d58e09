import { checkoutRoot, relativePath } from '../config/folders.js';
import { resultOf, type LintResult } from '../engine/file/results.js';
import type { Shard } from '../engine/shards.js';
import { StoredResult } from '../engine/stored-result.js';
import { keptText, type ReportContext } from './format.js';

/** A shard's results say which shard they are of, and give their path from the top of the checkout, for `merge`. */
export interface ShardResult extends LintResult {
  readonly shard?: Shard & { readonly path: string };
}

function ofShard(results: readonly LintResult[], shard: Shard, root: string): ShardResult[] {
  return results.map(({ filePath, messages, output }) => ({
    ...resultOf(filePath, messages, output),
    shard: { ...shard, path: relativePath(root, filePath) },
  }));
}

/** Results and messages. Large pieces are faster to make, but a string has a greatest length. */
const ITEMS_PER_PIECE = 2000;

function pieceEnd(results: readonly LintResult[], from: number): number {
  let end = from;
  for (let items = 0; end < results.length && items < ITEMS_PER_PIECE; end++)
    items += 1 + (results[end] as LintResult).errorCount + (results[end] as LintResult).warningCount;
  return end;
}

const isStored = (result: LintResult): result is StoredResult => result instanceof StoredResult;

const jsonOf = (result: LintResult): string => (isStored(result) ? result.json : JSON.stringify(result));

const pieceJson = (piece: readonly LintResult[]): string =>
  piece.some(isStored) ? piece.map(jsonOf).join() : JSON.stringify(piece).slice(1, -1);

/** ESLint's JSON: one line. */
export default function* json(all: readonly LintResult[], { shard, cwd, texts }: ReportContext): Iterable<string> {
  const results = shard ? ofShard(all, shard, checkoutRoot(cwd)) : all;
  for (let at = 0, end; at < results.length; at = end) {
    const piece = results.slice(at, (end = pieceEnd(results, at)));
    yield (at === 0 ? '[' : ',') + (texts ? piece.map((one) => keptText(texts, one, jsonOf)).join() : pieceJson(piece));
  }
  yield results.length > 0 ? ']\n' : '[]\n';
}
