// Whether an element may have a prop that its tag does not show.
import type { JSXOpeningElement } from '../../syntax/nodes.js';
import { withBranching } from '../code/expressions.js';
import type { SourceFile } from '../file/source-file.js';
import { findAttribute, isHostTag } from '../jsx/jsx.js';
import { keptChildren } from '../markup/markup-scans.js';
import { COMPUTED } from './attribute-values.js';
import type { PageElement } from './page-element.js';
import { writtenElement } from './written-element.js';

/** With one of these, a component adds its own props to its child. */
const MERGING_PROPS = ['asChild', 'passHref', 'legacyBehavior'];

/** A component may clone an element that it gets in these, as in `render={<a />}` and `components={{ a: <a /> }}`. */
const TEMPLATE_PROPS = ['render', 'components'];

/** Real code stacks a few components between a trigger and its element. */
const MOST_WRAPPERS = 3;

/** Whether a component may hand its props to its only child, as a `FormControl` on top of Radix's `Slot` does. */
function mayPassOn(file: SourceFile, wrapper: JSXOpeningElement, child: JSXOpeningElement): boolean {
  const [only, other] = writtenElement(file, wrapper).rendered ?? [];
  return !other && (only === COMPUTED || (typeof only === 'object' && only.tag === child));
}

function isCloned(file: SourceFile, tag: JSXOpeningElement, depth = 0): boolean {
  let holder = withBranching(tag.parent).parent;
  if (holder?.type === 'Property') holder = holder.parent.parent;
  else if (holder?.type === 'ArrayExpression') holder = holder.parent;
  if (holder?.type === 'JSXExpressionContainer') holder = holder.parent;
  if (holder?.type === 'JSXAttribute') return TEMPLATE_PROPS.includes(holder.name.raw);
  if (holder?.type !== 'JSXElement' || isHostTag(holder.openingElement)) return false;
  const { openingElement } = holder;
  if (MERGING_PROPS.some((name) => findAttribute(openingElement, name))) return true;
  const isOnlyChild = depth < MOST_WRAPPERS && keptChildren(holder).length === 1;
  return isOnlyChild && isCloned(file, openingElement, depth + 1) && mayPassOn(file, openingElement, tag);
}

/** Takes a name in lower case. A computed value may be any. */
export function mayBeGiven(element: PageElement, key: string): boolean {
  if (isCloned(element.file, element.tag) || element.attribute(key)?.form === 'expression') return true;
  // Children between the tags win over those of a spread.
  if (key === 'children' && element.children.length > 0) return element.children.includes(COMPUTED);
  return element.spreadMayGive(key);
}
