// Which functions may call hooks. React's rules go by names here, so that a reader can tell at a glance.
import type { FunctionNode, Node } from '../../syntax/nodes.js';
import { closest, enclosingFunction, isFunction } from '../code/ancestors.js';
import { isHandlerName, isHookName, isReactWrapper } from '../components/names.js';
import { returnsElement } from '../components/output.js';
import { placeBehindCalls, placeOf, type Place } from '../components/place.js';
import { usesOfPlace } from '../components/uses.js';
import { wrappersOf } from '../components/wrappers.js';
import { keyName, lastName, withWrappers } from '../code/expressions.js';
import { reactApiName } from '../react/react-api.js';
import type { SourceFile } from '../file/source-file.js';
import { namesHook } from './calls.js';

/** The function's own name, or else the variable, member or key that it is assigned to. */
export function nameNodeOf(fn: FunctionNode): Node | null {
  if (fn.id) return fn.id;
  const { parent, role } = withWrappers(fn);
  switch (parent?.type) {
    case 'VariableDeclarator':
      return parent.id;
    case 'AssignmentExpression':
      return parent.operator === '=' ? parent.left : null;
    case 'AssignmentPattern':
      return parent.left;
    case 'Property':
      return role === 'value' && !parent.computed ? parent.key : null;
    default:
      return null;
  }
}

const isCapitalised = (name: string | null): boolean => name !== null && /^\p{Lu}/u.test(name);

function hasCallerName(fn: FunctionNode): boolean {
  const node = nameNodeOf(fn);
  if (!node) return false;
  if (node.type === 'MemberExpression') return namesHook(node) || isCapitalised(lastName(node));
  const name = keyName({ key: node, computed: false });
  return isCapitalised(name) || isHookName(name);
}

function isWrappedComponent(file: SourceFile, node: Node): boolean {
  const argument = withWrappers(node);
  const call = argument.parent;
  if (call?.type !== 'CallExpression' || call.arguments[0] !== argument) return false;
  return isReactWrapper(lastName(call.callee)) || isReactWrapper(reactApiName(file, call.callee));
}

/** Whether the node is a function that is named as a component or a hook, or is passed to `memo` or `forwardRef`. */
export const mayCallHooks = (file: SourceFile, node: Node): boolean =>
  isFunction(node) && (hasCallerName(node) || isWrappedComponent(file, node));

/** Whether the node lies, at any depth, in a component or a hook. */
export const isInsideCaller = (file: SourceFile, node: Node): boolean =>
  closest(node, (ancestor) => mayCallHooks(file, ancestor) || isWrappedComponent(file, ancestor)) !== null;

const RUNS_CALLBACK =
  /^(?:map|flatMap|forEach|filter|find|some|every|reduce|then|catch|addEventListener|setTimeout|setInterval)$/;

/** Whether the function is an event handler, or a callback of a list, a promise or a timer, and so is no component. */
export function isPlainCallback(fn: FunctionNode): boolean {
  const { kind, name, holder } = placeOf(fn);
  if (kind === 'prop') return isHandlerName(name);
  return kind === 'argument' && holder.type === 'CallExpression' && RUNS_CALLBACK.test(lastName(holder.callee) ?? '');
}

/** Whether it is the default export, or a call at the top level takes it and its result is exported or kept. */
function isKeptByModule(fn: FunctionNode, place: Place): boolean {
  if (place.kind !== 'argument') return place.kind === 'export';
  const { kind } = placeBehindCalls(place);
  return (kind === 'export' || kind === 'variable') && !enclosingFunction(fn) && !isPlainCallback(fn);
}

/** Whether it is the default export, or is given to a wrapper, so that its own name is not the one in the tag. */
function isNamedElsewhere(file: SourceFile, fn: FunctionNode, place: Place): boolean {
  return [fn, ...usesOfPlace(file, place)].some(
    (use) => use.parent.type === 'ExportDefaultDeclaration' || wrappersOf(file, use).length > 0,
  );
}

/** Whether the code shows a component or a hook where the name does not. A nameless function that the module keeps may be either. */
export function isCallerByEvidence(file: SourceFile, fn: FunctionNode): boolean {
  if (file.components.definedBy(fn)) return true;
  const place = placeOf(fn);
  return (!fn.id && isKeptByModule(fn, place)) || (isNamedElsewhere(file, fn, place) && returnsElement(file, fn));
}
