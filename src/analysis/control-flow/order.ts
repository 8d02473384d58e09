// How two places in one function stand to each other. These read the nesting of the code, and build no graph.
import type { Node } from '../../syntax/nodes.js';

/** Whether the statement ends in `return` or `throw`. */
export function leavesFunction(statement: Node | undefined): boolean {
  const last = statement?.type === 'BlockStatement' ? statement.body.at(-1) : statement;
  return last?.type === 'ReturnStatement' || last?.type === 'ThrowStatement';
}

/** Whether one pass through the code can evaluate `first` and then `second`. Later rounds of a loop do not count. */
export function mayPrecede(first: Node, second: Node): boolean {
  if (first.end > second.end) return false;
  const { tree } = first;
  let inner = first;
  for (; inner.parent && !tree.contains(inner.parent, second); inner = inner.parent) {
    const { parent } = inner;
    if (leavesFunction(parent) || parent.type === 'SwitchCase') return false;
  }
  return inner.role !== 'consequent' || inner.parent?.type === 'SwitchCase';
}

/** Whether every way to `second` leads through the expression `first`, which is a statement of its own. */
export function alwaysPrecedes(first: Node, second: Node): boolean {
  const statement = first.parent;
  if (statement?.type !== 'ExpressionStatement' || statement.end > second.start) return false;
  return statementsOf(statement.parent) !== null && first.tree.contains(statement.parent, second);
}

export function statementsOf(node: Node): readonly Node[] | null {
  if (node.type === 'SwitchCase') return node.consequent;
  return node.type === 'BlockStatement' ? node.body : null;
}
