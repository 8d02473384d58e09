// The ways in which a render can skip a hook, although the path to the call is the same on every render.
import type { CallExpression, Node } from '../../syntax/nodes.js';
import { closest, enclosingFunction } from '../code/ancestors.js';

/** Whether a `?.` before the arguments may skip the call, as in `useExtras?.()` and `plugin?.useMenu()`. */
function isOptional(callee: Node): boolean {
  if (callee.type !== 'CallExpression' && callee.type !== 'MemberExpression') return false;
  return callee.optional || isOptional(callee.type === 'CallExpression' ? callee.callee : callee.object);
}

/** Whether a call among the arguments may throw into a `catch` that lets the render go on. */
function argumentMayBeCaught(call: CallExpression, unit: Node): boolean {
  const { tree } = call;
  if (!tree.has('CatchClause')) return false;
  const attempt = closest(call, (node) => node === unit || node.role === 'block')?.parent;
  if (attempt?.type !== 'TryStatement' || !tree.contains(unit, attempt) || !attempt.handler) return false;
  if (attempt.handler.body.body.at(-1)?.type === 'ThrowStatement') return false;
  const calls = [...tree.within(call, 'CallExpression'), ...tree.within(call, 'NewExpression')];
  return calls.some((inner) => inner !== call && enclosingFunction(inner) === unit);
}

export const maySkipItself = (call: CallExpression, unit: Node): boolean =>
  isOptional(call) || argumentMayBeCaught(call, unit);
