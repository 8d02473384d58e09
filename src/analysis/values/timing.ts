// When the code in a component or hook runs: during the render, or after it.
import type { FunctionNode, Node } from '../../syntax/nodes.js';
import { enclosingFunction, isFunction } from '../code/ancestors.js';
import { lastName } from '../code/expressions.js';
import { isHandlerName } from '../components/names.js';
import { returnsElement } from '../components/output.js';
import type { SourceFile } from '../file/source-file.js';
import { functionReturning } from '../functions/returns.js';
import { attributeName } from '../jsx/jsx.js';
import { Binding } from '../scopes/binding.js';
import { hookTaking } from './hook-names.js';
import { bodyAround, isRenderFunction, renderFunctionAround } from './render-functions.js';
import { searchBy } from './search.js';
import { callRunning, isHandedToReact, nextHolder, readsOf, usesOf, type Holder } from './uses.js';

function isInRenderProp({ parent }: Node): boolean {
  const owner = parent?.type === 'JSXExpressionContainer' ? parent.parent : null;
  return owner?.type === 'JSXAttribute' && !isHandlerName(attributeName(owner));
}

/** Whether the function is called as soon as the code round this use of it runs, or as that code's JSX is rendered. */
const isRunAt = (file: SourceFile, use: Node): boolean =>
  use.type === 'JSXIdentifier' ||
  use.parent?.role === 'children' ||
  callRunning(use) !== null ||
  hookTaking(file, use) === 'useMemo';

const isRunByRender = searchBy<Holder, true>((file, holder, next) => {
  if (holder instanceof Binding) {
    for (const read of readsOf(holder)) next.push(read);
    return null;
  }
  if (isFunction(holder)) {
    if (isRenderFunction(file, holder)) return true;
    if (holder.async || holder.generator || !renderFunctionAround(file, holder)) return null;
    if (returnsElement(file, holder) && usesOf(file, holder).some(isInRenderProp)) {
      next.push(enclosingFunction(holder) as FunctionNode);
    }
  }
  const onward = nextHolder(file, holder) ?? (isRunAt(file, holder) ? enclosingFunction(holder) : null);
  if (onward) next.push(onward);
  return null;
});

/** Whether a render evaluates the node: in a component or hook, or in a function of theirs that they are seen to run. */
export function runsDuringRender(file: SourceFile, node: Node): boolean {
  const fn = enclosingFunction(node);
  return fn !== null && isRunByRender(file, fn) !== null;
}

const CALLS_BACK_LATER = /^(?:set(?:Timeout|Interval)|requestAnimationFrame|then|catch|finally|addEventListener)$/;

/** What may keep the function that is used here, or call it. */
function addKeepers(file: SourceFile, use: Node, next: Holder[]): void {
  const parent = use.parent as Node;
  const maker = functionReturning(use);
  if (maker && use !== maker.body) {
    // The body stands for all that its function returns, so that the calls are looked up once.
    next.push(maker.body);
  } else if (maker) {
    for (const one of usesOf(file, maker)) next.push(callRunning(one) ?? one);
  } else if (parent.type === 'Property') {
    next.push(parent.parent);
  } else if (parent.type === 'ArrayExpression' || (use.role === 'arguments' && !callRunning(use))) {
    next.push(parent);
  }
  const around = bodyAround(file, use);
  if (around && !maker && !isRenderFunction(file, around)) next.push(around);
}

const isKeptPastRender = searchBy<Holder, true>((file, holder, next) => {
  if (holder instanceof Binding) {
    for (const read of readsOf(holder)) next.push(read);
    return null;
  }
  if ((isFunction(holder) && holder.async) || isHandedToReact(file, holder)) return true;
  const call = holder.role === 'arguments' ? holder.parent : null;
  if (call?.type === 'CallExpression' && CALLS_BACK_LATER.test(lastName(call.callee) ?? '')) return true;
  const onward = nextHolder(file, holder);
  if (onward) next.push(onward);
  else addKeepers(file, holder, next);
  return null;
});

/** Whether a function inside a component or hook can run after the render: in an effect, a handler or a timer. */
export const mayRunAfterRender = (file: SourceFile, fn: FunctionNode): boolean => isKeptPastRender(file, fn) !== null;
