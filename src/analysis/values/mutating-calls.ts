// The calls of methods that change an array, a `Map` or a `Set` in place.
import type { MemberExpression, Node } from '../../syntax/nodes.js';
import { callOf, memberName, unwrap } from '../code/expressions.js';
import type { SourceFile } from '../file/source-file.js';
import { hookCalledBy } from './hook-names.js';
import { renderFunctionAround } from './render-functions.js';
import { firstValueOf, rootName } from './sources.js';
import { mayRender, type Mutation } from './writes.js';

const ARRAY_METHODS = ['push', 'pop', 'shift', 'unshift', 'splice', 'sort', 'reverse', 'fill', 'copyWithin'];
const METHODS = [...ARRAY_METHODS, 'set', 'add', 'delete', 'clear'];

/** The calls of methods with such a name in components and hooks, whatever they are called on. */
export function callsOfMutatingNames(file: SourceFile): Mutation[] {
  const calls: Mutation[] = [];
  for (const { parent: member, role } of mayRender(file) ? file.tree.spelledAny(METHODS) : []) {
    if (role !== 'property' || member?.type !== 'MemberExpression' || !callOf(member)) continue;
    const root = rootName(member);
    if (root && renderFunctionAround(file, member)) calls.push({ member, root });
  }
  return calls;
}

export const isArrayMethod = (method: MemberExpression): boolean => ARRAY_METHODS.includes(memberName(method) ?? '');

/** Whether the method's object is a variable that starts as an array, `Map` or `Set` which the method changes. */
export function changesNewCollection(file: SourceFile, { member, root }: Mutation): boolean {
  if (unwrap(member.object) !== root) return false;
  const value = firstValueOf(file, root);
  if (isArrayMethod(member)) return value.type === 'ArrayExpression';
  return value.type === 'NewExpression' && /^(?:Weak)?(?:Map|Set)$/.test(value.callee.raw);
}

/** Whether the node is a variable of state whose first value is written as an array. */
export function isStateArray(file: SourceFile, node: Node): boolean {
  const declarator = node.type === 'Identifier' ? file.scopes.resolve(node)?.declaration : null;
  const call = declarator?.type === 'VariableDeclarator' ? declarator.init : null;
  if (call?.type !== 'CallExpression' || hookCalledBy(file, call) !== 'useState') return false;
  return call.arguments[0] !== undefined && unwrap(call.arguments[0]).type === 'ArrayExpression';
}
