// The calls that take a component and give a component: React's, those of libraries, and the configured ones.
import type { CallExpression, Node } from '../../syntax/nodes.js';
import { lastName, unwrap, withWrappers } from '../code/expressions.js';
import { reactApiName } from '../react/react-api.js';
import type { SourceFile } from '../file/source-file.js';
import type { Component, FunctionComponent, Wrapper } from './component.js';
import { libraryWrapper, mayImportWrapper } from './library-wrappers.js';
import { isHookName, isReactWrapper } from './names.js';

const NO_WRAPPERS: readonly Wrapper[] = [];

function configuredName(file: SourceFile, callee: Node, name: string): string | null {
  const owner = callee.type === 'MemberExpression' ? unwrap(callee.object) : null;
  for (const entry of file.settings.shared.componentWrapperFunctions ?? []) {
    const { property, object } = typeof entry === 'string' ? { property: entry, object: undefined } : entry;
    if (object === '<pragma>' || object === file.pragma) {
      if (reactApiName(file, callee) === property) return property;
    } else if (property === name && (object ? owner?.type === 'Identifier' && owner.name === object : !owner)) {
      return property;
    }
  }
  return null;
}

const mentionsReactWrapper = (file: SourceFile): boolean => file.mentions('memo') || file.mentions('forwardRef');

/** False only where no call in the file can be to one of React's wrappers, or to a configured one. */
export const mayWrapExplicitly = (file: SourceFile): boolean =>
  Boolean(file.settings.shared.componentWrapperFunctions?.length) || mentionsReactWrapper(file);

/** False only where no call in the file can be to a wrapper. */
export const mayWrap = (file: SourceFile): boolean => mayWrapExplicitly(file) || mayImportWrapper(file);

/** `memo`, `forwardRef` or the configured name, where the call is to one of these. */
export function wrapperName(file: SourceFile, call: CallExpression): string | null {
  const callee = unwrap(call.callee);
  const name = lastName(callee);
  if (name === null) return null;
  const mayBeRenamed = callee.type === 'Identifier' && !isHookName(name) && mentionsReactWrapper(file);
  if (isReactWrapper(name) || mayBeRenamed) {
    const exported = reactApiName(file, callee);
    if (isReactWrapper(exported)) return exported;
  }
  return configuredName(file, callee, name);
}

/** The call as a wrapper round its first argument; null where it is none. */
export function wrapperOf(file: SourceFile, call: CallExpression): Wrapper | null {
  const name = wrapperName(file, call);
  return name === null ? libraryWrapper(file, call) : { name, call, result: call, isLibrary: false };
}

/** The other wrappers of libraries change the props. */
export const keepsProps = (wrapper: Wrapper | null): wrapper is Wrapper =>
  wrapper !== null && (!wrapper.isLibrary || wrapper.name === 'observer');

/** The wrappers that the rules on names and form know: React's own and the configured ones. */
export const explicitWrappers = ({ wrappers }: Component): readonly Wrapper[] =>
  wrappers.filter(({ isLibrary }) => !isLibrary);

/** The wrapping calls where the component is defined, and then those that take it by name, as `memo(Card)` does. */
export function allWrappersOf(file: SourceFile, component: FunctionComponent): readonly Wrapper[] {
  const uses = (mayWrap(file) && component.binding?.references) || [];
  return [...component.wrappers, ...uses.flatMap((use) => wrappersOf(file, use))];
}

/** The wrapping calls round a node, innermost first. */
export function wrappersOf(file: SourceFile, node: Node): readonly Wrapper[] {
  let wrappers = NO_WRAPPERS;
  for (let value = withWrappers(node); value.role === 'arguments';) {
    const call = value.parent;
    if (call?.type !== 'CallExpression' || call.arguments[0] !== value) break;
    const wrapper = wrapperOf(file, call);
    if (!wrapper) break;
    wrappers = [...wrappers, wrapper];
    value = withWrappers(wrapper.result);
  }
  return wrappers;
}
