// TypeScript reads `| A` as a union of one type, and `& A` likewise. SWC gives just the `A`.
import { KIND, ROLE } from '../codes.generated.js';
import { Draft } from './draft.js';
import type { Source } from './source.js';
import type { SwcNode } from './swc-ast.js';

const TYPE = /^Ts(\w+Type|Type(Reference|Query|Literal|Operator))$/;

/** The union or intersection around `node` that SWC left out, if there is one. */
export function restoreLeadingOperator(node: SwcNode, parent: Draft, source: Source): Draft | null {
  if (!node.type.startsWith('Ts') || !TYPE.test(node.type)) return null;
  const start = source.start(node);
  if (start <= parent.start) return null;
  // An operator is the parent's own, unless a parenthesis inside the parent stands before it.
  const isOwn = (at: number, kind: number): boolean => {
    if (parent.kind !== kind) return false;
    const before = source.previous(at);
    return before < parent.start || source.text[before] !== '(';
  };
  let at = source.previous(start);
  let kind: number | null = null;
  let from = at;
  if (source.text[at] === '&') {
    if (isOwn(at, KIND.TSIntersectionType)) return null;
    kind = KIND.TSIntersectionType;
    at = source.previous(at);
  }
  if (source.text[at] === '|' && at >= parent.start && !isOwn(at, KIND.TSUnionType)) {
    kind = KIND.TSUnionType;
    from = at;
  }
  return kind === null ? null : new Draft(kind, from, source.end(node)).add(ROLE.types, node);
}
