// The effects that are certain to run again for ever: each run changes state, and that state runs the effect.
import type { CallExpression, Expression, FunctionNode, Node } from '../../syntax/nodes.js';
import { isFunction } from '../code/ancestors.js';
import { memberName, unwrap, withWrappers } from '../code/expressions.js';
import { frequencyOf } from '../control-flow/control-flow.js';
import type { SourceFile } from '../file/source-file.js';
import { resultsOf } from '../hooks/results/hook-code.js';
import { newValueAt, type NewValue } from '../hooks/results/new-values.js';
import { traced, whole } from '../hooks/results/parts.js';
import { resolveAlias } from '../modules/imports.js';
import { mayBeCompiled } from '../react/react-compiler.js';
import { hookCalledBy, hookTaking } from '../values/hook-names.js';
import { immediateSettingCalls, stateSetBy, stateSetting, type SettingCall } from '../values/setters.js';
import type { Effect } from './effects.js';

/** Why the effect runs after the render that it causes. */
export type Trigger =
  | { readonly kind: 'noList' }
  | { readonly kind: 'state' | 'derived'; readonly dependency: Node }
  | { readonly kind: 'newValue'; readonly dependency: Node; readonly value: NewValue };

export interface Loop {
  /** The call in the effect's own body, and the call of the setter that it is or leads to. */
  readonly call: CallExpression;
  readonly setter: CallExpression;
  readonly trigger: Trigger;
}

/** Real code chains a few memos. */
const MOST_MEMOS = 3;

function listOf(call: CallExpression): Node[] {
  const list = call.arguments[1] && unwrap(call.arguments[1]);
  return list?.type === 'ArrayExpression' ? list.elements.filter((one) => one !== null) : [];
}

/** Whether the value always differs from the one that `isOld` stands for: `n + 1`, `!on` or `rows.concat(row)`. */
function stepsOn(value: Node, isOld: (node: Node) => boolean): boolean {
  if (value.type === 'UnaryExpression') return value.operator === '!' && isOld(value.argument);
  if (value.type === 'CallExpression') {
    const callee = unwrap(value.callee);
    return callee.type === 'MemberExpression' && memberName(callee) === 'concat' && isOld(callee.object);
  }
  if (value.type !== 'BinaryExpression' || (value.operator !== '+' && value.operator !== '-')) return false;
  const isStep = (node: Node): boolean => node.type === 'Literal' && Boolean(node.value);
  const { left, right, operator } = value;
  return (isOld(left) && isStep(right)) || (operator === '+' && isStep(left) && isOld(right));
}

/** One piece of state, and what an effect does with it. */
class StateLoop {
  readonly #file: SourceFile;
  readonly #effect: Effect;
  /** The call of `useState`. */
  readonly #state: Node;

  constructor(file: SourceFile, effect: Effect, state: Node) {
    this.#file = file;
    this.#effect = effect;
    this.#state = state;
  }

  readonly #isState = (expression: Node): boolean => {
    const { node, path } = traced(this.#file, whole(expression), this.#effect.owner);
    return node === this.#state && path.length === 1 && path[0] === '0';
  };

  /** Whether the value is the state, or a memo that makes something new whenever the state changes. */
  #follows(expression: Node, memos = MOST_MEMOS): boolean {
    if (this.#isState(expression)) return true;
    const file = this.#file;
    const { node, path } = traced(file, whole(expression), this.#effect.owner);
    if (memos === 0 || path.length > 0 || node.type !== 'CallExpression') return false;
    const hook = hookCalledBy(file, node);
    const callback = node.arguments[0] && unwrap(node.arguments[0]);
    const makesNew =
      hook === 'useCallback' || (hook === 'useMemo' && isFunction(callback) && this.#returnsNew(callback));
    return makesNew && listOf(node).some((one) => this.#follows(one, memos - 1));
  }

  #returnsNew(fn: FunctionNode, isOld: (node: Node) => boolean = () => false): boolean {
    const results = resultsOf(fn).map((result) => traced(this.#file, whole(result), fn));
    return (
      results.length > 0 &&
      results.every((part) => newValueAt(this.#file, part, fn) || (part.path.length === 0 && stepsOn(part.node, isOld)))
    );
  }

  /** Whether `argument`, which stands in `fn`, changes the state on every run. */
  isChangedBy(argument: Node, fn: FunctionNode): boolean {
    const file = this.#file;
    const { owner } = this.#effect;
    const { node: value, path } = traced(file, whole(argument), owner);
    if (isFunction(value)) {
      const [old] = value.params;
      const binding = old?.type === 'Identifier' ? file.scopes.resolve(old) : null;
      const isOld = (node: Node): boolean => node.type === 'Identifier' && file.scopes.resolve(node) === binding;
      return this.#returnsNew(value, (node) => binding?.isConstant === true && isOld(unwrap(node)));
    }
    if (newValueAt(file, whole(argument), fn)) return true;
    // A memoized function may hold the values of an earlier render.
    const memo = hookTaking(file, fn) === 'useCallback' ? withWrappers(fn).parent : null;
    if (memo && !this.#follows(memo)) return false;
    if (path.length === 0 && stepsOn(value, this.#isState)) return true;
    const found = newValueAt(file, whole(argument), owner);
    return found !== null && found.made !== 'function' && !mayBeCompiled(file);
  }

  trigger(): Trigger | null {
    const { call, owner } = this.#effect;
    if (call.arguments.length === 1) return { kind: 'noList' };
    const list = listOf(call);
    const dependency = list.find((one) => this.#follows(one));
    if (dependency) return { kind: this.#isState(dependency) ? 'state' : 'derived', dependency };
    for (const one of list) {
      const value = newValueAt(this.#file, whole(one), owner);
      if (value) return mayBeCompiled(this.#file) ? null : { kind: 'newValue', dependency: one, value };
    }
    return null;
  }
}

/** `within` is the function that calls the setter. */
type CertainCall = Omit<Loop, 'trigger'> & { readonly within: FunctionNode };

/** The calls of setters that every run of `fn` makes at once, by itself or through one function of the component. */
function certainCalls(file: SourceFile, fn: FunctionNode): CertainCall[] {
  const certainIn = (one: FunctionNode): SettingCall[] =>
    immediateSettingCalls(file, one).filter(({ call }) => frequencyOf(file, call) === 'once');
  return certainIn(fn).flatMap(({ call, through }) => {
    if (!through) return [{ call, setter: call, within: fn }];
    const callee = resolveAlias(file, call.callee as Expression);
    if (callee.type === 'ConditionalExpression' || callee.type === 'LogicalExpression') return [];
    return certainIn(through).flatMap((inner) => (inner.through ? [] : { call, setter: inner.call, within: through }));
  });
}

/** The first loop of an effect. */
export function loopOf(file: SourceFile, effect: Effect): Loop | null {
  const { call: hook, callback, owner } = effect;
  if (hook.arguments.length > 1 && listOf(hook).length === 0) return null;
  for (const { call, setter, within } of certainCalls(file, callback)) {
    const state = stateSetBy(file, setter, owner);
    const [argument] = setter.arguments;
    if (!state || !argument) continue;
    const loop = new StateLoop(file, effect, state);
    const trigger = loop.isChangedBy(argument, within) ? loop.trigger() : null;
    if (!trigger) continue;
    // Another call may put the old value back before React renders.
    const calls = [callback, within].flatMap((fn) => stateSetting(file).calls.get(fn) ?? []);
    const isAlone = calls.every((other) => other.call === setter || stateSetBy(file, other.call, owner) !== state);
    if (isAlone) return { call, setter, trigger };
  }
  return null;
}
