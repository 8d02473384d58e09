// The calls that set state: of a setter from `useState`, or of a local function that leads to one.
import type { CallExpression, FunctionNode, Node } from '../../syntax/nodes.js';
import { enclosingFunction } from '../code/ancestors.js';
import { targetOf } from '../code/value-uses.js';
import { mayPrecede } from '../control-flow/order.js';
import type { SourceFile } from '../file/source-file.js';
import { traced, whole } from '../hooks/results/parts.js';
import { callsOfHook, EFFECT_HOOKS, hookCalledBy, hookTaking } from './hook-names.js';
import { isRenderFunction } from './render-functions.js';
import { usesOf, type Holder } from './uses.js';

export interface SettingCall {
  readonly call: CallExpression;
  /** The local function that is called; null for the setter itself. */
  readonly through: FunctionNode | null;
}

export interface StateSetting {
  /** By function, the calls in its own body that may set state, in source order. */
  readonly calls: ReadonlyMap<FunctionNode, readonly SettingCall[]>;
  /** Those functions that are the callback of an effect, each with the call of the effect hook. */
  readonly effects: readonly { readonly fn: FunctionNode; readonly effect: CallExpression }[];
}

function settersIn(file: SourceFile): Holder[] {
  return callsOfHook(file, 'useState').flatMap((call) => {
    const pair = targetOf(call);
    const name = pair?.type === 'ArrayPattern' ? pair.elements[1] : null;
    return (name?.type === 'Identifier' && file.scopes.resolve(name)) || [];
  });
}

/** The call of `useState` in `owner` whose setter is certain to be called here. */
export function stateSetBy(file: SourceFile, { callee }: CallExpression, owner: FunctionNode): Node | null {
  const { node, path } = traced(file, whole(callee), owner);
  return hookCalledBy(file, node) === 'useState' && path[0] === '1' ? node : null;
}

function findSetting(file: SourceFile): StateSetting {
  const calls = new Map<FunctionNode, SettingCall[]>();
  const effects: { fn: FunctionNode; effect: CallExpression }[] = [];
  const seen = new Set<Holder>();
  const pending: FunctionNode[] = [];
  const add = (use: Node, through: FunctionNode | null): void => {
    const call = use.parent;
    if (call?.type !== 'CallExpression') return;
    const fn = use.role === 'callee' ? enclosingFunction(call) : null;
    if (!fn) {
      if (through && EFFECT_HOOKS.includes(hookTaking(file, use) ?? '')) effects.push({ fn: through, effect: call });
    } else if (!calls.get(fn)?.push({ call, through })) {
      calls.set(fn, [{ call, through }]);
      pending.push(fn);
    }
  };
  for (const setter of settersIn(file)) for (const use of usesOf(file, setter, seen)) add(use, null);
  for (let fn = pending.pop(); fn; fn = pending.pop()) {
    if (fn.parent.type === 'JSXExpressionContainer' || isRenderFunction(file, fn)) continue;
    for (const use of usesOf(file, fn, seen)) add(use, fn);
  }
  for (const list of calls.values()) if (list.length > 1) list.sort((a, b) => a.call.index - b.call.index);
  return { calls, effects };
}

export const stateSetting = (file: SourceFile): StateSetting => file.fact(findSetting);

/** Past this many, all that follows in a function counts as waiting. */
const MOST_WAITS = 32;

/** Where an async function waits: at each `await`, and for the items of a `for await`. */
function waitsOf(file: SourceFile, fn: FunctionNode): Node[] {
  const lists = file.tree.within(fn, 'ForOfStatement').flatMap((loop) => (loop.await ? loop.right : []));
  const waits = [...file.tree.within(fn, 'AwaitExpression'), ...lists];
  return waits.filter((wait) => enclosingFunction(wait) === fn).sort((a, b) => a.index - b.index);
}

/** The calls of `fn` that may set state, and that it never waits before. */
export function immediateSettingCalls(file: SourceFile, fn: FunctionNode): readonly SettingCall[] {
  const calls = stateSetting(file).calls.get(fn) ?? [];
  if (fn.generator) return [];
  if (!fn.async) return calls;
  const waits = waitsOf(file, fn);
  const end = waits[MOST_WAITS]?.start ?? fn.end;
  const first = waits.slice(0, MOST_WAITS);
  const follows = (call: Node, wait: Node): boolean => !file.tree.contains(wait, call) && mayPrecede(wait, call);
  return calls.filter(({ call }) => call.end <= end && !first.some((wait) => follows(call, wait)));
}
