// What becomes of a list of elements: whether it may reach React as it is, or is only taken apart.
import type { ArrayExpression, CallExpression, Node } from '../../syntax/nodes.js';
import { enclosingFunction, isFunction } from '../code/ancestors.js';
import { isHookName } from '../components/names.js';
import { callOf, lastName, unwrap, withBranching } from '../code/expressions.js';
import { inferredName } from '../functions/function-names.js';
import { collectingCall, isChildrenMethod } from './mappings.js';
import { isReactCall } from '../react/react-api.js';
import { returnedExpressions } from '../functions/returns.js';
import type { SourceFile } from '../file/source-file.js';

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

/** The cells of a row are handed out whole, so a list in one, such as the value of a map's entry, stays a list. */
function isRow(array: ArrayExpression): boolean {
  const value = withBranching(array);
  return value.parent?.type === 'ArrayExpression' || collectingCall(value) !== null;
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
      return !isRow(parent) && isTakenApart(file, parent);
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
