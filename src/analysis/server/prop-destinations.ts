// Where a prop ends up that a server component gives to a tag.
import type { FunctionNode, JSXOpeningElement, Node } from '../../syntax/nodes.js';
import { branchesOf, memberName, staticString } from '../code/expressions.js';
import { isHandlerName } from '../components/names.js';
import { placeIn, type FilePlace } from '../file/places.js';
import type { SourceFile } from '../file/source-file.js';
import { attributeName, attributeValue, findAttribute, isHostTag, tagName } from '../jsx/jsx.js';
import { destructuredProp, omittedProps } from '../markup/prop-sources.js';
import { componentIn } from '../modules/components.js';
import type { Modules } from '../modules/modules.js';
import { summaryOf, type Question } from '../modules/summaries.js';
import { boundaryOf } from './boundaries.js';
import { directiveOf } from './sides.js';

/** The client component or the HTML element that takes the prop out of the server's hands. */
export interface Destination {
  readonly kind: 'client' | 'element';
  /** The prop's name there. */
  readonly prop: string;
  /** The tags to which components pass it on. Empty where the first tag is the destination. */
  readonly way: readonly { readonly name: string; readonly place: FilePlace }[];
}

function isProp(file: SourceFile, owner: FunctionNode, node: Node, prop: string): boolean {
  if (node.type === 'MemberExpression')
    return memberName(node) === prop && omittedProps(file, owner, node.object)?.includes(prop) === false;
  const binding = node.type === 'Identifier' ? file.scopes.resolveWithin(node, owner) : null;
  return binding !== null && destructuredProp(file, owner, binding.identifier)?.name === prop && binding.isConstant;
}

/** The names under which a tag is given a prop of the component round it. */
function namesOn(file: SourceFile, owner: FunctionNode, tag: JSXOpeningElement, prop: string): string[] {
  return tag.attributes.flatMap((attribute) => {
    if (attribute.type === 'JSXAttribute') {
      const value = attributeValue(attribute);
      // In `onPick && …` the prop is only tested.
      const isPassed = value && branchesOf(value).some((one) => !isTested(one) && isProp(file, owner, one, prop));
      return isPassed ? attributeName(attribute) : [];
    }
    const isReplaced = (findAttribute(tag, prop)?.start ?? 0) > attribute.start;
    return !isReplaced && omittedProps(file, owner, attribute.argument)?.includes(prop) === false ? prop : [];
  });
}

const isTested = ({ parent, role }: Node): boolean =>
  role === 'left' && parent?.type === 'LogicalExpression' && parent.operator === '&&';

/** Of a component. The detail is the prop. */
const DESTINATION: Question<Destination | null> = {
  unknown: null,
  answer(modules, value, prop) {
    const found = componentIn(modules, value);
    if (found && directiveOf(found.file) === 'client') return { kind: 'client', prop, way: [] };
    if (found?.component?.kind !== 'function') return null;
    const { file, component } = found;
    for (const tag of file.tree.within(component.node, 'JSXOpeningElement')) {
      for (const name of namesOn(file, component.node, tag, prop)) {
        const next = destinationOf(modules, file, tag, name);
        if (next) return { ...next, way: [{ name: tagName(tag), place: placeIn(file, tag.name) }, ...next.way] };
      }
    }
    return null;
  },
};

/** As in `const Tag = asChild ? Slot : 'button'`. */
function mayNameElement(file: SourceFile, { name }: JSXOpeningElement): boolean {
  const value = name.type === 'JSXIdentifier' ? file.scopes.resolve(name)?.init : null;
  return value ? branchesOf(value).some((branch) => staticString(branch) !== null) : false;
}

/** Null where the prop stays on the server, or its way cannot be followed. */
export function destinationOf(
  modules: Modules,
  file: SourceFile,
  tag: JSXOpeningElement,
  prop: string,
): Destination | null {
  if (prop === 'key' || prop === 'ref') return null;
  if (isHostTag(tag) || mayNameElement(file, tag)) return { kind: 'element', prop, way: [] };
  const boundary = boundaryOf(modules, file, tag.name);
  if (boundary === 'client') return { kind: 'client', prop, way: [] };
  return boundary === 'unknown' ? null : summaryOf(DESTINATION, modules, file, tag.name, prop);
}

/** An event handler on an HTML element, as opposed to a value that has to be sent to the client. */
export const isElementHandler = ({ kind, prop }: Destination): boolean => kind === 'element' && isHandlerName(prop);
