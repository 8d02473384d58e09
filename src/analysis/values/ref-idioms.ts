// The ways of using a ref during render that are deliberate.
import type { MemberExpression, Node } from '../../syntax/nodes.js';
import { isFunction } from '../code/ancestors.js';
import { dottedName, isNullish, staticString, unwrap, withBranching } from '../code/expressions.js';
import { accessOn, assignmentTo, patternOf } from '../code/value-uses.js';
import { conditionsOf } from '../control-flow/conditions.js';
import type { SourceFile } from '../file/source-file.js';
import { isWrite } from '../scopes/references.js';
import { hookCalledBy } from './hook-names.js';
import { usesOf } from './uses.js';

/** `x` in `x == null` and the like. */
function comparedWithNull(test: Node): Node | null {
  if (test.type !== 'BinaryExpression' || !/^[=!]==?$/.test(test.operator)) return null;
  if (isNullish(test.right)) return unwrap(test.left);
  return isNullish(test.left) ? unwrap(test.right) : null;
}

/** `x` in `typeof x === 'undefined'` and its negation. */
function comparedByTypeof(test: Node): Node | null {
  if (test.type !== 'BinaryExpression' || !/^[=!]==?$/.test(test.operator)) return null;
  const { left, right } = test;
  const isProbe = left.type === 'UnaryExpression' && left.operator === 'typeof' && staticString(right) === 'undefined';
  return isProbe ? left.argument : null;
}

/** Whether the value is only compared with `null` or `undefined`, in the test of an `if`. */
export function isNullCheck(value: Node): boolean {
  const test = value.parent as Node;
  return comparedWithNull(test) !== null && withBranching(test).parent?.type === 'IfStatement';
}

/** Whether the test, where its result is `outcome`, shows the named value to be empty. */
function showsEmpty(test: Node, outcome: boolean, name: string | null): boolean {
  const pending = [{ part: test, outcome }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const part = unwrap(next.part);
    if (part.type === 'UnaryExpression' && part.operator === '!') {
      pending.push({ part: part.argument, outcome: !next.outcome });
    } else if (part.type === 'LogicalExpression' && (part.operator === '&&') === next.outcome) {
      pending.push({ part: part.left, outcome: next.outcome }, { part: part.right, outcome: next.outcome });
    } else {
      const isEquality = part.type === 'BinaryExpression' && part.operator.startsWith('=');
      const tested = comparedWithNull(part) ?? comparedByTypeof(part) ?? part;
      if (next.outcome === isEquality && dottedName(tested) === name) return true;
    }
  }
  return false;
}

/** Whether the write to `ref.current` happens only while the ref is empty. */
export function isInitialisation(file: SourceFile, current: MemberExpression): boolean {
  const assignment = assignmentTo(current);
  const name = dottedName(current);
  if (!assignment || name === null) return false;
  const { operator, right } = assignment;
  if (operator === '??=' || operator === '||=') return true;
  if (right.type === 'LogicalExpression' && right.operator !== '&&' && dottedName(right.left) === name) return true;
  return conditionsOf(file, assignment).some(
    ({ test, outcome }) => outcome !== null && showsEmpty(test, outcome, name),
  );
}

/** Whether the write is `ref.current = value`, as a statement at the top of a function's body. */
export function storesLatestValue(current: MemberExpression): boolean {
  const assignment = assignmentTo(current);
  if (assignment?.operator !== '=') return false;
  const statement = assignment.parent;
  return statement.type === 'ExpressionStatement' && isFunction(statement.parent.parent);
}

/** Whether the ref that a call makes keeps one value for good: its first, or the one that it is lazily given. */
export function keepsOneValue(file: SourceFile, creation: Node): boolean {
  return usesOf(file, creation).every((use) => {
    const current = accessOn(use, 'current');
    if (current) return !isWrite(current) || isInitialisation(file, current);
    const list = use.parent?.type === 'ArrayExpression' ? use.parent : null;
    return patternOf(use) !== null || (list !== null && hookCalledBy(file, list.parent) !== null);
  });
}
