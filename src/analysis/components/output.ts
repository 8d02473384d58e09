// What a function returns, as far as it tells a component from other functions.
import type { CallExpression, Expression, FunctionNode, Identifier } from '../../syntax/nodes.js';
import { isFunction } from '../code/ancestors.js';
import { branchesOf, lastName, unwrap } from '../code/expressions.js';
import { isJsx } from '../jsx/jsx.js';
import { isReactCall } from '../react/react-api.js';
import { returnedExpressions } from '../functions/returns.js';
import type { Binding } from '../scopes/binding.js';
import type { SourceFile } from '../file/source-file.js';

/** JSX or a `createElement` call, written out or held in a variable. */
export const ELEMENT = 1;
/** Something made of elements: a list of them, a portal, a clone. */
export const MARKUP = 2;
export const NULL = 4;
/** What React cannot render: an object literal, a function, a class. */
export const DATA = 8;
/** Any other value. */
export const OTHER = 16;

/** Real code passes a result through a few variables and callbacks, not through dozens. */
const DEEPEST = 8;

const MAKES_MARKUP: ReadonlySet<string | null> = new Set(['createPortal', 'cloneElement']);
const RETURNS_CALLBACK_RESULTS: ReadonlySet<string | null> = new Set(['map', 'flatMap', 'from', 'useMemo']);

const asMarkup = (output: number): number => (output & (ELEMENT | MARKUP) ? MARKUP : OTHER);

class OutputReader {
  private readonly file: SourceFile;
  private seen: Set<Binding> | null = null;

  constructor(file: SourceFile) {
    this.file = file;
  }

  ofFunction(fn: FunctionNode, depth: number): number {
    let output = 0;
    for (const returned of returnedExpressions(fn)) output |= this.ofExpression(returned, depth);
    return output;
  }

  private ofExpression(expression: Expression, depth: number): number {
    if (isJsx(expression)) return ELEMENT;
    if (depth > DEEPEST) return OTHER;
    let output = 0;
    for (const branch of branchesOf(expression)) output |= this.ofBranch(branch, depth + 1);
    return output;
  }

  private ofBranch(node: Expression, depth: number): number {
    switch (node.type) {
      case 'JSXElement':
      case 'JSXFragment':
        return ELEMENT;
      case 'Literal':
        return node.kind === 'null' ? NULL : OTHER;
      case 'ObjectExpression':
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
      case 'ClassExpression':
        return DATA;
      case 'ArrayExpression':
        return node.elements.some(isJsx) ? MARKUP : OTHER;
      case 'CallExpression':
        return this.ofCall(node, depth);
      case 'Identifier':
        return this.ofVariable(node, depth);
      default:
        return OTHER;
    }
  }

  private ofCall(call: CallExpression, depth: number): number {
    if (isReactCall(this.file, call, 'createElement')) return ELEMENT;
    const name = lastName(call.callee);
    if (MAKES_MARKUP.has(name)) return MARKUP;
    const callback = RETURNS_CALLBACK_RESULTS.has(name) ? call.arguments.find(isFunction) : unwrap(call.callee);
    return isFunction(callback) ? asMarkup(this.ofFunction(callback, depth)) : OTHER;
  }

  private ofVariable(identifier: Identifier, depth: number): number {
    const binding = identifier.name === 'undefined' ? null : this.file.scopes.resolve(identifier);
    if (binding?.declaration.type !== 'VariableDeclarator') return OTHER;
    if ((this.seen ??= new Set()).has(binding)) return 0;
    this.seen.add(binding);
    const first = binding.init ? this.ofExpression(binding.init, depth) : OTHER;
    if (first === ELEMENT) return ELEMENT;
    let output = first;
    for (const { parent } of binding.kind === 'const' ? [] : binding.writes) {
      if (parent.type === 'AssignmentExpression') output |= this.ofExpression(parent.right, depth);
    }
    return asMarkup(output);
  }
}

/** The kinds of value that a function can return, as a sum of the flags above; 0 where it returns none. */
export const outputOf = (file: SourceFile, fn: FunctionNode): number => new OutputReader(file).ofFunction(fn, 0);

/** Whether some branch of the function returns JSX or a `createElement` call. */
export const returnsElement = (file: SourceFile, fn: FunctionNode): boolean => (outputOf(file, fn) & ELEMENT) !== 0;
