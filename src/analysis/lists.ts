// How lists of elements are made, and what becomes of them.
import type { ArrayExpression, CallExpression, Expression, FunctionNode, Node } from '../syntax/nodes.js';
import { enclosingFunction, isFunction } from './ancestors.js';
import { isHookName } from './components/names.js';
import { branchesOf, callOf, lastName, unwrap, withBranching, withWrappers } from './expressions.js';
import { inferredName } from './function-names.js';
import { functionBehind, resolveAlias } from './imports.js';
import { isReactCall, reactApiName } from './react-api.js';
import { returnedExpressions } from './returns.js';
import type { SourceFile } from './source-file.js';

/** The methods that collect the results of a callback, and the callback's place among their arguments. */
const CALLBACK_PLACES = new Map([
  ['map', 0],
  ['flatMap', 0],
  ['from', 1],
]);
const MAPPING_METHODS = [...CALLBACK_PLACES.keys()];

/** Methods whose result holds the items of their receiver. */
const KEEPS_ITEMS = new Set('concat filter flat reverse slice sort toReversed toSorted'.split(' '));
/** Methods that hand out the items one by one. */
const TAKES_ITEMS = new Set('at entries every find findLast forEach length map pop shift some'.split(' '));
/** Callees that read their argument as rows of data: `new Map`, `Object.fromEntries` and `test.each`. */
const READS_ROWS = new Set(['Map', 'WeakMap', 'fromEntries', 'each']);

/** How many variables, arrays and methods a list is followed through. */
const DEEPEST = 200;

/** Whether each list met so far is taken apart, and how many are being followed. */
const verdicts = (): { readonly known: Map<Node, boolean>; depth: number } => ({ known: new Map(), depth: 0 });

/** Whether the callee is a method of React's `Children`. Those take the list first, and give out keys themselves. */
export function isChildrenMethod(file: SourceFile, callee: Expression): boolean {
  const method = resolveAlias(file, callee);
  if (method.type === 'MemberExpression') {
    return lastName(method.object) === 'Children' || reactApiName(file, method.object) === 'Children';
  }
  const declaration = method.type === 'Identifier' ? file.scopes.resolve(method)?.declaration : null;
  return declaration?.type === 'VariableDeclarator' && !!declaration.init && lastName(declaration.init) === 'Children';
}

/** Each call of `map`, `flatMap` or `from` whose callback the file shows, with that callback. */
export function mappings(file: SourceFile): { call: CallExpression; callback: FunctionNode }[] {
  return file.tree.spelledAny(MAPPING_METHODS).flatMap(({ parent, role }) => {
    const call = role === 'property' && parent?.type === 'MemberExpression' ? callOf(parent) : null;
    const argument = call?.arguments[CALLBACK_PLACES.get(lastName(call.callee) ?? '') ?? -1];
    const callback = argument && argument.type !== 'SpreadElement' ? functionBehind(file, argument) : null;
    return call && callback ? [{ call, callback }] : [];
  });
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

/** Whether the array holds what React cannot render, or is a hook's mixed result. */
function isTuple(array: ArrayExpression): boolean {
  const items = array.elements.flatMap((item) => (item ? [unwrap(item)] : []));
  if (items.some((item) => isFunction(item) || item.type === 'ObjectExpression')) return true;
  const fn = items.some((item) => item.type === 'Identifier') ? enclosingFunction(array) : null;
  return !!fn && isHookName(inferredName(fn)) && returnedExpressions(fn).some((value) => unwrap(value) === array);
}

function isReadThroughVariable(file: SourceFile, declarator: Node): boolean {
  if (declarator.type !== 'VariableDeclarator') return false;
  const { id } = declarator;
  if (id.type === 'ArrayPattern') return id.elements.every((target) => target?.type !== 'RestElement');
  if (id.type !== 'Identifier' || declarator.parent.role === 'declaration') return false;
  const references = file.scopes.resolve(id)?.references ?? [];
  return references.length > 0 && references.every((reference) => isTakenApart(file, reference));
}

function isReadByCall(file: SourceFile, call: Node, argument: Node): boolean {
  if (call.type !== 'CallExpression' && call.type !== 'NewExpression') return false;
  if (call.arguments[0] !== argument) return false;
  return READS_ROWS.has(lastName(call.callee) ?? '') || isChildrenMethod(file, call.callee);
}

/** The call of a mapping method whose callback returns the value. */
function collectingCall(value: Node): Node | null {
  const returned = value.parent?.type === 'ReturnStatement' || value.role === 'body';
  const fn = returned ? enclosingFunction(value) : null;
  const call = fn && withWrappers(fn).parent;
  return call?.type === 'CallExpression' && CALLBACK_PLACES.has(lastName(call.callee) ?? '') ? call : null;
}

function useTakesApart(file: SourceFile, value: Node): boolean {
  const { parent } = value;
  switch (parent?.type) {
    case 'MemberExpression': {
      const name = lastName(parent) ?? '';
      if (KEEPS_ITEMS.has(name)) return isTakenApart(file, callOf(parent) ?? parent);
      return parent.computed || TAKES_ITEMS.has(name);
    }
    case 'ArrayExpression':
      return isTakenApart(file, parent);
    case 'SpreadElement':
      if (parent.parent.type === 'ArrayExpression') return isTakenApart(file, parent.parent);
      return isReactCall(file, parent.parent, 'createElement');
    case 'JSXSpreadChild':
    case 'ForOfStatement':
      return true;
    case 'VariableDeclarator':
      return isReadThroughVariable(file, parent);
    case 'CallExpression':
    case 'NewExpression':
      return isReadByCall(file, parent, value);
    default: {
      const call = collectingCall(value);
      return call !== null && isTakenApart(file, call);
    }
  }
}

/** Whether every use of the list takes out its items. The rows of a table that is taken apart count too. */
function isTakenApart(file: SourceFile, list: Node): boolean {
  const search = file.fact(verdicts);
  const { known } = search;
  if (!known.has(list) && search.depth < DEEPEST) {
    search.depth++;
    // The first verdict is what a cycle of variables finds.
    known.set(list, false);
    known.set(list, (list.type === 'ArrayExpression' && isTuple(list)) || useTakesApart(file, withBranching(list)));
    search.depth--;
  }
  return known.get(list) === true;
}

/** False where the file shows that the list never reaches React as it is, so that its elements need no keys. */
export const mayBeRendered = (file: SourceFile, list: ArrayExpression | CallExpression): boolean =>
  !isTakenApart(file, list);

/** The list that takes over the items of this one, as a spread or a method such as `filter` makes it. */
export function listMadeOf({ parent, role }: Node): Node | null {
  if (parent?.type === 'SpreadElement') return parent.parent.type === 'ArrayExpression' ? parent.parent : null;
  const keepsItems =
    role === 'object' && parent?.type === 'MemberExpression' && KEEPS_ITEMS.has(lastName(parent) ?? '');
  return keepsItems ? callOf(parent) : null;
}

/** Whether the argument is what a call of `map`, `flatMap` or `from` applies to each item. */
export function isMappingCallback(file: SourceFile, call: CallExpression, argument: Node): boolean {
  const callee = unwrap(call.callee);
  const place = callee.type === 'MemberExpression' ? CALLBACK_PLACES.get(lastName(callee) ?? '') : undefined;
  return place !== undefined && call.arguments[isChildrenMethod(file, callee) ? 1 : place] === argument;
}
