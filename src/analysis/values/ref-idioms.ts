// The ways of using a ref during render that are deliberate.
import type { IfStatement, MemberExpression, Node } from '../../syntax/nodes.js';
import { closest, isFunction } from '../code/ancestors.js';
import { branchesOf, dottedName, isNullish, unwrap, withBranching, withWrappers } from '../code/expressions.js';
import { accessOn, patternOf } from '../code/value-uses.js';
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

/** Whether the value is only compared with `null` or `undefined`, in the test of an `if`. */
export function isNullCheck(value: Node): boolean {
  const test = value.parent as Node;
  return comparedWithNull(test) !== null && withBranching(test).parent?.type === 'IfStatement';
}

function testsEmptiness({ test }: IfStatement, name: string | null): boolean {
  return branchesOf(test).some((part) => {
    const tested = part.type === 'UnaryExpression' && part.operator === '!' ? part.argument : comparedWithNull(part);
    return tested !== null && dottedName(tested) === name;
  });
}

/** Whether the write to `ref.current` happens only while the ref is empty. */
export function isInitialisation(current: MemberExpression): boolean {
  const { parent } = withWrappers(current);
  if (parent?.type !== 'AssignmentExpression') return false;
  if (parent.operator === '??=' || parent.operator === '||=') return true;
  const name = dottedName(current);
  if (parent.right.type === 'LogicalExpression' && dottedName(parent.right.left) === name) return true;
  const guard = closest(
    parent,
    (node) => isFunction(node) || (node.type === 'IfStatement' && testsEmptiness(node, name)),
  );
  return guard?.type === 'IfStatement';
}

/** Whether the write is `ref.current = value`, as a statement at the top of a function's body. */
export function storesLatestValue(current: MemberExpression): boolean {
  const { parent } = withWrappers(current);
  if (parent?.type !== 'AssignmentExpression' || parent.operator !== '=') return false;
  return parent.parent.type === 'ExpressionStatement' && isFunction(parent.parent.parent.parent);
}

/** Whether the ref that a call makes keeps one value for good: its first, or the one that it is lazily given. */
export function keepsOneValue(file: SourceFile, creation: Node): boolean {
  return usesOf(file, creation).every((use) => {
    const current = accessOn(use, 'current');
    if (current) return !isWrite(current) || isInitialisation(current);
    const list = use.parent?.type === 'ArrayExpression' ? use.parent : null;
    return patternOf(use) !== null || (list !== null && hookCalledBy(file, list.parent) !== null);
  });
}
