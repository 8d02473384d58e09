// The assignments in components and hooks that reach beyond the function that they stand in.
import type { Identifier, MemberExpression, Node } from '../../syntax/nodes.js';
import { enclosingFunction } from '../code/ancestors.js';
import { callOf, memberName, unwrap } from '../code/expressions.js';
import type { SourceFile } from '../file/source-file.js';
import { hookCalls } from '../hooks/calls.js';
import { resolveAlias } from '../modules/imports.js';
import type { Binding } from '../scopes/binding.js';
import { patternNames } from '../scopes/references.js';
import { OPT_INS, renderFunctionAround } from './render-functions.js';
import { rootName } from './sources.js';
import { deletedOperands } from './value-scans.js';

/** An assignment to a variable of an outer function or of the module. */
export interface Reassignment {
  readonly name: Identifier;
  /** Null for a global. */
  readonly binding: Binding | null;
}

/** A change of an object: `root.a.b = 1`, `delete root.a` or `root.push(1)`. */
export interface Mutation {
  readonly member: MemberExpression;
  readonly root: Identifier;
}

interface Writes {
  readonly reassignments: Reassignment[];
  readonly mutations: Mutation[];
}

const mayRender = (file: SourceFile): boolean =>
  file.tree.has('JSXElement') ||
  file.tree.has('JSXFragment') ||
  hookCalls(file).length > 0 ||
  OPT_INS.some((directive) => file.mentions(directive));

function addWrite(file: SourceFile, target: Node, { reassignments, mutations }: Writes): void {
  if (target.type === 'MemberExpression') {
    const root = rootName(target);
    if (root && renderFunctionAround(file, target)) mutations.push({ member: target, root });
    return;
  }
  const fn = enclosingFunction(target);
  if (!fn) return;
  for (const name of patternNames(target)) {
    const binding = file.scopes.resolve(name);
    const isOwn = binding !== null && file.tree.contains(fn, binding.scope);
    if (!isOwn && renderFunctionAround(file, name)) reassignments.push({ name, binding });
  }
}

function findWrites(file: SourceFile): Writes {
  const { tree } = file;
  const writes: Writes = { reassignments: [], mutations: [] };
  if (!mayRender(file)) return writes;
  for (const { left } of tree.all('AssignmentExpression')) addWrite(file, unwrap(left), writes);
  for (const { argument } of tree.all('UpdateExpression')) addWrite(file, unwrap(argument), writes);
  for (const operand of deletedOperands(tree)) addWrite(file, unwrap(operand), writes);
  return writes;
}

export const writesIn = (file: SourceFile): Writes => file.fact(findWrites);

const ARRAY_METHODS = ['push', 'pop', 'shift', 'unshift', 'splice'];
const COLLECTION_METHODS = ['set', 'add', 'delete', 'clear'];
const MUTATING_METHODS = [...ARRAY_METHODS, ...COLLECTION_METHODS];

/** Whether the value is written out as an array, a `Map` or a `Set`, of the kind that the method changes. */
function isChangedBy(value: Node, method: string): boolean {
  if (value.type === 'ArrayExpression') return ARRAY_METHODS.includes(method);
  const isCollection = value.type === 'NewExpression' && /^(?:Weak)?(?:Map|Set)$/.test(value.callee.raw);
  return isCollection && COLLECTION_METHODS.includes(method);
}

/** What the variable starts out as, also through aliases. */
export function firstValueOf(file: SourceFile, name: Identifier): Node {
  const value = resolveAlias(file, name);
  const init = value.type === 'Identifier' ? file.scopes.resolve(value)?.init : null;
  return init ? unwrap(init) : value;
}

/** The calls, in components and hooks, of a method that changes the array, `Map` or `Set` in a variable. */
export function mutatingCalls(file: SourceFile): Mutation[] {
  if (!mayRender(file)) return [];
  return file.tree.spelledAny(MUTATING_METHODS).flatMap(({ parent: member, role }) => {
    if (role !== 'property' || member?.type !== 'MemberExpression' || !callOf(member)) return [];
    const root = unwrap(member.object);
    if (root.type !== 'Identifier' || !isChangedBy(firstValueOf(file, root), memberName(member) ?? '')) return [];
    return renderFunctionAround(file, member) ? { member, root } : [];
  });
}
