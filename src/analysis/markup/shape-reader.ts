// Reads expressions as shapes. A tag is read only as far as it is asked for.
import type {
  CallExpression,
  FunctionNode,
  Identifier,
  JSXAttribute,
  JSXElement,
  JSXFragment,
  JSXIdentifier,
  JSXMemberExpression,
  JSXOpeningElement,
  MemberExpression,
  Node,
} from '../../syntax/nodes.js';
import { isFunction } from '../code/ancestors.js';
import { lastName, memberName, staticString, unwrap } from '../code/expressions.js';
import type { SourceFile } from '../file/source-file.js';
import { returnStatements } from '../functions/returns.js';
import { attributeName, attributeValue } from '../jsx/jsx.js';
import { isMappingCallback } from '../jsx/mappings.js';
import { hostNameOf, keptChildren } from '../jsx/tag-scans.js';
import { importOf, originOf } from '../modules/imports.js';
import type { Binding } from '../scopes/binding.js';
import { readCondition, readTest } from './conditions.js';
import { destructuredProp, omittedProps } from './prop-sources.js';
import {
  choice,
  constant,
  list,
  NOTHING,
  prop,
  SOME_OBJECT,
  tag,
  UNKNOWN,
  UNKNOWN_SPREAD,
  UNKNOWN_TEST,
} from './shapes.js';
import type { Entry, Primitive, Shape, Tag, Test } from './shapes.js';

/** What lies deeper in one expression, or past more returns of one function, is unknown. */
const DEEPEST = 48;

/** These bear neither on nesting nor on accessibility, and are most of all attributes. */
const isIrrelevant = (name: string): boolean =>
  name === 'className' || name === 'style' || name === 'key' || name === 'ref' || name.startsWith('data-');

const NO_NAMES: readonly string[] = [];

class WrittenAttribute {
  readonly kind = 'attribute';
  readonly name: string;
  readonly index: number;
  readonly #reader: ShapeReader;
  readonly #node: JSXAttribute;
  #value: Shape | null = null;

  constructor(reader: ShapeReader, node: JSXAttribute, name: string) {
    this.name = name;
    this.index = node.index;
    this.#reader = reader;
    this.#node = node;
  }

