// The tests that decide whether a node runs. They are read from the nesting of the code, with no graph.
import type { IfStatement, Node } from '../../syntax/nodes.js';
import { isFunction } from '../code/ancestors.js';
import { remembered } from '../file/remembered.js';
import type { SourceFile } from '../file/source-file.js';
import { leavesFunction, statementsOf } from './order.js';

export interface Condition {
  readonly test: Node;
  /** Whether the test is truthy where the node runs; null for the value of a `switch`. */
  readonly outcome: boolean | null;
}

/** Of one block. The bound keeps the answer short in a function with very many of them. */
const MOST_EARLY_EXITS = 32;

function conditionOver({ parent, role }: Node): Condition | null {
  switch (parent?.type) {
    case 'IfStatement':
    case 'ConditionalExpression':
    case 'WhileStatement':
    case 'ForStatement':
      return parent.test && role !== 'test' && role !== 'init'
        ? { test: parent.test, outcome: role !== 'alternate' }
        : null;
    case 'LogicalExpression':
      return role === 'right' ? { test: parent.left, outcome: parent.operator === '&&' } : null;
    case 'SwitchStatement':
      return role === 'cases' ? { test: parent.discriminant, outcome: null } : null;
    default:
      return null;
  }
}

const isEarlyExit = (statement: Node): statement is IfStatement =>
  statement.type === 'IfStatement' && leavesFunction(statement.consequent);

/** The `if (…) return` statements directly in a block, last first. */
const earlyExitsOf = remembered((_, block: Node): readonly IfStatement[] =>
  (statementsOf(block) ?? []).filter(isEarlyExit).slice(0, MOST_EARLY_EXITS).reverse(),
);

/** Within the node's function, nearest first: the tests round it, and those of earlier `if (…) return` statements. */
export function conditionsOf(file: SourceFile, node: Node): Condition[] {
  const conditions: Condition[] = [];
  for (let inner = node; inner.parent && !isFunction(inner); inner = inner.parent) {
    const condition = conditionOver(inner);
    if (condition) conditions.push(condition);
    if (!statementsOf(inner.parent)) continue;
    for (const { index, test } of earlyExitsOf(file, inner.parent)) {
      if (index < inner.index) conditions.push({ test, outcome: false });
    }
  }
  return conditions;
}
