// The functions that React runs to render: components and hooks.
import type { FunctionNode, Node } from '../../syntax/nodes.js';
import { enclosingFunction, isFunction } from '../code/ancestors.js';
import { callOf, withWrappers } from '../code/expressions.js';
import { hasDirective } from '../code/prologue.js';
import { remembered } from '../file/remembered.js';
import type { SourceFile } from '../file/source-file.js';
import { mayCallHooks } from '../hooks/callers.js';
import type { Binding } from '../scopes/binding.js';
import { hookNames, hookTaking } from './hook-names.js';
import { writesJsx } from './value-scans.js';

/** The functions that call a hook in their own body. */
export function hookCallers(file: SourceFile): ReadonlySet<FunctionNode> {
  const callers = new Set<FunctionNode>();
  for (const call of file.fact(hookNames).keys()) {
    const fn = enclosingFunction(call);
    if (fn) callers.add(fn);
  }
  return callers;
}

/** The directives by which a function asks for the React Compiler. */
export const OPT_INS = ['use memo', 'use forget'];

const asksForCompiler = ({ tree, body }: FunctionNode): boolean =>
  OPT_INS.some((directive) => tree.spells(directive) && hasDirective(body, directive));

function isComponentOrHook(file: SourceFile, fn: FunctionNode): boolean {
  const callsHooks = file.fact(hookCallers).has(fn);
  if (!callsHooks && (fn.parent.type === 'JSXExpressionContainer' || hookTaking(file, fn))) return false;
  if (!callsHooks && !writesJsx(fn)) return asksForCompiler(fn);
  const takesProps = fn.params.length < 2 || fn.role === 'arguments';
  return (mayCallHooks(file, fn) && (callsHooks || takesProps)) || file.components.definedBy(fn) !== null;
}

const isKnownToRender = remembered(isComponentOrHook);

/** Whether the node is a component or a hook. One that neither calls a hook nor writes JSX is a plain function. */
export const isRenderFunction = (file: SourceFile, node: Node | null): boolean =>
  isFunction(node) && isKnownToRender(file, node);

/** The innermost component or hook that holds the node, at any depth. */
export function renderFunctionAround(file: SourceFile, node: Node): FunctionNode | null {
  let fn = enclosingFunction(node);
  while (fn && !isRenderFunction(file, fn)) fn = enclosingFunction(fn);
  return fn;
}

/** The call that runs the function on the spot and has its result: a `useMemo`, or `(() => …)()`. */
export function inlineCallOf(file: SourceFile, fn: FunctionNode): Node | null {
  if (fn.role !== 'arguments' && fn.role !== 'callee' && fn.role !== 'expression') return null;
  if (fn.async || fn.generator) return null;
  return hookTaking(file, fn) === 'useMemo' ? withWrappers(fn).parent : callOf(fn);
}

/** The function whose run evaluates the node. Functions that run on the spot count as part of the one round them. */
export function bodyAround(file: SourceFile, node: Node): FunctionNode | null {
  let fn = enclosingFunction(node);
  while (fn && inlineCallOf(file, fn)) fn = enclosingFunction(fn);
  return fn;
}

/** The outermost function inside `body` that holds the node; null where `body` itself evaluates it. */
export function callbackOf(file: SourceFile, node: Node, body: FunctionNode | null): FunctionNode | null {
  let callback: FunctionNode | null = null;
  for (let fn = bodyAround(file, node); fn && fn !== body; fn = bodyAround(file, fn)) callback = fn;
  return callback;
}

/** Whether the node stands in the body of a component or hook, and in no callback of it. */
export const isInRenderBody = (file: SourceFile, node: Node): boolean => isRenderFunction(file, bodyAround(file, node));

/** As `bodyAround`, for the code that declares a variable. */
export function bodyDeclaring(file: SourceFile, { scope }: Binding): FunctionNode | null {
  return isFunction(scope) && !inlineCallOf(file, scope) ? scope : bodyAround(file, scope);
}

/** Whether the variable is a global, or is declared outside of every component and hook. */
export function outlivesRenders(file: SourceFile, binding: Binding | null): boolean {
  return !binding || (!isRenderFunction(file, binding.scope) && !renderFunctionAround(file, binding.scope));
}
