// Whether an element may have a prop that its tag does not show.
import type { JSXOpeningElement } from '../../syntax/nodes.js';
import { withBranching } from '../code/expressions.js';
import { findAttribute, isHostTag } from '../jsx/jsx.js';
import { COMPUTED } from './attribute-values.js';
import type { PageElement } from './page-element.js';

/** With one of these, a component adds its own props to its child. */
const MERGING_PROPS = ['asChild', 'passHref', 'legacyBehavior'];

/** A component may clone an element that it gets in these, as in `render={<a />}` and `components={{ a: <a /> }}`. */
const TEMPLATE_PROPS = ['render', 'components'];

function isCloned(tag: JSXOpeningElement): boolean {
  let holder = withBranching(tag.parent).parent;
  if (holder?.type === 'Property') holder = holder.parent.parent;
  else if (holder?.type === 'ArrayExpression') holder = holder.parent;
  if (holder?.type === 'JSXExpressionContainer') holder = holder.parent;
  if (holder?.type === 'JSXAttribute') return TEMPLATE_PROPS.includes(holder.name.raw);
  if (holder?.type !== 'JSXElement' || isHostTag(holder.openingElement)) return false;
  const { openingElement } = holder;
  return MERGING_PROPS.some((name) => findAttribute(openingElement, name));
}

/** Takes a name in lower case. A computed value may be any. */
export function mayBeGiven(element: PageElement, key: string): boolean {
  if (isCloned(element.tag) || element.attribute(key)?.form === 'expression') return true;
  // Children between the tags win over those of a spread.
  if (key === 'children' && element.children.length > 0) return element.children.includes(COMPUTED);
  return element.spreadMayGive(key);
}
