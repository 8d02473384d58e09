// Backwards: where a value comes from, through variables, destructuring, members and branches.
import type { Identifier, Node } from '../../syntax/nodes.js';
import { enclosingFunction } from '../code/ancestors.js';
import { branchesOf, memberName, rootName, unwrap } from '../code/expressions.js';
import { isHookName } from '../components/names.js';
import { placeOf } from '../components/place.js';
import { mayPrecede, standsAbove, statementsEvaluating } from '../control-flow/order.js';
import { remembered } from '../file/remembered.js';
import type { SourceFile } from '../file/source-file.js';
import { resolveAlias } from '../modules/imports.js';
import type { Binding, Reference } from '../scopes/binding.js';
import { patternRoot } from '../scopes/references.js';
import { hookCalledBy } from './hook-names.js';
import { isRef } from './refs.js';
import { isRenderFunction, outlivesRenders } from './render-functions.js';
import { searchBy } from './search.js';
import { MOST_WRITES } from './uses.js';

/** The statements after which the variable has none of its earlier values, last first. */
const replacementsOf = remembered((_, { writes }: Binding): Node[] =>
  statementsEvaluating(writes.map((write) => patternRoot(write).parent as Node)).sort((a, b) => b.index - a.index),
);

/** The names, in the declaration or in assignments, whose value the variable can have at a use of it. */
export function definitionsAt(file: SourceFile, use: Reference, binding: Binding): Node[] {
  if (binding.kind === 'const' || binding.writes.length === 0) return [binding.identifier];
  if (binding.writes.length > MOST_WRITES) return [];
  const fn = enclosingFunction(use);
  const replacement = replacementsOf(file, binding).find((statement) => standsAbove(statement, use));
  const writes = binding.writes.filter(
    (write) =>
      write.start >= (replacement?.start ?? 0) && (enclosingFunction(write) !== fn || mayPrecede(write.parent, use)),
  );
  return replacement ? writes : [binding.identifier, ...writes];
}

/** The expression whose whole value a name is given where it is declared or assigned. */
export function valueGivenTo({ parent, role }: Node): Node | null {
  if (parent?.type === 'VariableDeclarator') return parent.init;
  if (parent?.type === 'AssignmentExpression') return /^(?:\|\||\?\?)?=$/.test(parent.operator) ? parent.right : null;
  return role === 'id' ? parent : null;
}

/** A value that React owns, and that is shared between renders. */
export interface Owned {
  readonly kind: 'props' | 'argument' | 'state' | 'context' | 'result';
  /** The hook that gives it; null for props and for a hook's argument. */
  readonly hook: string | null;
}

/** The results of these hooks are made to be changed. */
const MUTABLE_RESULT = /(?:^|\.)use(?:\w*Ref|SharedValue|LocalObservable|LocalStore|Proxy|Signal|Reactive|MemoCache)$/;

function resultOf(hook: string): Owned | null {
  if (MUTABLE_RESULT.test(hook)) return null;
  if (hook === 'useState' || hook === 'useReducer') return { kind: 'state', hook };
  return { kind: hook === 'useContext' ? 'context' : 'result', hook };
}

/** The whole pattern that a name takes a part of, or the name itself. A rest element is a copy, and ends the way. */
function patternAround(target: Node): Node {
  let outer = target;
  for (let { parent } = outer; parent; parent = outer.parent) {
    if (parent.type === 'Property') outer = parent.parent;
    else if (parent.type === 'ArrayPattern' || parent.type === 'AssignmentPattern') outer = parent;
    else break;
  }
  return outer;
}

/** One step from a name or pattern to what is taken apart for it. */
function stepFromTarget(file: SourceFile, target: Node, next: Node[]): Owned | null {
  const outer = patternAround(target);
  const parent = outer.parent as Node;
  if (outer.role === 'params') {
    if (parent.type === 'TSDeclareFunction' || !isRenderFunction(file, parent)) return null;
    return { kind: isHookName(placeOf(parent).name) ? 'argument' : 'props', hook: null };
  }
  const loop = parent.type === 'VariableDeclarator' && parent.parent.role === 'left' ? parent.parent.parent : null;
  const value = loop?.type === 'ForOfStatement' ? loop.right : valueGivenTo(outer);
  if (value) next.push(value);
  return null;
}

function stepFromName(file: SourceFile, name: Identifier, next: Node[]): Owned | null {
  const binding = file.scopes.resolve(name);
  if (!binding || isRef(file, name)) return null;
  for (const definition of definitionsAt(file, name, binding)) {
    const owned = stepFromTarget(file, definition, next);
    if (owned) return owned;
  }
  return null;
}

/** What makes the expression's value React's own, on some path to it. A part of such a value counts too. */
export const ownerOf = searchBy<Node, Owned>((file, expression, next) => {
  const node = unwrap(expression);
  switch (node.type) {
    case 'Identifier':
      return stepFromName(file, node, next);
    case 'MemberExpression':
      if (!isRef(file, node) && memberName(node) !== 'current') next.push(node.object);
      return null;
    case 'CallExpression': {
      const hook = hookCalledBy(file, node);
      return hook === null ? null : resultOf(hook);
    }
    case 'ConditionalExpression':
    case 'LogicalExpression':
      for (const branch of branchesOf(node)) next.push(branch);
      return null;
    default:
      return null;
  }
});

/** What the variable starts out as, also through aliases. */
export function firstValueOf(file: SourceFile, name: Identifier): Node {
  const value = resolveAlias(file, name);
  const init = value.type === 'Identifier' ? file.scopes.resolve(value)?.init : null;
  return init ? unwrap(init) : value;
}

const reachesOutside = searchBy<Identifier, true>((file, name, next) => {
  const binding = file.scopes.resolve(name);
  if (!binding || outlivesRenders(file, binding)) return true;
  const value = binding.isConstant ? valueGivenTo(patternAround(binding.identifier)) : null;
  const root = value && rootName(value);
  if (root) next.push(root);
  return null;
});

/** Whether the name stands for a global, a module's variable, or a part of one. */
export const isOuterValue = (file: SourceFile, name: Identifier): boolean => reachesOutside(file, name) !== null;
