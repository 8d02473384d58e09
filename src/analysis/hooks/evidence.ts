// Functions that are named like a hook but are not one: plain helpers of the project, and those of other frameworks.
import type { CallExpression, FunctionNode, Node } from '../../syntax/nodes.js';
import { isFunction } from '../code/ancestors.js';
import { isHookName } from '../components/names.js';
import { unwrap } from '../code/expressions.js';
import { originOf } from '../modules/imports.js';
import { ownModulesOf, type Modules } from '../modules/modules.js';
import { valueBehind } from '../modules/values.js';
import type { SourceFile } from '../file/source-file.js';

/** A plain function leans on a few others. With more, the proof is given up. */
const MOST_FUNCTIONS = 32;

/** The names and callees in a function through which it could reach a hook. */
function leadsIn({ tree, scopes }: SourceFile, fn: FunctionNode): Node[] {
  const hookNames = tree.within(fn, 'Identifier').filter((name) => isHookName(name.name) && name !== fn.id);
  // A global, or a method with a plain name, is taken at its word.
  const callees = tree
    .within(fn, 'CallExpression')
    .map(({ callee }) => unwrap(callee))
    .filter((callee) => {
      if (callee.type === 'Identifier') return scopes.resolve(callee) !== null;
      return callee.type !== 'MemberExpression' || callee.computed;
    });
  return [...hookNames.map((name) => (name.role === 'property' ? name.parent : name)), ...callees];
}

function reachesNoHook(modules: Modules, from: SourceFile, lead: Node, seen: Set<Node>): boolean {
  const value = valueBehind(modules, from, lead);
  if (!value || !isFunction(value.node)) return false;
  const { file, node } = value;
  if (seen.has(node)) return true;
  if (seen.add(node).size > MOST_FUNCTIONS) return false;
  return leadsIn(file, node).every((next) => reachesNoHook(modules, file, next, seen));
}

/** Whether the callee is a function of the project that calls no hook, by itself or through others. */
export const callsPlainFunction = (file: SourceFile, { callee }: CallExpression): boolean =>
  reachesNoHook(ownModulesOf(file), file, callee, new Set());

/**
 * Whether the callee comes from a package that has nothing to do with React, as the `useCors` of a server does. An
 * installed package tells by its own dependencies, and for another the file's package must do without React.
 */
export function callsOtherFramework(file: SourceFile, { callee }: CallExpression): boolean {
  const { project, filename, tree } = file;
  const name = /^(?:@[^/]+\/)?[^./][^/]*/.exec(originOf(file, callee)?.module ?? '')?.[0];
  if (!name || name.includes('react') || tree.has('JSXElement') || !project.declaredRange(filename, name)) return false;
  const installed = project.installedPackage(filename, name);
  return project.declaredRange(installed ? `${installed.folder}/package.json` : filename, 'react') === null;
}
