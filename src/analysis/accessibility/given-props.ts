// Whether an element may have a prop that its tag does not show.
import type { JSXOpeningElement } from '../../syntax/nodes.js';
import { keyName, withBranching } from '../code/expressions.js';
import { placeOf } from '../components/place.js';
import type { SourceFile } from '../file/source-file.js';
import { findAttribute, isHostTag, tagName } from '../jsx/jsx.js';
import { keptChildren } from '../jsx/tag-scans.js';
import { COMPUTED } from './attribute-values.js';
import { CLONES_CHILD, MERGING_PROPS } from './cloning.js';
import type { PageElement } from './page-element.js';
import { writtenElement } from './written-element.js';

/** A component may clone an element that it gets in these, as in `render={<a />}` and `components={{ a: <a /> }}`. */
const TEMPLATE_PROPS = ['render', 'components', 'trigger'];

/** Real code stacks a few components between a trigger and its element. */
const MOST_WRAPPERS = 3;

/** Whether a component may hand its props to its only child, as a `FormControl` on top of Radix's `Slot` does. */
function mayPassOn(file: SourceFile, wrapper: JSXOpeningElement, child: JSXOpeningElement): boolean {
  const [only, other] = writtenElement(file, wrapper).rendered ?? [];
  return !other && (only === COMPUTED || (typeof only === 'object' && only.tag === child));
}

function isCloned(file: SourceFile, tag: JSXOpeningElement, depth = 0): boolean {
  let holder = withBranching(tag.parent).parent;
  if (holder?.type === 'Property' && TEMPLATE_PROPS.includes(keyName(holder) ?? '')) return true;
  if (holder?.type === 'Property') holder = holder.parent.parent;
  else if (holder?.type === 'ArrayExpression') holder = holder.parent;
  if (holder?.type === 'JSXExpressionContainer') holder = holder.parent;
  if (holder?.type === 'JSXAttribute') return TEMPLATE_PROPS.includes(holder.name.raw);
  if (holder?.type !== 'JSXElement' || isHostTag(holder.openingElement)) return false;
  const { openingElement } = holder;
  if (MERGING_PROPS.some((name) => findAttribute(openingElement, name))) return true;
  if (CLONES_CHILD.test(tagName(openingElement)) && mayPassOn(file, openingElement, tag)) return true;
  const isOnlyChild = depth < MOST_WRAPPERS && keptChildren(holder).length === 1;
  return isOnlyChild && isCloned(file, openingElement, depth + 1) && mayPassOn(file, openingElement, tag);
}

/** An empty element that is handed to other code, and not rendered where it stands, is there to be filled. */
function isHandedOver({ parent: element }: JSXOpeningElement): boolean {
  const { kind } = placeOf(element);
  return element.children.length === 0 && (kind === 'prop' || kind === 'property' || kind === 'variable');
}

/** Takes a name in lower case. A computed value may be any. */
export function mayBeGiven(element: PageElement, key: string): boolean {
  if (isCloned(element.file, element.tag) || element.attribute(key)?.form === 'expression') return true;
  if (key === 'children' && isHandedOver(element.tag)) return true;
  // Children between the tags win over those of a spread.
  if (key === 'children' && element.children.length > 0) return element.children.includes(COMPUTED);
  return element.spreadMayGive(key);
}
