// Follows an object through variables, destructuring and local functions, to find which of its members are read.
import type { CallExpression, Identifier, Node, ObjectPattern } from '../../syntax/nodes.js';
import { closest, isFunction } from '../code/ancestors.js';
import { instanceMember } from '../components/members.js';
import { isHookName } from '../components/names.js';
import { keyName, lastName, memberName, staticString, unwrap, withWrappers } from '../code/expressions.js';
import { functionBehind, originOf, resolveAlias } from '../modules/imports.js';
import { parametersOf } from '../functions/parameters.js';
import type { Binding } from '../scopes/binding.js';
import type { SourceFile } from '../file/source-file.js';
import { targetOf } from '../code/value-uses.js';

/** An expression that has the value, or a pattern that receives it. */
export interface Holder {
  readonly node: Node;
  readonly isPattern: boolean;
  /** False where it may hold something else: a default, another branch, or the argument of another call. */
  readonly certain: boolean;
}

export interface Read {
  /** Null where it is computed at run time. */
  readonly name: string | null;
  /** The name after the dot, or the property of a pattern. */
  readonly node: Node;
  readonly certain: boolean;
  /** Where the member's value goes. */
  readonly holder: Holder | null;
}

export interface Reads {
  readonly list: readonly Read[];
  /** Whether all its members are taken at once: by a spread in an element, a rest pattern or a computed name. */
  readonly spread: boolean;
  /** Whether it is an argument of a function that cannot be followed. */
  readonly passed: boolean;
  /** Whether such a function is imported, so that it may read any member. */
  readonly passedToImport: boolean;
  /** Whether it is stored, returned or given to an element, so that any code may get it. */
  readonly escapes: boolean;
}

const ELEMENT_FACTORIES: ReadonlySet<string | null> = new Set(['createElement', 'cloneElement']);

/** Hooks that keep their argument for later. */
const STORES: ReadonlySet<string | null> = new Set(['useRef', 'useState']);

function calledFunction(file: SourceFile, call: CallExpression): Node | null {
  const callee = resolveAlias(file, call.callee);
  if (callee.type !== 'MemberExpression') return functionBehind(file, callee);
  const owner = unwrap(callee.object).type === 'ThisExpression' ? file.components.statefulAround(callee)?.node : null;
  if (!owner) return null;
  const name = memberName(callee);
  return name === null ? null : (instanceMember(owner, name)?.fn ?? null);
}

const readsEveryMember = ({ raw }: Node): boolean =>
  raw === 'Object.values' || raw === 'Object.entries' || raw === 'JSON.stringify';

const isDependencyList = ({ parent, role }: Node): boolean =>
  role === 'arguments' && parent?.type === 'CallExpression' && isHookName(lastName(parent.callee));

/** The offset from which a variable may hold something other than its first value. */
function firstChange(binding: Binding): number {
  if (binding.kind === 'const') return Infinity;
  if (binding.declarations.length > 1) return 0;
  const [write] = binding.writes;
  return write ? (closest(write, (node) => node.type === 'AssignmentExpression') ?? write).end : Infinity;
}

class ReadFinder implements Reads {
  readonly list: Read[] = [];
  spread = false;
  passed = false;
  passedToImport = false;
  escapes = false;
  readonly #file: SourceFile;
  #pending: Holder[] = [];
  /** What comes back from a function that takes the object. It may be the object, with defaults filled in. */
  readonly #results: Holder[] = [];
  readonly #seen = new Set<Node>();

  constructor(file: SourceFile, holders: readonly Holder[]) {
    this.#file = file;
    this.#follow(holders);
    // A result is more often a part of the object than all of it, so where it goes says nothing of the whole.
    const { escapes, passedToImport } = this;
    this.#follow(this.#results);
    this.escapes = escapes;
    this.passedToImport = passedToImport;
  }

  #follow(holders: readonly Holder[]): void {
    this.#pending = [...holders];
    for (const { node, isPattern, certain } of this.#pending) {
      if (!isPattern) this.#use(withWrappers(node), certain);
      else if (!this.#seen.has(node)) this.#receive(node, certain);
    }
  }

