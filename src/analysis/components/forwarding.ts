import { returnedExpressions } from '../functions/returns.js';
import type { SourceFile } from '../file/source-file.js';
import type { Component } from './component.js';

/**
 * Whether the component only wraps an earlier component of the file, as in
 * `React.forwardRef((props, ref) => <Field {...props} inputRef={ref} />)`.
 */
export function onlyForwards(file: SourceFile, component: Component): boolean {
  if (component.kind !== 'function' || component.wrappers.length === 0) return false;
  if (component.wrappers[0]?.call.callee.type !== 'MemberExpression') return false;
  const returned = returnedExpressions(component.node).at(-1);
  const inner = returned?.type === 'JSXElement' ? file.components.referredToBy(returned.openingElement.name) : null;
  return inner !== null && inner.node.end <= component.node.start && inner.wrappers.length === 0;
}