  get value(): Shape {
    if (this.#value) return this.#value;
    const value = attributeValue(this.#node);
    return (this.#value = value ? this.#reader.read(value) : constant(true));
  }
}

class WrittenTag implements Tag {
  readonly kind = 'tag';
  readonly index: number;
  readonly passed = NO_NAMES;
  readonly #reader: ShapeReader;
  readonly #node: JSXOpeningElement;
  #type: Shape | null = null;
  #entries: readonly Entry[] | null = null;
  #children: Shape | null | undefined = undefined;

  constructor(reader: ShapeReader, node: JSXOpeningElement) {
    this.index = node.index;
    this.#reader = reader;
    this.#node = node;
  }

  get type(): Shape {
    if (this.#type) return this.#type;
    const host = hostNameOf(this.#node);
    return (this.#type = host === null ? this.#reader.read(this.#node.name) : constant(host));
  }

  get entries(): readonly Entry[] {
    return (this.#entries ??= this.#entriesBut(isIrrelevant));
  }

  get contentEntries(): readonly Entry[] {
    return this.children ? [] : this.#entriesBut((name) => name !== 'children');
  }

  #entriesBut(isLeftOut: (name: string) => boolean): Entry[] {
    const entries: Entry[] = [];
    for (const entry of this.#node.attributes) {
      if (entry.type === 'JSXSpreadAttribute') {
        const omitted = this.#reader.omittedIn(entry.argument);
        entries.push(omitted ? { kind: 'props', omitted } : UNKNOWN_SPREAD);
        continue;
      }
      const name = attributeName(entry);
      if (!isLeftOut(name)) entries.push(new WrittenAttribute(this.#reader, entry, name));
    }
    return entries;
  }

  get children(): Shape | null {
    if (this.#children === undefined)
      this.#children = this.#node.selfClosing ? null : this.#reader.childrenOf(this.#node.parent);
    return this.#children;
  }
}

export class ShapeReader {
  private readonly file: SourceFile;
  /** The component whose props the shapes refer to. Without one, props and conditions are unknown. */
  private readonly owner: FunctionNode | null;
  private readonly variables = new Map<Binding, Shape>();
  private depth = 0;

  constructor(file: SourceFile, owner: FunctionNode | null) {
    this.file = file;
    this.owner = owner;
  }

  tagOf(node: JSXOpeningElement): Tag {
    return new WrittenTag(this, node);
  }

  omittedIn(props: Node): readonly string[] | null {
    return this.owner && omittedProps(this.file, this.owner, props);
  }

  childrenOf(element: JSXElement | JSXFragment): Shape | null {
    const children = keptChildren(element);
    if (children.length < 2) return children[0] ? this.read(children[0]) : null;
    const items = children.map((child) => this.read(child));
    return list(items, element.index);
  }

  resultOf(fn: FunctionNode): Shape {
    if (fn.body.type !== 'BlockStatement') return this.read(fn.body);
    const returns = returnStatements(fn);
    let rest: Shape = returns.length > DEEPEST ? UNKNOWN : NOTHING;
    for (const statement of returns.slice(0, DEEPEST).reverse()) {
      const returned = statement.argument ? this.read(statement.argument) : NOTHING;
      if (statement.parent === fn.body) rest = returned;
      else
        rest = choice(this.owner ? readCondition(this, statement, fn) : UNKNOWN_TEST, returned, rest, statement.index);
    }
    return rest;
  }

  read(expression: Node): Shape {
    if (this.depth >= DEEPEST) return UNKNOWN;
    this.depth++;
    const shape = this.shapeOf(unwrap(expression));
    this.depth--;
    return shape;
  }

  private test(node: Node): Test {
    return this.owner ? readTest(this, node) : UNKNOWN_TEST;
  }

  private shapeOf(node: Node): Shape {
    switch (node.type) {
      case 'JSXElement':
        return this.tagOf(node.openingElement);
      case 'JSXFragment':
        return this.childrenOf(node) ?? NOTHING;
      case 'JSXText':
        return constant(node.value, node.index);
      case 'Literal':
        return node.kind === 'regex' || node.kind === 'bigint'
          ? UNKNOWN
          : constant(node.value as Primitive, node.index);
      case 'TemplateLiteral':
        return node.expressions.length === 0 ? constant(staticString(node), node.index) : UNKNOWN;
      case 'UnaryExpression':
        if (node.operator === '!') return choice(this.test(node.argument), constant(false), constant(true), node.index);
        return node.operator === '-' && node.argument.type === 'Literal'
          ? constant(-Number(node.argument.value))
          : UNKNOWN;
      case 'BinaryExpression':
        return /^[=!]==?$/.test(node.operator)
          ? choice(this.test(node), constant(true), constant(false), node.index)
          : UNKNOWN;
      case 'Identifier':
      case 'JSXIdentifier':
        return this.variable(node);
      case 'MemberExpression':
      case 'JSXMemberExpression':
        return this.member(node);
      case 'ConditionalExpression':
        return choice(this.test(node.test), this.read(node.consequent), this.read(node.alternate), node.index);
      case 'LogicalExpression': {
        if (node.operator === '&&') return choice(this.test(node.left), this.read(node.right), NOTHING, node.index);
        const left = this.read(node.left);
        return choice({ kind: 'truthy', of: left }, left, this.read(node.right), node.index);
      }
      case 'ArrayExpression':
        // More may be pushed onto it.
        return list([...node.elements.map((item) => (item ? this.read(item) : NOTHING)), UNKNOWN], node.index);
      case 'CallExpression':
        return this.call(node);
      default:
        return isFunction(node) || node.type === 'ObjectExpression' ? SOME_OBJECT : UNKNOWN;
    }
  }

  private variable(node: Identifier | JSXIdentifier): Shape {
    if (node.name === 'undefined') return NOTHING;
    const binding = this.file.scopes.resolve(node);
    if (!binding) return UNKNOWN;
    let shape = this.variables.get(binding);
    if (shape) return shape;
    // A variable that is defined by itself is unknown.
    this.variables.set(binding, UNKNOWN);
    this.variables.set(binding, (shape = this.valueOf(binding, node)));
    return shape;
  }

  private valueOf(binding: Binding, { index, name: text }: Identifier | JSXIdentifier): Shape {
    const taken = this.owner && destructuredProp(this.file, this.owner, binding.identifier);
    if (taken) return binding.isConstant ? prop(taken.name, taken.fallback && this.read(taken.fallback)) : UNKNOWN;
    if (binding.kind === 'parameter') return UNKNOWN;
    const { init } = binding;
    const value = init && binding.isConstant ? this.read(init) : UNKNOWN;
    const mayBeComponent = value.kind === 'unknown' && text.charCodeAt(0) < 97;
    return mayBeComponent ? { kind: 'name', index, text, module: importOf(binding)?.module ?? null } : value;
  }

  private member(node: MemberExpression | JSXMemberExpression): Shape {
    const name = node.type === 'MemberExpression' ? memberName(node) : node.property.name;
    if (name === null) return UNKNOWN;
    if (this.omittedIn(node.object)?.includes(name) === false) return prop(name);
    // A member is a component only as a tag, or where it is chosen as one.
    const mayBeComponent = node.type === 'JSXMemberExpression' || name.charCodeAt(0) < 97;
    if (!mayBeComponent) return UNKNOWN;
    return { kind: 'name', index: node.index, text: node.raw, module: originOf(this.file, node)?.module ?? null };
  }

  private call(call: CallExpression): Shape {
    const callee = unwrap(call.callee);
    if (isFunction(callee)) return this.resultOf(callee);
    const name = lastName(callee);
    const [first] = call.arguments;
    if (callee.raw === 'Boolean' && first) return choice(this.test(first), constant(true), constant(false), call.index);
    if (name === 'createPortal' && first) return tag(UNKNOWN, [], this.read(first), call.index);
    if (name === 'useMemo' && isFunction(first)) return this.resultOf(first);
    const callback = call.arguments.find(isFunction);
    if (!isFunction(callback) || !isMappingCallback(this.file, call, callback)) return UNKNOWN;
    // The list may be empty.
    const test: Test = {
      kind: 'reads',
      of: this.owner && callee.type === 'MemberExpression' ? this.read(callee.object) : UNKNOWN,
    };
    return choice(test, list([this.resultOf(callback)], callback.index), NOTHING, call.index);
  }
}
