// The event listeners that an effect adds, and whether anything removes them.
import type { CallExpression, Expression, Node } from '../../syntax/nodes.js';
import { enclosingFunction, isFunction } from '../code/ancestors.js';
import {
  callOf,
  findProperty,
  lastName,
  memberName,
  rootName,
  staticString,
  unwrap,
  withBranching,
} from '../code/expressions.js';
import { conditionsOf } from '../control-flow/conditions.js';
import { remembered } from '../file/remembered.js';
import type { SourceFile } from '../file/source-file.js';
import { functionBehind, originOf, resolveAlias } from '../modules/imports.js';
import { hookCalledBy } from '../values/hook-names.js';
import type { Effect } from './effects.js';
import { isNeverEnded } from './handles.js';

/** A call of `addEventListener` or `removeEventListener`. */
interface ListenerCall {
  readonly call: CallExpression;
  /** Null for a call of the global function. */
  readonly target: Expression | null;
  readonly event: Expression;
  readonly handler: Expression;
  readonly options: Expression | null;
}

/** Why a listener stays. `removal` is the call that seems meant to remove it. */
export type ListenerLeak =
  | { readonly kind: 'listener' | 'neverAborted' }
  | { readonly kind: 'otherFunction' | 'otherCapture' | 'otherTarget'; readonly removal: CallExpression };

/** Each of these fires at most once, and its listener then does no more. */
const FIRES_ONCE = /^(?:load|DOMContentLoaded|unload|abort|appinstalled)$/;

/** These calls give something that outlives the effect. Any other may create its result, which takes its listeners along. */
const FINDS = /^(?:matchMedia|querySelector|getElementById|closest)$/;

/** The calls of that method or global function inside a node. */
export function listenerCalls(file: SourceFile, name: string, within: Node): ListenerCall[] {
  const calls: ListenerCall[] = [];
  for (const use of file.scopes.identifiersNamed(name, within)) {
    const member = use.role === 'property' && use.parent.type === 'MemberExpression' ? use.parent : null;
    const call = callOf(member ?? use);
    if (!call || (!member && file.scopes.resolve(use))) continue;
    if (call.arguments.some(({ type }) => type === 'SpreadElement')) continue;
    const [event, handler, options = null] = call.arguments as readonly Expression[];
    if (event && handler)
      calls.push({ call, target: member && (member.object as Expression), event, handler, options });
  }
  return calls;
}

const removalsIn = remembered((file, owner: Node) => listenerCalls(file, 'removeEventListener', owner));

/** The option's value; null where it is not given, and undefined where the options cannot be read. */
function optionOf(file: SourceFile, { options }: ListenerCall, name: string): Node | null | undefined {
  const value = options && resolveAlias(file, options);
  if (!value || value.type === 'Literal') return name === 'capture' ? value : null;
  if (value.type !== 'ObjectExpression' || value.properties.some(({ type }) => type !== 'Property')) return undefined;
  return findProperty(value, name)?.value ?? null;
}

function captures(file: SourceFile, listener: ListenerCall): boolean | null {
  const value = optionOf(file, listener, 'capture');
  if (value === null) return false;
  return value?.type === 'Literal' ? Boolean(value.value) : null;
}

/** `window` or `document`; null for any other target. */
function pageTarget(file: SourceFile, { target }: ListenerCall): string | null {
  const origin = target ? originOf(file, target) : { module: null, path: [] };
  const path =
    origin?.module === null ? origin.path.filter((name) => !/^(?:window|globalThis|self)$/.test(name)) : null;
  if (!path) return null;
  return path.length === 0 ? 'window' : path.join('.') === 'document' ? 'document' : null;
}

const makesFunction = (node: Node): boolean =>
  isFunction(node) ||
  (node.type === 'CallExpression' && /^(?:bind|debounce|throttle)$/.test(lastName(node.callee) ?? ''));

/** The code that creates the handler; null where that is not known. */
function creatorOf(file: SourceFile, handler: Expression): Node | null {
  const value = resolveAlias(file, handler);
  return makesFunction(value) || hookCalledBy(file, value) === 'useCallback' ? value : functionBehind(file, handler);
}

function areOtherFunctions(file: SourceFile, added: Expression, removed: Expression): boolean {
  const [one, other] = [creatorOf(file, added), creatorOf(file, removed)];
  if (one && other) return one !== other;
  return makesFunction(unwrap(added)) || makesFunction(unwrap(removed));
}

const differ = <T>(one: T | null, other: T | null): boolean => one !== null && other !== null && one !== other;

/** What keeps a removal of the same event from removing the listener; null where it may do so. */
function mismatchOf(
  file: SourceFile,
  added: ListenerCall,
  removed: ListenerCall,
): 'otherFunction' | 'otherCapture' | 'otherTarget' | null {
  if (areOtherFunctions(file, added.handler, removed.handler)) return 'otherFunction';
  if (differ(pageTarget(file, added), pageTarget(file, removed))) return 'otherTarget';
  return differ(captures(file, added), captures(file, removed)) ? 'otherCapture' : null;
}

