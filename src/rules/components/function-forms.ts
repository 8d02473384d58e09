// Rewrites a function as a declaration, an arrow or a function expression, where that keeps its behaviour.
import { enclosingFunction, isFunction } from '../../analysis/code/ancestors.js';
import type { FunctionComponent } from '../../analysis/components/component.js';
import { placeOf } from '../../analysis/components/place.js';
import { dependsOnForm } from '../../analysis/functions/function-form.js';
import { indentStep, usesSemicolons } from '../../analysis/layout/code-style.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import type { FunctionNode, Node } from '../../syntax/nodes.js';
import { replace, type Edit } from '../edit.js';
import { reindented } from '../reindent.js';

export type Form = 'function-declaration' | 'arrow-function' | 'function-expression';

export function formOf({ type }: FunctionNode): Form {
  if (type === 'FunctionDeclaration') return 'function-declaration';
  return type === 'FunctionExpression' ? 'function-expression' : 'arrow-function';
}

const MODERN_SYNTAX = [
  'JSXElement',
  'JSXFragment',
  'ImportDeclaration',
  'ExportNamedDeclaration',
  'ExportDefaultDeclaration',
  'ExportAllDeclaration',
  'TSExportAssignment',
  'TSImportEqualsDeclaration',
] as const;

/** A file that is written in ES5 stays so. */
const keywordFor = ({ tree }: SourceFile): string =>
  MODERN_SYNTAX.some((type) => tree.has(type)) || tree.all('VariableDeclaration').some(({ kind }) => kind !== 'var')
    ? 'const'
    : 'var';

/** No function may await or yield in its parameters, but the parser lets that pass in some forms. */
const suspendsInParameters = ({ tree, params }: FunctionNode): boolean =>
  params.some((one) =>
    [...tree.within(one, 'AwaitExpression'), ...tree.within(one, 'YieldExpression')].some(
      (use) => (enclosingFunction(use)?.index ?? 0) < one.index,
    ),
  );

/** What stands between the parentheses, with its line breaks, comments and last comma. */
function parameterText({ source, text }: SourceFile, fn: FunctionNode): string {
  const [first, last] = [fn.params[0], fn.params.at(-1)];
  if (!first || !last) return '';
  const open = source.tokenBefore(first);
  const next = source.tokenAfter(last);
  const close = next?.value === ',' ? source.tokenAfter(next) : next;
  return open && close?.value === ')' ? text.slice(open.end, close.start) : text.slice(first.start, last.end);
}

/** An arrow's expression becomes a `return`, one level deeper than the function. */
function bodyText(file: SourceFile, { body, start }: FunctionNode): string {
  if (body.type === 'BlockStatement') return body.raw;
  const { source } = file;
  const outer = source.indentAt(start);
  const inner = outer + file.fact(indentStep);
  const span = source.withParentheses(body);
  const returned = reindented(file, span, source.indentAt(span.start), inner);
  return `{\n${inner}return ${returned}${file.fact(usesSemicolons) ? ';' : ''}\n${outer}}`;
}

/** The function in the given form. Only a declaration shows the name. */
function functionText(file: SourceFile, fn: FunctionNode, form: Form, name: string): string {
  const signature = `${fn.typeParameters?.raw ?? ''}(${parameterText(file, fn)})${fn.returnType?.raw ?? ''}`;
  const start = fn.async ? 'async ' : '';
  if (form === 'arrow-function') return `${start}${signature} => ${bodyText(file, fn)}`;
  const named = form === 'function-declaration' ? ` ${name}` : '';
  return `${start}function${fn.generator ? '*' : ''}${named}${signature} ${bodyText(file, fn)}`;
}

