// What the code shows where a name misleads: a `use…` function that is no hook, and a component with another name.
import type { CallExpression, FunctionNode, Node } from '../../syntax/nodes.js';
import { enclosingFunction, isFunction } from '../code/ancestors.js';
import { isHookName } from '../components/names.js';
import { placeOf } from '../components/place.js';
import { unwrap } from '../code/expressions.js';
import { ownModulesOf, type Modules } from '../modules/modules.js';
import { valueBehind } from '../modules/values.js';
import type { SourceFile } from '../file/source-file.js';

const STORY_FILE = /\.stor(?:y|ies)\.\w+$/;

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

/** Storybook mounts the `render` of a story as a component. */
function rendersStory({ filename }: SourceFile, fn: FunctionNode): boolean {
  const { kind, name } = placeOf(fn);
  return kind === 'property' && name === 'render' && STORY_FILE.test(filename) && !enclosingFunction(fn);
}

/** Whether React renders the function as a component, whatever its name. */
export const isComponentByEvidence = (file: SourceFile, fn: FunctionNode): boolean =>
  rendersStory(file, fn) || file.components.definedBy(fn) !== null;
