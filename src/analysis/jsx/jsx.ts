// Questions about tags and attributes.
import type { Tree } from '../../syntax/tree.js';
import type {
  Expression,
  JSXAttribute,
  JSXElement,
  JSXFragment,
  JSXOpeningElement,
  JSXTagName,
  Node,
} from '../../syntax/nodes.js';
import { attributesNamed } from './attribute-scans.js';

export const isJsx = (node: Node | null | undefined): node is JSXElement | JSXFragment =>
  node?.type === 'JSXElement' || node?.type === 'JSXFragment';

export const hasJsx = (tree: Tree): boolean => tree.has('JSXElement') || tree.has('JSXFragment');

function nameText(name: JSXTagName): string {
  if (name.type === 'JSXIdentifier') return name.name;
  if (name.type === 'JSXNamespacedName') return `${name.namespace.name}:${name.name.name}`;
  return `${nameText(name.object)}.${name.property.name}`;
}

/** `a`, `A.B` or `a:b`. */
export const tagName = (tag: { readonly name: JSXTagName }): string => nameText(tag.name);

/** `a` or `a:b`. */
export const attributeName = (attribute: JSXAttribute): string => nameText(attribute.name);

/** Whether JSX compiles a plain tag of this name to a string instead of a reference. */
export function isHostName(name: string): boolean {
  const first = name.charCodeAt(0);
  return (first >= 97 && first <= 122) || name.includes('-');
}

export const isHostTag = ({ name }: JSXOpeningElement): boolean =>
  name.type === 'JSXIdentifier' ? isHostName(name.name) : name.type === 'JSXNamespacedName';

/** The attribute that gives the element that prop: the last of them. */
export const findAttribute = (tag: JSXOpeningElement, name: string): JSXAttribute | null =>
  tag.attributes.findLast((one): one is JSXAttribute => one.type === 'JSXAttribute' && attributeName(one) === name) ??
  null;

/** Every opening tag that has the attribute. */
export function tagsWith(tree: Tree, attribute: string): readonly JSXOpeningElement[] {
  const attributes = attributesNamed(tree, attribute);
  return attributes.length === 0 ? [] : [...new Set(attributes.map(({ parent }) => parent))];
}

/** Every opening tag with that plain name. */
export const tagsNamed = (tree: Tree, name: string): JSXOpeningElement[] =>
  tree.spelled(name).flatMap(({ parent }) => (parent?.type === 'JSXOpeningElement' ? parent : []));

/** The attribute's value without its braces; null where it has none. */
export function attributeValue({ value }: JSXAttribute): Expression | null {
  if (value?.type !== 'JSXExpressionContainer') return value;
  return value.expression.type === 'JSXEmptyExpression' ? null : value.expression;
}
