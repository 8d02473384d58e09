// Carries the hints of a source over to its compiled form, where JSX has become calls and functions may have moved.
import { enclosingFunction, isFunction } from '../analysis/code/ancestors.js';
import type { SourceFile } from '../analysis/file/source-file.js';
import type { FunctionNode, Node } from '../syntax/nodes.js';
import { functionsOf, hintsOf, isAnonymousValue, type Hints } from './name-functions.js';

/** As in a source map, lines and columns count from 0. */
export type Position = readonly [line: number, column: number];

/** The place in the source of a token that starts at exactly that place in the compiled text. */
export type Origins = (position: Position) => Position | null;

/**
 * Compilers need not map the start of an arrow, and maps that were joined place some tokens too early. So each mapped
 * node of a function votes for the function that it came from.
 */
function originalOf(fn: FunctionNode, compiled: SourceFile, original: SourceFile, originOf: Origins): Node | null {
  const { tree, source } = compiled;
  const votes = new Map<Node | null, number>();
  let winner: Node | null = null;
  for (const node of tree.descendantsOf(fn)) {
    const origin = isFunction(node) ? null : originOf([source.line(node.start) - 1, source.column(node.start)]);
    if (!origin) continue;
    const from = original.tree.nodeAt(original.source.lineStart(origin[0] + 1) + origin[1]);
    let twin = isFunction(from) ? from : enclosingFunction(from);
    for (let at = enclosingFunction(node); twin && at && at !== fn; at = enclosingFunction(at))
      twin = enclosingFunction(twin);
    const count = (votes.get(twin) ?? 0) + 1;
    if (count > (votes.get(winner) ?? 0)) winner = twin;
    votes.set(twin, count);
  }
  return winner;
}

/** A hint also replaces a name that the compiler's own variables and keys would give, such as `t1`. */
export function compiledHints(original: SourceFile, compiled: SourceFile, originOf: Origins): Hints {
  const originalHints: ReadonlyMap<Node | null, string> = hintsOf(original);
  const hints: Hints = new Map();
  if (originalHints.size === 0) return hints;
  for (const fn of functionsOf(compiled.tree).filter(isAnonymousValue)) {
    const hint = originalHints.get(originalOf(fn, compiled, original, originOf));
    if (hint !== undefined) hints.set(fn, hint);
  }
  return hints;
}
