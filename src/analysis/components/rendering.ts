// Which code runs each time a component renders.
import type { FunctionNode, Node } from '../../syntax/nodes.js';
import { isFunction } from '../code/ancestors.js';
import { keyName, lastName } from '../code/expressions.js';
import type { SourceFile } from '../file/source-file.js';
import type { Component } from './component.js';
import { placeOf } from './place.js';

/** The hooks whose callback runs once, when its dependencies change, or after the render. */
const DEFERS_CALLBACK = /^use(?:Memo|State|Reducer|ImperativeHandle|\w*Effect)$/;
const EVENT_HANDLER = /^(?:on|handle)[A-Z]/;
const OUTSIDE_RENDER = /^(?:constructor|getInitialState|getDefaultProps|componentDid\w+|(?:UNSAFE_)?componentWill\w+)$/;

function runsApartFromRender(fn: FunctionNode): boolean {
  const { kind, name, holder } = placeOf(fn);
  if (kind === 'argument' && holder.type === 'CallExpression') {
    const callee = lastName(holder.callee) ?? '';
    return callee === 'useCallback' ? EVENT_HANDLER.test(placeOf(holder).name ?? '') : DEFERS_CALLBACK.test(callee);
  }
  return EVENT_HANDLER.test(name ?? '');
}

function isLifecycleMethod({ parent }: FunctionNode): boolean {
  const isMember =
    parent.type === 'MethodDefinition' || parent.type === 'PropertyDefinition' || parent.type === 'Property';
  return isMember && OUTSIDE_RENDER.test(keyName(parent) ?? '');
}

/**
 * The innermost component that evaluates the node anew as it renders. Null outside components, and in code that runs
 * apart from rendering: field initialisers, lifecycle methods, effects, event handlers and memoised callbacks.
 */
export function renderedBy(file: SourceFile, node: Node): Component | null {
  const component = file.components.around(node);
  if (!component) return null;
  let outermost: FunctionNode | null = null;
  for (let above = node.parent; above && above !== component.node; above = above.parent) {
    if (!isFunction(above)) continue;
    if (runsApartFromRender(above)) return null;
    outermost = above;
  }
  return component.kind === 'function' || (outermost && !isLifecycleMethod(outermost)) ? component : null;
}
