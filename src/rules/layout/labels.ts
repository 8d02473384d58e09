// How the messages of layout rules name a piece of JSX.
import type { JSXOpeningElement, Node } from '../../syntax/nodes.js';

/** How a message names a prop: `title`, or `{...rest}`. */
export const propLabel = (prop: JSXOpeningElement['attributes'][number]): string =>
  prop.type === 'JSXAttribute' ? prop.name.raw : excerpt(prop);

/** How a message names a child: `<Icon>`, or the start of its code. */
export const childLabel = (child: Node): string =>
  child.type === 'JSXElement' ? `<${child.openingElement.name.raw}>` : excerpt(child);

const EXCERPT_LENGTH = 40;

/** The start of a node's code, on one line. */
function excerpt({ raw }: Node): string {
  const line = raw.trim();
  const short = line
    .slice(0, EXCERPT_LENGTH)
    .replace(/[\ud800-\udbff]$/, '')
    .replace(/\s+/g, ' ');
  return line.length > EXCERPT_LENGTH ? `${short}…` : short;
}
