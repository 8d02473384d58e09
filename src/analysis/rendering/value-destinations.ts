// What becomes of a value: whether React renders it, and whether other code can tell a falsy one from `false`.
import type { CallExpression, FunctionNode, Identifier, Node } from '../../syntax/nodes.js';
import { enclosingFunction } from '../code/ancestors.js';
import { isRenderName } from '../components/names.js';
import { isWrapper, keyName, lastName, unwrap } from '../code/expressions.js';
import { calledName } from '../hooks/calls.js';
import { attributeName } from '../jsx/jsx.js';
import { listMadeOf } from '../jsx/lists.js';
import { isMappingCallback } from '../jsx/mappings.js';
import { isReactCall } from '../react/react-api.js';
import { isWrite } from '../scopes/references.js';
import type { SourceFile } from '../file/source-file.js';
import { isKnownTruthy } from '../types/inference.js';

export const RENDERED = 1;
/** It reaches code that does more than render it or test it, or a type that need not allow `false`. */
export const OBSERVED = 2;

/** What holds the value, outermost first: a list that has it, or a function that returns it. */
type Holders = readonly ('list' | 'function')[];

const NO_HOLDERS: Holders = [];

/** Whether the holder is a function that returns the value, or lists of it. */
const isReturned = (holders: Holders): boolean => holders.lastIndexOf('function') === 0;

/** Real values pass through a few variables and functions. */
const DEEPEST = 32;

const allowsFalse = (annotation: Node | null): boolean => !annotation || /Node\b/.test(annotation.raw);

const isExported = ({ parent }: Identifier): boolean =>
  (parent.type === 'VariableDeclarator' ? parent.parent : parent).role === 'declaration';

class UseFinder {
  readonly #file: SourceFile;
  /** Whether the value is an element in a list. Unlike a falsy value, it outlasts `filter(Boolean)`. */
  readonly #isElement: boolean;
  readonly #known = new Map<string, number>();
  #depth = 0;

  constructor(file: SourceFile, isElement: boolean) {
    this.#file = file;
    this.#isElement = isElement;
  }

