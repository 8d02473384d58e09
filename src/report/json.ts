import { checkoutRoot, relativePath } from '../config/folders.js';
import { resultOf, type LintResult } from '../results/results.js';
import type { Shard } from '../engine/run/discovery/shards.js';
import { StoredResult } from '../cache/stored-result.js';
import { keptText, type Piece, type ReportContext } from './format.js';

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

const HEAD = '{"filePath":';
/** Control characters, quotes, backslashes, and from the surrogates on. */
const MAY_NEED_ESCAPE = /[^ !#-[\]-\ud7ff]/;

/** What follows the messages in the JSON of a result. */
const tailOf = (result: LintResult): string =>
  `,"errorCount":${result.errorCount},"fatalErrorCount":${result.fatalErrorCount},"warningCount":${result.warningCount}` +
  `,"fixableErrorCount":${result.fixableErrorCount},"fixableWarningCount":${result.fixableWarningCount}}`;

const AFTER_CLEAN_PATH = `","messages":[]${tailOf(resultOf('', []))}`;
const BETWEEN_CLEAN_PATHS = `${AFTER_CLEAN_PATH},${HEAD}"`;
const MOST_CLEAN_PATHS = 40;

/** The paths of the results from `from` on that have no message. Most are such, and they are written in one step. */
function cleanPaths(results: readonly LintResult[], from: number): string[] {
  const paths: string[] = [];
  for (let i = from; i < results.length && paths.length < MOST_CLEAN_PATHS; i++) {
    const result = results[i];
    if (!(result instanceof StoredResult) || result.encoded !== '' || MAY_NEED_ESCAPE.test(result.filePath)) break;
    paths.push(result.filePath);
  }
  return paths;
}

/** ESLint's JSON: one line. */
export default function* json(all: readonly LintResult[], { shard, cwd, texts }: ReportContext): Iterable<Piece> {
  const results = shard ? ofShard(all, shard, checkoutRoot(cwd)) : all;
  let text = '[';
  for (let i = 0; i < results.length;) {
    if (i > 0) text += ',';
    const clean = cleanPaths(results, i);
    const result = results[i] as LintResult;
    i += clean.length || 1;
    if (clean.length > 0) {
      yield `${text}${HEAD}"${clean.join(BETWEEN_CLEAN_PATHS)}${AFTER_CLEAN_PATH}`;
      text = '';
    } else if (result instanceof StoredResult) {
      yield `${text}${HEAD}${JSON.stringify(result.filePath)},"messages":`;
      yield result.encoded.length > 0 ? result.encoded : '[]';
      text = tailOf(result);
    } else {
      yield text + (texts ? keptText(texts, result, JSON.stringify) : JSON.stringify(result));
      text = '';
    }
  }
  yield `${text}]\n`;
}
