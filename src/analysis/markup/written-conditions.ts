// The conditions of the linted file by their text, to tell when two choices always go the same way.
import type { Node } from '../../syntax/nodes.js';

export interface WrittenCondition {
  /** Without any leading `!`. */
  readonly text: string;
  /** The value of `text` that takes the first branch. */
  readonly takesFirst: boolean;
}

/** The test of an `if` in a function's body that always ends in this `return`. */
function testBefore(statement: Node): Node | null {
  const branch = statement.parent?.type === 'BlockStatement' ? statement.parent : statement;
  const guard = branch.parent;
  if (guard?.type !== 'IfStatement' || guard.consequent !== branch) return null;
  return guard.parent.role === 'body' && guard.parent.parent?.type.includes('Function') ? guard.test : null;
}

function testOf(choice: Node): Node | null {
  if (choice.type === 'ConditionalExpression') return choice.test;
  if (choice.type === 'LogicalExpression') return choice.operator === '&&' ? choice.left : null;
  return choice.type === 'ReturnStatement' ? testBefore(choice) : null;
}

function conditionIn(written: Node | null): WrittenCondition | null {
  let test = written;
  let takesFirst = true;
  for (; test?.type === 'UnaryExpression' && test.operator === '!'; test = test.argument) takesFirst = !takesFirst;
  return test && { text: test.raw, takesFirst };
}

export const writtenCondition = (choice: Node): WrittenCondition | null => conditionIn(testOf(choice));

const endsInReturn = (branch: Node): boolean =>
  (branch.type === 'BlockStatement' ? branch.body.at(-1) : branch)?.type === 'ReturnStatement';

/** The values that conditions must have for the node to be reached, by their text. */
export function conditionsAround(start: Node): Map<string, boolean> {
  const values = new Map<string, boolean>();
  const note = (test: Node | null, isFirst: boolean): void => {
    const condition = conditionIn(test);
    if (condition) values.set(condition.text, condition.takesFirst === isFirst);
  };
  for (let node = start; node.parent; node = node.parent) {
    const { parent, role } = node;
    if (parent.type === 'IfStatement' || parent.type === 'ConditionalExpression') {
      if (role !== 'test') note(parent.test, role === 'consequent');
    } else if (parent.type === 'LogicalExpression') {
      if (role === 'right') note(testOf(parent), true);
    } else if (parent.type === 'BlockStatement' && node.type === 'ReturnStatement') {
      for (const before of parent.body) {
        if (before.type === 'IfStatement' && endsInReturn(before.consequent)) note(before.test, false);
      }
    }
  }
  return values;
}