/** Whether the target is still there when the effect is over, and the effect does nothing that may close it. */
function outlivesEffect(file: SourceFile, { callback }: Effect, added: ListenerCall): boolean {
  if (!added.target || pageTarget(file, added)) return true;
  const value = resolveAlias(file, added.target);
  if (value.type === 'CallExpression' && FINDS.test(lastName(value.callee) ?? '')) return true;
  if (value.type === 'MemberExpression' && memberName(value) === 'current')
    return !mayBeClosed(file, callback, added) && !isCreatedIn(file, callback, value);
  const root = rootName(value);
  if (!root) return false;
  const binding = file.scopes.resolve(root);
  return !binding || (!file.tree.contains(callback, binding.scope) && !mayBeClosed(file, callback, added));
}

/** Whether the effect puts an object of its own into the ref, as in `player.current = new Audio()`. */
const isCreatedIn = ({ tree }: SourceFile, callback: Node, current: Node): boolean =>
  tree
    .within(callback, 'AssignmentExpression')
    .some(({ left, right }) => left.raw === current.raw && createsTarget(unwrap(right)));

const createsTarget = (value: Node): boolean =>
  value.type === 'NewExpression' || (value.type === 'CallExpression' && !FINDS.test(lastName(value.callee) ?? ''));

const CLOSES = /^(?:close|destroy|dispose|terminate|disconnect|abort|remove(?:All\w*)?)$/;

/** The variables on which an effect calls a method such as `close`. */
const namesClosedIn = remembered((file, callback: Node) => {
  const closing = file.tree
    .within(callback, 'CallExpression')
    .filter(({ callee }) => CLOSES.test(lastName(callee) ?? ''));
  return new Set(closing.map(({ callee }) => rootName(callee)?.name));
});

/** Whether the cleanup may close the target, as in `socket.close()`. */
function mayBeClosed(file: SourceFile, callback: Node, { target }: ListenerCall): boolean {
  const root = target && rootName(target);
  return !root || namesClosedIn(file, callback).has(root.name);
}

/** Whether other code is given the handler, and so may remove it. */
function isHandedOn(file: SourceFile, { callback, call: hook }: Effect, { handler }: ListenerCall): boolean {
  const name = unwrap(handler);
  if (name.type !== 'Identifier') return false;
  return file.scopes.identifiersNamed(name.name, callback).some((use) => {
    const { parent, role } = withBranching(use);
    if (role === 'arguments' && parent?.type === 'CallExpression') {
      return (
        parent !== hook &&
        /remove|^off|^un/i.test(lastName(parent.callee) ?? '') &&
        lastName(parent.callee) !== 'removeEventListener'
      );
    }
    return role === 'right' || role === 'value' || role === 'elements';
  });
}

/** `if (!installed) { installed = true; … }` adds one listener for the life of the page. */
function isAddedOnce(file: SourceFile, { call }: ListenerCall): boolean {
  return conditionsOf(file, call).some(({ test }) =>
    file.scopes.referencesIn(test).some((use) => {
      const binding = file.scopes.resolve(use);
      return binding?.scope.type === 'Program' && !binding.isConstant;
    }),
  );
}

function isNeverAborted(file: SourceFile, effect: Effect, signal: Node): boolean {
  const member = resolveAlias(file, signal as Expression);
  const controller = member.type === 'MemberExpression' ? resolveAlias(file, member.object as Expression) : null;
  if (controller?.type !== 'NewExpression' || !file.tree.contains(effect.callback, controller)) return false;
  return isNeverEnded(file, effect, controller, 'signal');
}

/** Null where the listener is removed, or may be. */
export function leakOf(file: SourceFile, effect: Effect, added: ListenerCall): ListenerLeak | null {
  const signal = optionOf(file, added, 'signal');
  const once = optionOf(file, added, 'once');
  if (signal === undefined || (once && once.raw !== 'false')) return null;
  const event = staticString(resolveAlias(file, added.event));
  const scope = file.tree.contains(effect.owner, effect.callback) ? effect.owner : effect.callback;
  let meant: ListenerLeak | null = null;
  for (const removed of removalsIn(file, scope)) {
    if (differ(event, staticString(resolveAlias(file, removed.event)))) continue;
    // The effect's own body has ended by the time that the component goes.
    if (enclosingFunction(removed.call) === effect.callback) continue;
    const kind = mismatchOf(file, added, removed);
    if (!kind) return null;
    const isMeant = removed.event.raw === added.event.raw && file.tree.contains(effect.callback, removed.call);
    if (isMeant) meant ??= { kind, removal: removed.call };
  }
  if (signal) return isNeverAborted(file, effect, signal) ? { kind: 'neverAborted' } : null;
  // Outside the DOM, as in React Native, the result is the way to unsubscribe.
  const isDropped = withBranching(added.call).parent?.type === 'ExpressionStatement';
  if (!isDropped && !pageTarget(file, added)) return null;
  if (!outlivesEffect(file, effect, added) || isHandedOn(file, effect, added)) return null;
  return meant ?? (FIRES_ONCE.test(event ?? '') || isAddedOnce(file, added) ? null : { kind: 'listener' });
}
