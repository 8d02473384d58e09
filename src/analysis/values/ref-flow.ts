// Follows each ref forwards, to the places where a render reads or writes its value.
import type { CallExpression, MemberExpression, Node, ObjectPattern } from '../../syntax/nodes.js';
import { isFunction } from '../code/ancestors.js';
import { keyName, lastName, memberName, unwrap } from '../code/expressions.js';
import { isWrittenOrDeleted, targetOf } from '../code/value-uses.js';
import type { SourceFile } from '../file/source-file.js';
import { functionReturning } from '../functions/returns.js';
import { Binding } from '../scopes/binding.js';
import { callsOfHook, hookCalledBy } from './hook-names.js';
import { isInitialisation, isNullCheck, keepsOneValue, storesLatestValue } from './ref-idioms.js';
import { isGivenAsRef, isRef } from './refs.js';
import { bodyAround, isRenderFunction } from './render-functions.js';
import { callRunning, nextHolder, readsOf, type Holder } from './uses.js';

export type RefAccess = 'read' | 'derived' | 'write' | 'call' | 'pass';

export interface RefIdioms {
  readonly allowLatestValue: boolean;
  readonly allowLazyInit: boolean;
  readonly allowPassing: boolean;
}

/** What is followed: a ref, the value from its `current`, or a function that uses such a value. */
interface Trace {
  readonly kind: 'ref' | 'value' | 'function';
  /** The way to it from the value at hand: keys of objects, and the two steps below. */
  readonly path: readonly string[];
  /** For a value: the `ref.current` that it is. Null for a part of one, which is reported where it is used. */
  readonly read: Node | null;
}

const ITEM = '[]';
const RESULT = '()';
const LONGEST_PATH = 3;
const MOST_TRACES = 32;

const REF: Trace = { kind: 'ref', path: [], read: null };
const FUNCTION: Trace = { kind: 'function', path: [], read: null };
const PART: Trace = { kind: 'value', path: [], read: null };
/** An object or array that holds a value at some depth. Its members may be anything. */
const HOLDS_PART: Trace = { kind: 'value', path: [ITEM], read: null };

/** These only keep or wrap what they are given. */
const KEEPS_ARGUMENTS =
  /^(?:(?:merge|compose|combine)(?:Refs?|Props|EventHandlers)|\w*(?:create|[cC]lone)Element|createPortal|handleSubmit|\w*(?:[dD]ebounce|[tT]hrottle)|Boolean|push|unshift|concat|assign|bind)$/;

class RefFlow {
  /** By start, since a chain such as `ref.current.a()` is one access. */
  readonly accesses = new Map<number, { node: Node; access: RefAccess }>();
  readonly #file: SourceFile;
  readonly #idioms: RefIdioms;
  readonly #pending: { holder: Holder; trace: Trace }[] = [];
  readonly #seen = new Map<Holder, string[]>();

  constructor(file: SourceFile, idioms: RefIdioms) {
    this.#file = file;
    this.#idioms = idioms;
  }

  /** A variable or function is followed once for each kind of trace, and for few of them, which bounds the work. */
  follow(holder: Holder | null, trace: Trace): void {
    if (!holder || trace.path.length > LONGEST_PATH) return;
    if (holder instanceof Binding || isFunction(holder)) {
      const key = `${trace.kind}${trace.read?.index ?? ''}.${trace.path.join('.')}`;
      const keys = this.#seen.get(holder);
      if (keys && (keys.length > MOST_TRACES || keys.includes(key))) return;
      if (!keys?.push(key)) this.#seen.set(holder, [key]);
    }
    this.#pending.push({ holder, trace });
  }

  run(): void {
    for (let next = this.#pending.pop(); next; next = this.#pending.pop()) {
      const { holder, trace } = next;
      if (holder instanceof Binding) for (const read of readsOf(holder)) this.follow(read, trace);
      else this.#step(holder, trace);
    }
  }

