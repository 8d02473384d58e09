// The conditions of `a && b && <c />`.
import type { Expression, LogicalExpression, Node } from '../../syntax/nodes.js';
import { isComparison, unwrap, withWrappers } from '../code/expressions.js';
import { howValueIsUsed, RENDERED } from './value-destinations.js';
import type { SourceFile } from '../file/source-file.js';

const isAnd = (node: Node | null): node is LogicalExpression =>
  node?.type === 'LogicalExpression' && node.operator === '&&';

const isPlainlyBoolean = (node: Expression): boolean =>
  (node.type === 'UnaryExpression' && node.operator === '!') ||
  (node.type === 'BinaryExpression' && isComparison(node.operator));

/**
 * The operands whose own value React renders where they are falsy, last first. A chain of `&&` gives them all at its
 * top, and none further down. Negations and comparisons are left out, and so is `a` in `a && a`, which is meant
 * to be rendered.
 */
export function renderedConditions(file: SourceFile, top: LogicalExpression): Expression[] {
  const conditions: Expression[] = [];
  if (top.operator !== '&&') return conditions;
  const { parent, role } = withWrappers(top);
  if (role === 'test' || (role === 'left' && isAnd(parent))) return conditions;
  const pending = [top.left];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const inner = unwrap(next);
    if (isAnd(inner)) pending.push(inner.left, inner.right);
    else if (!isPlainlyBoolean(inner) && inner.raw !== top.right.raw) conditions.push(next);
  }
  return conditions.length > 0 && howValueIsUsed(file, top) & RENDERED ? conditions : [];
}
