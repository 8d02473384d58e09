// The calls of methods that change an array, a `Map` or a `Set` in place.
import type { MemberExpression, Node } from '../../syntax/nodes.js';
import { callOf, memberName, rootName, unwrap } from '../code/expressions.js';
import type { SourceFile } from '../file/source-file.js';
import { isState } from '../hooks/dependencies/stability.js';
import { COLLECTION } from '../types/builtins.js';
import { typeOf } from '../types/inference.js';
import { alternativesOf } from '../types/type.js';
import { renderFunctionAround } from './render-functions.js';
import { firstValueOf } from './sources.js';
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
function isStateArray(file: SourceFile, node: Node): boolean {
  const binding = node.type === 'Identifier' ? file.scopes.resolve(node) : null;
  const declarator = binding && isState(file, binding) ? binding.declaration : null;
  const call = declarator?.type === 'VariableDeclarator' ? declarator.init : null;
  const first = call?.type === 'CallExpression' ? call.arguments[0] : undefined;
  return first !== undefined && unwrap(first).type === 'ArrayExpression';
}

/** Whether the method's object is known to be the array, `Map` or `Set` that has it. This may read other files. */
export function changesCollection(file: SourceFile, { member }: Mutation): boolean {
  const name = isArrayMethod(member) ? 'Array' : COLLECTION;
  if (name === 'Array' && isStateArray(file, member.object)) return true;
  return alternativesOf(typeOf(file, member.object)).some((one) => one.kind === 'object' && one.name === name);
}
