// The assignments in components and hooks that reach beyond the function that they stand in.
import type { Identifier, MemberExpression, Node } from '../../syntax/nodes.js';
import { enclosingFunction } from '../code/ancestors.js';
import { rootName, unwrap } from '../code/expressions.js';
import type { SourceFile } from '../file/source-file.js';
import { hookCalls } from '../hooks/calls.js';
import { hasJsx } from '../jsx/jsx.js';
import type { Binding } from '../scopes/binding.js';
import { patternNames, patternRoot } from '../scopes/references.js';
import { OPT_INS, renderFunctionAround } from './render-functions.js';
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

/** False only where the file has no component or hook. */
export const mayRender = (file: SourceFile): boolean =>
  hasJsx(file.tree) || hookCalls(file).length > 0 || OPT_INS.some((directive) => file.mentions(directive));

function addWrite(file: SourceFile, target: Node, writes: Writes): void {
  const { reassignments, mutations } = writes;
  if (target.type === 'MemberExpression') {
    const root = rootName(target);
    if (root && renderFunctionAround(file, target)) mutations.push({ member: target, root });
    return;
  }
  const fn = enclosingFunction(target);
  if (!fn) return;
  if (target.type !== 'Identifier') {
    for (const member of file.tree.within(target, 'MemberExpression')) {
      if (patternRoot(member) === target) addWrite(file, member, writes);
    }
  }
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