  #flowsTo(node: Node, isPattern: boolean, certain: boolean): void {
    this.#pending.push({ node, isPattern, certain });
  }

  #receive(pattern: Node, certain: boolean): void {
    this.#seen.add(pattern);
    if (pattern.type === 'Identifier') this.#variable(pattern, certain);
    else if (pattern.type === 'ObjectPattern') this.#destructure(pattern, certain);
    else if (pattern.type === 'AssignmentPattern') this.#flowsTo(pattern.left, true, false);
    else this.escapes = true;
  }

  #variable(name: Identifier, certain: boolean): void {
    const binding = this.#file.scopes.resolve(name);
    if (!binding) return;
    const changed = firstChange(binding);
    for (const reference of binding.references) this.#flowsTo(reference, false, certain && reference.start < changed);
  }

  #destructure(pattern: ObjectPattern, certain: boolean): void {
    for (const part of pattern.properties) {
      const name = part.type === 'Property' ? keyName(part) : null;
      if (name === null) this.spread = true;
      if (part.type === 'RestElement') this.#flowsTo(part.argument, true, certain);
      else this.list.push({ name, node: part, certain, holder: { node: part.value, isPattern: true, certain } });
    }
  }

  #use(value: Node, certain: boolean): void {
    const { role } = value;
    const parent = value.parent as Node;
    switch (parent.type) {
      case 'MemberExpression':
      case 'JSXMemberExpression': {
        if (role !== 'object') return;
        const name = parent.type === 'MemberExpression' ? memberName(parent) : parent.property.name;
        if (name === null) this.spread = true;
        this.list.push({ name, node: parent.property, certain, holder: { node: parent, isPattern: false, certain } });
        return;
      }
      case 'VariableDeclarator':
        return this.#flowsTo(parent.id, true, certain);
      case 'AssignmentExpression':
      case 'AssignmentPattern':
        if (role === 'right') this.#flowsTo(parent.left, true, false);
        return;
      case 'ConditionalExpression':
      case 'LogicalExpression':
        if (role !== 'test') this.#flowsTo(parent, false, false);
        return;
      case 'CallExpression':
        if (role === 'arguments') this.#argument(parent, value);
        return;
      case 'JSXSpreadAttribute':
        this.spread = true;
        return;
      case 'SpreadElement':
        if (parent.parent.type === 'ObjectExpression') this.#flowsTo(parent.parent, false, false);
        else this.escapes = true;
        return;
      case 'BinaryExpression':
        if (parent.operator === 'in' && role === 'right') this.#namedBy(parent.left);
        return;
      case 'ArrayExpression':
        if (!isDependencyList(parent)) this.escapes = true;
        return;
      case 'ExpressionStatement':
      case 'IfStatement':
      case 'UnaryExpression':
      case 'TSTypeQuery':
        return;
      default:
        this.escapes = true;
    }
  }

  /** A string such as `'onClick'` or `'user.name'` beside the object. */
  #namedBy(node: Node): void {
    const name = staticString(node)?.split(/[.[]/, 1)[0];
    if (name) this.list.push({ name, node, certain: false, holder: null });
  }

  #argument(call: CallExpression, argument: Node): void {
    if (call.callee.type === 'Super') return;
    const place = (call.arguments as readonly Node[]).indexOf(argument);
    const fn = calledFunction(this.#file, call);
    if (isFunction(fn)) {
      const parameter = parametersOf(fn)[place];
      if (parameter) return this.#flowsTo(parameter, true, false);
    }
    if (place === 1 && ELEMENT_FACTORIES.has(lastName(call.callee))) this.spread = true;
    if (readsEveryMember(call.callee) || STORES.has(lastName(call.callee))) this.escapes = true;
    this.passed = true;
    // As in `get(props, 'title')` and `pick(props, ['id', 'title'])`.
    const next = call.arguments[place + 1];
    const keys = next?.type === 'ArrayExpression' ? next.elements : [next];
    for (const key of keys) if (key) this.#namedBy(key);
    const namesKeys = keys.some((key) => staticString(key) !== null);
    if (!namesKeys && originOf(this.#file, call.callee)?.module) this.passedToImport = true;
    const target = targetOf(call);
    if (target) this.#results.push({ node: target, isPattern: true, certain: false });
  }
}

export const readsOf = (file: SourceFile, holders: readonly Holder[]): Reads => new ReadFinder(file, holders);
