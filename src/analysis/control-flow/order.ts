// How two places in one function stand to each other. These read the nesting of the code, and build no graph.
import type { Node, SwitchCase } from '../../syntax/nodes.js';
import { closest } from '../code/ancestors.js';

/** Whether the statement ends in `return` or `throw`. */
export function leavesFunction(statement: Node | undefined): boolean {
  const last = statement?.type === 'BlockStatement' ? statement.body.at(-1) : statement;
  return last?.type === 'ReturnStatement' || last?.type === 'ThrowStatement';
}

const LOOP = /^(?:For|ForIn|ForOf|While|DoWhile)Statement$/;

/** Whether the statement ends in a jump past `later`: out of the function, or out of a loop or `switch` that holds it. */
function skips(statement: Node | undefined, later: Node): boolean {
  const last = statement?.type === 'BlockStatement' ? statement.body.at(-1) : statement;
  if (last?.type !== 'BreakStatement' && last?.type !== 'ContinueStatement') return leavesFunction(last);
  const target = closest(last, (node) =>
    last.label
      ? node.type === 'LabeledStatement' && node.label.name === last.label.name
      : LOOP.test(node.type) || (node.type === 'SwitchStatement' && last.type === 'BreakStatement'),
  );
  return target !== null && later.tree.contains(target, later);
}

/** Whether one pass through the code can evaluate `first` and then `second`. Later rounds of a loop do not count. */
export function mayPrecede(first: Node, second: Node): boolean {
  if (first.end > second.end) return false;
  const { tree } = first;
  let inner = first;
  let hasLeft = false;
  for (; inner.parent && !tree.contains(inner.parent, second); inner = inner.parent) {
    const { parent } = inner;
    if (parent.type === 'TryStatement' && inner.role === 'block' && parent.handler) hasLeft = false;
    else hasLeft ||= skips(parent.type === 'SwitchCase' ? parent.consequent.at(-1) : parent, second);
  }
  if (inner.parent?.type === 'TryStatement') return true;
  if (hasLeft || inner.type === 'SwitchCase') return false;
  return inner.role !== 'consequent' || inner.parent?.type === 'SwitchCase';
}

/** Whether the statement comes before `second` in one of the blocks round that. */
export function standsAbove(statement: Node, second: Node): boolean {
  const block = statement.parent as Node;
  return statement.end <= second.start && statementsOf(block) !== null && statement.tree.contains(block, second);
}

/** Whether every way to `second` leads through the expression `first`, which is a statement of its own. */
export function alwaysPrecedes(first: Node, second: Node): boolean {
  const statement = first.parent;
  return statement?.type === 'ExpressionStatement' && standsAbove(statement, second);
}

/** Whether each way through the statement or clause passes one of the parts, or leaves the function. */
function isCovered(node: Node, parts: ReadonlySet<Node>): boolean {
  const passes = (branch: Node | null): boolean => branch !== null && (parts.has(branch) || leavesFunction(branch));
  switch (node.type) {
    case 'BlockStatement':
    case 'SwitchCase':
    case 'CatchClause':
      return true;
    case 'IfStatement':
      return passes(node.consequent) && passes(node.alternate);
    case 'TryStatement':
      return passes(node.finalizer) || (passes(node.block) && (!node.handler || passes(node.handler.body)));
    case 'SwitchStatement':
      return (
        node.cases.some(({ test }) => test === null) &&
        node.cases.every((one) => parts.has(one) || passes(one.consequent.at(-1) ?? null) || fallsThrough(one))
      );
    default:
      return false;
  }
}

const fallsThrough = (clause: SwitchCase): boolean => clause.consequent.length === 0;

/** The statements that cannot be passed without one of the expressions, such as an `if` with one in each branch. */
export function statementsEvaluating(expressions: readonly Node[]): Node[] {
  const covered = new Set<Node>();
  for (const { parent } of expressions) {
    let node: Node | null = parent?.type === 'ExpressionStatement' ? parent : null;
    while (node && !covered.has(node)) {
      covered.add(node);
      node = node.parent && isCovered(node.parent, covered) ? node.parent : null;
    }
  }
  return [...covered];
}

export function statementsOf(node: Node): readonly Node[] | null {
  if (node.type === 'SwitchCase') return node.consequent;
  return node.type === 'BlockStatement' ? node.body : null;
}