/** A statement that ends in an expression gets a semicolon where the file uses them, or what follows could continue it. */
function terminator(file: SourceFile, statement: Node): string {
  const { source } = file;
  const next = source.tokenAfter(statement);
  if (next?.value === ';') return '';
  if (statement.raw.endsWith(';') || file.fact(usesSemicolons)) return ';';
  if (!next || next.value === '}') return '';
  return source.line(next.start) === source.line(statement.end) || /^[([`+\-/<*]/.test(next.value) ? ';' : '';
}

const holdsDeclarations = ({ type }: Node): boolean =>
  type === 'Program' || type === 'BlockStatement' || type === 'ExportNamedDeclaration' || type === 'TSModuleBlock';

/** Whether a use may be evaluated before the definition is reached, and so relies on a declaration being hoisted. */
function mayRunBefore(file: SourceFile, use: Node, definition: FunctionNode): boolean {
  if (use.start > definition.start || use.role === 'local') return false;
  const home = enclosingFunction(definition);
  for (let fn = enclosingFunction(use); fn && fn !== home; fn = enclosingFunction(fn)) {
    const { kind } = placeOf(fn);
    if ((kind !== 'argument' && kind !== 'invoked') || file.components.definedBy(fn)) return false;
  }
  return true;
}

function fromDeclaration(file: SourceFile, { node, binding }: FunctionComponent, form: Form): Edit | null {
  if (!binding || !holdsDeclarations(node.parent) || binding.declarations.length > 1 || !binding.isConstant)
    return null;
  if (binding.references.some((use) => mayRunBefore(file, use, node))) return null;
  const value = functionText(file, node, form, binding.name);
  return replace(node, `${file.fact(keywordFor)} ${binding.name} = ${value}${terminator(file, node)}`);
}

function fromVariable(file: SourceFile, { node, binding }: FunctionComponent, form: Form): Edit | null {
  const { parent } = node;
  if (!binding || parent.type !== 'VariableDeclarator' || parent.id.type !== 'Identifier') return null;
  const statement = parent.parent;
  const value = functionText(file, node, form, binding.name);
  const isAlone = statement.declarations.length === 1 && holdsDeclarations(statement.parent);
  if (form !== 'function-declaration') {
    if (!isAlone) return replace(node, value);
    return replace(statement, `${statement.kind} ${parent.id.raw} = ${value}${terminator(file, statement)}`);
  }
  // A `var` in a block is visible outside it, and a function declaration is not.
  const keepsScope =
    statement.kind !== 'var' || statement.parent.type !== 'BlockStatement' || isFunction(statement.parent.parent);
  const fits = isAlone && keepsScope && !parent.id.typeAnnotation && binding.declarations.length === 1;
  return fits ? replace(statement, value) : null;
}

/** The edit that gives the component that form; null where none keeps its behaviour. */
export function rewriteAs(file: SourceFile, component: FunctionComponent, form: Form, isNamed: boolean): Edit | null {
  const fn = component.node;
  if ((fn.type === 'FunctionExpression' && fn.id) || suspendsInParameters(fn)) return null;
  // Flow's `component` and `hook` have no other form.
  if (fn.type === 'FunctionDeclaration' && /^(?:component|hook)/.test(fn.raw)) return null;
  if (form === 'arrow-function') {
    // In a file with JSX, `<T>(…) => …` reads as a tag.
    const [first, second] = fn.typeParameters?.params ?? [];
    if (fn.generator || (first && !second && !first.constraint)) return null;
  }
  if ((form === 'arrow-function' || fn.type === 'ArrowFunctionExpression') && dependsOnForm(file, fn)) return null;
  if (fn.type === 'FunctionDeclaration') return fromDeclaration(file, component, form);
  if (isNamed) return fromVariable(file, component, form);
  const text = functionText(file, fn, form, '');
  const isOperand =
    fn.parent.type === 'LogicalExpression' || (fn.role === 'expression' && fn.parent.type.startsWith('TS'));
  return replace(fn, form === 'arrow-function' && isOperand && !file.source.isParenthesized(fn) ? `(${text})` : text);
}
