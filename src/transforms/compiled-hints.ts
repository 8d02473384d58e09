// Carries the hints of a source over to its compiled form, where JSX has become calls and functions may have moved.
import type { SourceFile } from '../analysis/source-file.js';
import type { FunctionNode } from '../syntax/nodes.js';
import { functionsOf, hintsOf, type Hints } from './name-functions.js';

/** As in a source map, lines and columns count from 0. */
export type Position = readonly [line: number, column: number];

const positionOf = ({ source }: SourceFile, { start }: FunctionNode): Position => [
  source.line(start) - 1,
  source.column(start),
];

function isAnonymousValue({ id, parent, type }: FunctionNode): boolean {
  if (id || type === 'FunctionDeclaration' || parent.type === 'MethodDefinition') return false;
  return parent.type !== 'Property' || (parent.kind === 'init' && !parent.method);
}

/**
 * `originOf` gives the place in the source of a token that starts at exactly that place in the compiled text. A hint
 * also replaces a name that the compiler's own variables and keys would give, such as `t1`.
 */
export function compiledHints(
  source: SourceFile,
  compiled: SourceFile,
  originOf: (position: Position) => Position | null,
): Hints {
  const byPosition = new Map([...hintsOf(source)].map(([fn, hint]) => [positionOf(source, fn).join(), hint]));
  const hints: Hints = new Map();
  for (const fn of functionsOf(compiled.tree).filter(isAnonymousValue)) {
    const hint = byPosition.get(originOf(positionOf(compiled, fn))?.join() ?? '');
    if (hint !== undefined) hints.set(fn, hint);
  }
  return hints;
}
