// How two places in one function stand to each other. These read the nesting of the code, and build no graph.
import type { Node } from '../../syntax/nodes.js';
import { isFunction } from '../code/ancestors.js';

/** Whether the statement ends in `return` or `throw`. */
function leavesFunction(statement: Node | undefined): boolean {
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

function statementsOf(node: Node): readonly Node[] | null {
  if (node.type === 'SwitchCase') return node.consequent;
  return node.type === 'BlockStatement' ? node.body : null;
}

function testOver({ parent, role }: Node): Node | null {
  switch (parent?.type) {
    case 'IfStatement':
    case 'ConditionalExpression':
    case 'WhileStatement':
    case 'ForStatement':
      return role === 'test' ? null : parent.test;
    case 'LogicalExpression':
      return role === 'right' ? parent.left : null;
    case 'SwitchStatement':
      return role === 'cases' ? parent.discriminant : null;
    default:
      return null;
  }
}

/** The tests that decide whether the node runs, nearest first: those round it, and those of earlier `if (…) return`s. */
export function testsDeciding(node: Node): Node[] {
  const tests: Node[] = [];
  for (let inner = node; inner.parent && !isFunction(inner); inner = inner.parent) {
    const test = testOver(inner);
    if (test) tests.push(test);
    for (const earlier of statementsOf(inner.parent)?.toReversed() ?? []) {
      if (earlier.index < inner.index && earlier.type === 'IfStatement' && leavesFunction(earlier.consequent)) {
        tests.push(earlier.test);
      }
    }
  }
  return tests;
}
