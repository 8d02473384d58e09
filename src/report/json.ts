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

/** One character past Latin-1 makes a whole piece slow to encode, so pieces are small. */
const PIECE_CHARACTERS = 4096;

const jsonOf = (result: LintResult): string => (result instanceof StoredResult ? result.json : JSON.stringify(result));

/** ESLint's JSON: one line. */
export default function* json(all: readonly LintResult[], { shard, cwd, texts }: ReportContext): Iterable<string> {
  const results = shard ? ofShard(all, shard, checkoutRoot(cwd)) : all;
  let text = '[';
  for (let i = 0; i < results.length; i++) {
    const result = results[i] as LintResult;
    text += (i > 0 ? ',' : '') + (texts ? keptText(texts, result, jsonOf) : jsonOf(result));
    if (text.length < PIECE_CHARACTERS) continue;
    yield text;
    text = '';
  }
  yield `${text}]\n`;
}
