// The intervals and observers that an effect starts, and whether anything can end them.
import type { CallExpression, Expression, NewExpression, Node } from '../../syntax/nodes.js';
import { enclosingFunction } from '../code/ancestors.js';
import { callOf, dottedName, lastName, memberName, unwrap, withBranching } from '../code/expressions.js';
import { accessOn, targetOf } from '../code/value-uses.js';
import type { SourceFile } from '../file/source-file.js';
import { functionBehind, originOf } from '../modules/imports.js';
import { isWrite } from '../scopes/references.js';
import { hookCalledBy } from '../values/hook-names.js';
import { readsOf } from '../values/uses.js';
import type { Effect } from './effects.js';

/** The names of the functions and methods that end one. */
const ENDINGS = {
  interval: ['clearInterval', 'clearTimeout'],
  observer: ['disconnect', 'unobserve'],
  signal: ['abort'],
};

type Kind = keyof typeof ENDINGS;
type Start = CallExpression | NewExpression;

export const OBSERVERS = ['IntersectionObserver', 'MutationObserver', 'PerformanceObserver', 'ResizeObserver'];

/** Whether the expression is that global, also as a member of `window`. */
export function isGlobalNamed(file: SourceFile, node: Node, name: string): boolean {
  const origin = originOf(file, node);
  return origin?.module === null && origin.path.join('.').replace(/^(?:window|globalThis|self)\./, '') === name;
}

/** What one use does with a handle. Code that is given the handle may end it. */
function effectOfUse(use: Node, kind: Kind): 'ends' | 'escapes' | null {
  const value = withBranching(use);
  const member = accessOn(value);
  if (member) return ENDINGS[kind].includes(memberName(member) ?? '') ? (callOf(member) ? 'ends' : 'escapes') : null;
  const parent = value.parent as Node;
  if (parent.type === 'CallExpression' && ENDINGS[kind].includes(lastName(parent.callee) ?? '')) return 'ends';
  const isOnlyTested =
    /^(?:(?:Unary|Binary)Expression|ExpressionStatement)$/.test(parent.type) || value.role === 'test';
  return isOnlyTested ? null : 'escapes';
}

/** Whether it is a ref of the component whose handle nothing ends, and that no other code gets. */
function isIdleRef(file: SourceFile, ref: Node, kind: Kind): boolean {
  const binding = ref.type === 'Identifier' ? file.scopes.resolve(ref) : null;
  if (!binding?.init || hookCalledBy(file, unwrap(binding.init)) !== 'useRef') return false;
  return binding.references.every((use) => {
    const current = accessOn(use);
    return current !== null && (isWrite(current) || effectOfUse(current, kind) === null);
  });
}

function callbackOf(file: SourceFile, { arguments: [first] }: Start): Node | null {
  return functionBehind(file, first);
}

/** Whether the callback of an interval clears an interval, as one does that waits for something. */
export function endsItself(file: SourceFile, interval: CallExpression): boolean {
  const own = callbackOf(file, interval);
  return own !== null && file.scopes.identifiersNamed('clearInterval', own).length > 0;
}

/**
 * Whether nothing can end what `start` gives once the effect is over. An ending counts in any function but the effect's
 * own body and the handle's own callback, since there are many ways to hand a function to the cleanup.
 */
export function isNeverEnded(file: SourceFile, { callback }: Effect, start: Start, kind: Kind): boolean {
  const value = withBranching(start);
  const target = targetOf(value);
  if (!target) return value === callback.body || effectOfUse(start, kind) === null;
  if (target.type === 'MemberExpression') return isIdleRef(file, target.object, kind);
  const binding = target.type === 'Identifier' ? file.scopes.resolve(target) : null;
  if (!binding) return false;
  const own = callbackOf(file, start);
  return readsOf(binding).every((use) => {
    const does = effectOfUse(use, kind);
    return does === 'ends' ? [callback, own].includes(enclosingFunction(use) ?? callback) : does === null;
  });
}

/** What the observer is told to watch, at once or through its variable. Null stands for what cannot be told. */
export function observedBy(file: SourceFile, { callback }: Effect, observer: NewExpression): (Expression | null)[] {
  const holder = targetOf(withBranching(observer));
  const name = holder && dottedName(holder);
  return file.scopes.identifiersNamed('observe', callback).flatMap(({ parent }) => {
    const object = parent.type === 'MemberExpression' ? parent.object : null;
    if (object !== observer && (object === null || name === null || dottedName(object) !== name)) return [];
    const target = callOf(parent)?.arguments[0];
    return [target && target.type !== 'SpreadElement' ? target : null];
  });
}
