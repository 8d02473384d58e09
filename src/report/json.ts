import type { LintResult } from '../engine/file/results.js';

const RESULTS_PER_PIECE = 500;

/** ESLint's JSON: one line. */
export default function* json(results: readonly LintResult[]): Iterable<string> {
  for (let at = 0; at < results.length; at += RESULTS_PER_PIECE) {
    yield (at === 0 ? '[' : ',') + JSON.stringify(results.slice(at, at + RESULTS_PER_PIECE)).slice(1, -1);
  }
  yield results.length > 0 ? ']\n' : '[]\n';
}
