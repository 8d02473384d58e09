// Where the parts of a tag lie, and what stands next to a child.
import type {
  JSXClosingElement,
  JSXElement,
  JSXFragment,
  JSXOpeningElement,
  JSXText,
  Node,
  Span,
} from '../../syntax/nodes.js';
import type { SourceFile } from '../file/source-file.js';
import { gapAfter } from './gaps.js';

/** The end of the tag's name, or of its type arguments. */
export const headEnd = (tag: JSXOpeningElement): number => (tag.typeArguments ?? tag.name).end;

/** From the last thing in the tag to its `>` or `/>`. */
export function gapBeforeBracket(file: SourceFile, tag: JSXOpeningElement | JSXClosingElement): Span {
  if (tag.type === 'JSXClosingElement') return gapAfter(file, tag.name.end);
  return gapAfter(file, tag.attributes.at(-1)?.end ?? headEnd(tag));
}

export const openingTag = (node: JSXElement | JSXFragment): Node =>
  node.type === 'JSXElement' ? node.openingElement : node.openingFragment;

export const closingTag = (node: JSXElement | JSXFragment): Node | null =>
  node.type === 'JSXElement' ? node.closingElement : node.closingFragment;

/** The child before a child or a closing tag, or else the opening tag. */
export const siblingBefore = (node: Node): Node => node.tree.siblingBefore(node);

/** The child after a child, or else the closing tag. */
export const siblingAfter = (node: Node): Node => node.tree.siblingAfter(node);

const asText = (node: Node): JSXText | null => (node.type === 'JSXText' ? node : null);

export const textBefore = (child: Node): JSXText | null => asText(siblingBefore(child));

export const textAfter = (child: Node): JSXText | null => asText(siblingAfter(child));