  of(start: Node, holders: Holders): number {
    let observed = 0;
    for (let node = start; ; node = node.parent as Node) {
      const parent = node.parent as Node;
      if (parent.type === 'LogicalExpression') {
        if (node.role === 'right') continue;
        // A list or a function is truthy, so it takes the other way than the value itself.
        if (parent.operator === (holders.length === 0 ? '||' : '&&')) return observed;
        // As the condition of an outer `&&`, it is judged there.
        if (parent.operator === '&&')
          return observed | (this.#once(parent, NO_HOLDERS, () => this.of(parent, NO_HOLDERS)) & OBSERVED);
        if (holders.length === 0) observed = OBSERVED;
      } else if (parent.type === 'ConditionalExpression') {
        if (node.role === 'test') return observed;
      } else if (parent.type === 'SequenceExpression') {
        if (parent.expressions.at(-1) !== node) return observed;
      } else if (!isWrapper(parent)) return observed | this.#receivedBy(parent, node, holders);
    }
  }

  #once(node: Node, holders: Holders, work: () => number): number {
    const key = node.index + holders.join();
    let uses = this.#known.get(key);
    if (uses !== undefined) return uses;
    if (this.#depth >= DEEPEST || holders.length > 4) return OBSERVED;
    this.#known.set(key, 0);
    this.#depth++;
    this.#known.set(key, (uses = work()));
    this.#depth--;
    return uses;
  }

  #receivedBy(parent: Node, node: Node, holders: Holders): number {
    const list = this.#isElement ? listMadeOf(node) : null;
    if (list) return this.#once(list, holders, () => this.of(list, holders));
    switch (parent.type) {
      case 'JSXExpressionContainer': {
        const name = parent.parent.type === 'JSXAttribute' ? attributeName(parent.parent) : 'children';
        if (!holders.includes('function')) return name === 'children' ? RENDERED : OBSERVED;
        // The receiver of a render prop may take a list of elements apart.
        if (this.#isElement) return OBSERVED;
        return isReturned(holders) && isRenderName(name) ? RENDERED | OBSERVED : OBSERVED;
      }
      case 'ArrayExpression':
        return this.#once(parent, holders, () => this.of(parent, ['list', ...holders]));
      case 'VariableDeclarator':
        return parent.id.type === 'Identifier' ? this.#variable(parent.id, holders) : OBSERVED;
      case 'AssignmentExpression': {
        const isPlain = parent.operator === '=' && parent.parent.type === 'ExpressionStatement';
        return isPlain && parent.left.type === 'Identifier' ? this.#variable(parent.left, holders) : OBSERVED;
      }
      case 'ReturnStatement':
      case 'ArrowFunctionExpression': {
        const fn = enclosingFunction(node);
        return fn ? this.#once(fn, holders, () => this.#returnedBy(fn, holders)) : 0;
      }
      case 'CallExpression':
        return this.#inCall(parent, node, holders);
      case 'MethodDefinition':
      case 'PropertyDefinition':
      case 'Property':
        return isReturned(holders) ? this.#method(parent, keyName(parent), holders) : OBSERVED;
      case 'UnaryExpression':
        return parent.operator === '!' ? 0 : OBSERVED;
      default:
        return node.role === 'test' || parent.type === 'ExpressionStatement' ? 0 : OBSERVED;
    }
  }

  #variable(name: Identifier, holders: Holders): number {
    const binding = this.#file.scopes.resolve(name);
    if (!binding) return OBSERVED;
    const { identifier } = binding;
    return this.#once(identifier, holders, () => {
      let uses = isExported(identifier) || !allowsFalse(identifier.typeAnnotation) ? OBSERVED : 0;
      for (const use of binding.references) {
        const own = isWrite(use) ? 0 : this.of(use, holders);
        uses |= own & RENDERED && holders.length === 0 && isKnownTruthy(this.#file, use) ? 0 : own;
      }
      return uses;
    });
  }

  #returnedBy(fn: FunctionNode, holders: Holders): number {
    const typed = allowsFalse(fn.returnType) ? 0 : OBSERVED;
    if (!holders.includes('function') && this.#file.components.definedBy(fn)) return RENDERED | typed;
    if (fn.async || fn.generator) return OBSERVED;
    if (fn.type !== 'FunctionDeclaration') return typed | this.of(fn, ['function', ...holders]);
    return fn.id ? typed | this.#variable(fn.id, ['function', ...holders]) : OBSERVED;
  }

  #inCall(call: CallExpression, node: Node, holders: Holders): number {
    const file = this.#file;
    if (holders[0] !== 'function') {
      const isChild = (call.arguments as readonly Node[]).indexOf(node) > 1 && isReactCall(file, call, 'createElement');
      if (isChild && !holders.includes('function')) return RENDERED;
      return lastName(call.callee) === 'Boolean' ? 0 : OBSERVED;
    }
    const result = holders.slice(1);
    const hook = call.arguments[0] === node ? calledName(file, call) : null;
    if (node.role === 'callee' || hook === 'useMemo') return this.of(call, result);
    if (hook === 'useCallback') return this.of(call, holders);
    return isMappingCallback(file, call, node) ? this.of(call, ['list', ...result]) : OBSERVED;
  }

  /** A function that is a member of a class or an object, whose uses are `this.name`. */
  #method(member: Node, name: string | null, holders: Holders): number {
    const { components, scopes } = this.#file;
    const body = member.parent as Node;
    const owner = components.statefulAround(member)?.node;
    if (name === null || (owner !== body && owner !== body.parent)) return OBSERVED;
    if (name === 'render') return RENDERED;
    let uses = 0;
    for (const { parent, role } of scopes.identifiersNamed(name, body)) {
      if (role !== 'property' || parent.type !== 'MemberExpression') continue;
      if (unwrap(parent.object).type === 'ThisExpression') uses |= this.of(parent, holders);
    }
    return uses;
  }
}

const valueUses = (file: SourceFile): UseFinder => new UseFinder(file, false);
const elementUses = (file: SourceFile): UseFinder => new UseFinder(file, true);

/** What becomes of the expression's value where it is falsy, as a sum of the flags above. */
export const howValueIsUsed = (file: SourceFile, expression: Node): number =>
  file.fact(valueUses).of(expression, NO_HOLDERS);

/** Whether the file shows that React renders the list of elements. */
export const isRenderedList = (file: SourceFile, list: Node): boolean =>
  (file.fact(elementUses).of(list, ['list']) & RENDERED) !== 0;
