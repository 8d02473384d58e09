// The calls that make a list from a callback, and what that callback returns.
import type { CallExpression, Expression, FunctionNode, Node } from '../../syntax/nodes.js';
import { isFunction } from '../code/ancestors.js';
import { branchesOf, callOf, lastName, unwrap, withWrappers } from '../code/expressions.js';
import { functionBehind, resolveAlias } from '../modules/imports.js';
import { reactApiName } from '../react/react-api.js';
import { functionReturning, returnedExpressions } from '../functions/returns.js';
import type { SourceFile } from '../file/source-file.js';
import { methodNames, type CallbackTest } from './list-scans.js';

/** The methods that collect the results of a callback, and the callback's place among their arguments. */
const CALLBACK_PLACES = new Map([
  ['map', 0],
  ['flatMap', 0],
  ['from', 1],
]);
const MAPPING_METHODS = [...CALLBACK_PLACES.keys()];

/** Whether the callee is a method of React's `Children`. Those take the list first, and give out keys themselves. */
export function isChildrenMethod(file: SourceFile, callee: Expression): boolean {
  const method = resolveAlias(file, callee);
  if (method.type === 'MemberExpression') {
    return lastName(method.object) === 'Children' || reactApiName(file, method.object) === 'Children';
  }
  const declaration = method.type === 'Identifier' ? file.scopes.resolve(method)?.declaration : null;
  return declaration?.type === 'VariableDeclarator' && !!declaration.init && lastName(declaration.init) === 'Children';
}

interface Mapping {
  readonly call: CallExpression;
  readonly callback: FunctionNode;
}

/**
 * Each call of `map`, `flatMap` or `from` whose callback the file shows, with that callback. A call may be left out
 * where the record of its callback fails `mayMatter`.
 */
export function mappings(file: SourceFile, mayMatter: CallbackTest): Mapping[] {
  const found: Mapping[] = [];
  for (const { parent } of methodNames(file, MAPPING_METHODS, mayMatter)) {
    const call = parent?.type === 'MemberExpression' ? callOf(parent) : null;
    const callback =
      call && functionBehind(file, call.arguments[CALLBACK_PLACES.get(lastName(call.callee) ?? '') ?? -1]);
    if (callback) found.push({ call, callback });
  }
  return found;
}

/** What a function that is invoked at once returns; any other value stands for itself. */
function resultsInPlace(value: Expression): Expression[] {
  const callee = value.type === 'CallExpression' ? unwrap(value.callee) : null;
  return isFunction(callee) ? returnedExpressions(callee).flatMap(branchesOf) : [value];
}

/** For a variable of the callback that is read nowhere else, all that it is set to; otherwise the value itself. */
function assignedValues(file: SourceFile, value: Expression, callback: FunctionNode): Expression[] {
  const binding = value.type === 'Identifier' ? file.scopes.resolve(value) : null;
  if (!binding || !file.tree.contains(callback, binding.identifier)) return [value];
  const { init, writes, references } = binding;
  if (references.length !== writes.length + 1) return [value];
  const later = writes.flatMap(({ parent }) => (parent.type === 'AssignmentExpression' ? [parent.right] : []));
  return init ? [init, ...later] : later;
}

/** The values that a callback can return, also through its own variables. */
export function mappedValues(file: SourceFile, callback: FunctionNode): Expression[] {
  return returnedExpressions(callback)
    .flatMap(branchesOf)
    .flatMap(resultsInPlace)
    .flatMap((value) => {
      const resolved = resolveAlias(file, value);
      return file.tree.contains(callback, resolved) ? assignedValues(file, resolved, callback).flatMap(branchesOf) : [];
    });
}

/** The call of a mapping method whose callback returns the value. */
export function collectingCall(value: Node): Node | null {
  const fn = functionReturning(value);
  const call = fn && withWrappers(fn).parent;
  return call?.type === 'CallExpression' && CALLBACK_PLACES.has(lastName(call.callee) ?? '') ? call : null;
}

/** Whether the argument is what a call of `map`, `flatMap` or `from` applies to each item. */
export function isMappingCallback(file: SourceFile, call: CallExpression, argument: Node): boolean {
  const callee = unwrap(call.callee);
  const place = callee.type === 'MemberExpression' ? CALLBACK_PLACES.get(lastName(callee) ?? '') : undefined;
  return place !== undefined && call.arguments[isChildrenMethod(file, callee) ? 1 : place] === argument;
}