  /**
   * An access in a callback is not a fault by itself, but a render must then not call that callback. A callback that only
   * passes a ref on may still be called.
   */
  #found(use: Node, access: RefAccess, place: Node = use): void {
    const body = bodyAround(this.#file, use);
    if (isRenderFunction(this.#file, body)) {
      if (!this.accesses.has(place.start)) this.accesses.set(place.start, { node: place, access });
    } else if (access !== 'pass') {
      this.follow(body, FUNCTION);
    }
  }

  #step(use: Node, trace: Trace): void {
    const parent = use.parent as Node;
    const onward = nextHolder(this.#file, use);
    const isTested = trace.kind === 'value' && use.role === 'left' && parent.type === 'LogicalExpression';
    if (onward && !isTested) return this.follow(onward, trace);
    if (parent.type === 'MemberExpression' && use.role === 'object') return this.#takeMember(parent, trace);
    const target = targetOf(use);
    if (target?.type === 'ObjectPattern') return this.#takeApart(target, trace);
    if (trace.kind === 'value') return this.#useValue(use, trace);
    if (parent.type === 'CallExpression') return this.#call(parent, use, trace);
    const key = target?.type === 'MemberExpression' ? memberName(target) : null;
    if (target?.type === 'MemberExpression' && target.object.type === 'Identifier' && key && key !== 'current') {
      this.#store(this.#file.scopes.resolve(target.object), key, trace);
    } else if (parent.type === 'Property' && use.role === 'value') {
      this.#store(parent.parent, keyName(parent) ?? ITEM, trace);
    } else if (parent.type === 'ArrayExpression') {
      this.#store(parent, ITEM, trace);
    } else {
      const maker = functionReturning(use);
      if (maker && !isRenderFunction(this.#file, maker)) this.#store(maker, RESULT, trace);
    }
  }

  #store(holder: Holder | null, step: string, { kind, path }: Trace): void {
    this.follow(holder, { kind, path: [step, ...path], read: null });
  }

  /** What a member of the value at hand is; null where it has nothing to do with a ref. */
  #memberOf({ kind, path }: Trace, name: string | null, read: Node | null): Trace | null {
    if (path.length > 0) return path[0] === name ? { kind, path: path.slice(1), read: null } : null;
    if (kind === 'ref') return name === 'current' ? { kind: 'value', path, read } : null;
    return kind === 'value' ? PART : null;
  }

  #takeMember(member: MemberExpression, trace: Trace): void {
    const isItem = member.computed && trace.kind === 'ref' && trace.path[0] === ITEM;
    const inner = this.#memberOf(trace, isItem ? ITEM : memberName(member), member);
    if (!inner) return;
    if (!isWrittenOrDeleted(member)) return this.follow(member, inner);
    if (trace.path.length > 0 || (trace.kind === 'ref' && isInitialisation(this.#file, member))) return;
    const isLatest = this.#idioms.allowLatestValue && trace.kind === 'ref' && storesLatestValue(member);
    if (isLatest && isRenderFunction(this.#file, bodyAround(this.#file, member))) return;
    this.#found(member, 'write');
  }

  #takeApart(pattern: ObjectPattern, trace: Trace): void {
    for (const property of pattern.properties) {
      if (property.type !== 'Property') continue;
      const inner = this.#memberOf(trace, keyName(property), null);
      const target = property.value.type === 'AssignmentPattern' ? property.value.left : property.value;
      if (inner && target.type === 'Identifier') this.follow(this.#file.scopes.resolve(target), inner);
      else if (inner && target.type === 'ObjectPattern') this.#takeApart(target, inner);
    }
  }

  #useValue(use: Node, { read }: Trace): void {
    const parent = use.parent as Node;
    if (parent.type === 'ExpressionStatement' || isNullCheck(use)) return;
    const container = parent.type === 'Property' ? parent.parent : parent.type === 'ArrayExpression' ? parent : null;
    const hook = container && hookCalledBy(this.#file, container.parent);
    // A dependency of a memo decides only when the memo is worked out again.
    if (hook === 'useMemo' || hook === 'useCallback') return;
    this.#found(use, read ? 'read' : 'derived', read ?? use);
    if (container && !read) this.follow(container, HOLDS_PART);
  }

  #call(call: CallExpression, use: Node, { kind, path }: Trace): void {
    if (use.role === 'callee' && path[0] === RESULT)
      return this.follow(call, { kind, path: path.slice(1), read: null });
    const hook = hookCalledBy(this.#file, call);
    const isRun = hook ? /^use(?:State|Reducer|Memo)$/.test(hook) : callRunning(use) !== null;
    if (isRun && kind === 'function' && path.length === 0) return this.#found(use, 'call');
    if (hook || isRun || this.#idioms.allowPassing || path.includes(RESULT)) return;
    if (KEEPS_ARGUMENTS.test(lastName(call.callee) ?? '') || isGivenAsRef(call)) return;
    // A render prop that is given a ref attaches it.
    if (kind === 'ref' && (call.parent.role === 'children' || lastName(call.callee) === 'children')) return;
    this.#found(use, 'pass');
  }
}

/** The refs that the file does not make itself. One counts only where its `current` is used. */
function receivedRefs(file: SourceFile, own: ReadonlySet<Node>): Holder[] {
  const refs: Holder[] = [];
  for (const { parent, role } of file.tree.spelled('current')) {
    if (role !== 'property' || parent?.type !== 'MemberExpression') continue;
    const object = unwrap(parent.object);
    const binding = object.type === 'Identifier' ? file.scopes.resolve(object) : null;
    if (binding?.init && own.has(unwrap(binding.init))) continue;
    if (hookCalledBy(file, object) === null && isRef(file, object)) refs.push(binding ?? object);
  }
  return refs;
}

/** The places where a render uses the value of a ref, itself or through a function. */
export function refAccessesInRender(file: SourceFile, idioms: RefIdioms): { node: Node; access: RefAccess }[] {
  const flow = new RefFlow(file, idioms);
  const own = new Set(callsOfHook(file, 'useRef'));
  for (const call of own) {
    if (!idioms.allowLazyInit || !keepsOneValue(file, call)) flow.follow(call, REF);
  }
  for (const ref of receivedRefs(file, own)) flow.follow(ref, REF);
  flow.run();
  return [...flow.accesses.values()];
}
