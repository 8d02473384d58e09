// What a component loses when React mounts it anew.
import type { CallExpression, FunctionNode, JSXOpeningElement } from '../../syntax/nodes.js';
import { lastName } from '../code/expressions.js';
import type { SourceFile } from '../file/source-file.js';
import { propsParameter } from '../functions/parameters.js';
import { findAttribute, isHostTag, tagName } from '../jsx/jsx.js';
import { isHookName } from './names.js';

/** Hooks that only read or compute, and give the same after a remount. */
const KEEPS_NOTHING =
  /^use(?:|Memo|Callback|Id|\w*Context|\w*Theme|\w*Styles|Translat\w+|Intl|Locale|\w*Selector|\w*Dispatch|Router|\w*Params|Pathname|Location|Navigat\w+|\w*Store|Atom\w*|Session|\w*Insets|\w*Dimensions|ColorScheme)$/;

/** Elements that hold what the user has typed, opened or played. A button works as before after a remount. */
const STATEFUL_TAGS = /^(?:input|textarea|select|form|details|dialog|video|audio|iframe|canvas)$/;

/** The last word in the name of a component that renders such an element. */
const CONTROL_NAMES =
  /(?:Input|Text[aA]rea|Field|Select|Selector|Combo[bB]ox|Autocomplete|Check[bB]ox|Radio|Switch|Toggle|Slider|Picker|Editor|Form|Menu|MenuButton|Dropdown|Popover|Dialog|Modal|Accordion|Tabs|Player|Video|FlatList|FlashList|SectionList|ScrollView|WebView)$/;

const TAKES_NO_CHILDREN = /^(?:img|hr|i|Image)$|Icon(?![a-z])/;

function keepsState(call: CallExpression): boolean {
  const name = lastName(call.callee) ?? '';
  if (!isHookName(name) || KEEPS_NOTHING.test(name)) return false;
  // A query's data is in a cache, so all that a remount can cost is another request.
  return !call.arguments.some(({ raw }) => /\b(?:refetch|revalidate)OnMount:\s*false/.test(raw));
}

function tagHoldsState(file: SourceFile, tag: JSXOpeningElement, seen: Set<FunctionNode>): boolean {
  const name = tagName(tag);
  if (isHostTag(tag)) return STATEFUL_TAGS.test(name) || findAttribute(tag, 'contentEditable') !== null;
  const component = file.components.referredToBy(tag.name);
  if (!component) return name.split('.').some((part) => CONTROL_NAMES.test(part));
  return component.kind !== 'function' || holdsState(file, component.node, seen);
}

function holdsState(file: SourceFile, fn: FunctionNode, seen: Set<FunctionNode>): boolean {
  if (seen.has(fn)) return false;
  seen.add(fn);
  const { tree } = file;
  return (
    tree.within(fn, 'CallExpression').some(keepsState) ||
    tree.within(fn, 'JSXOpeningElement').some((tag) => tagHoldsState(file, tag, seen))
  );
}

/** Whether the component, or one of the file that it renders, has state, effects, or a control that holds the user's input. */
export const losesStateOnRemount = (file: SourceFile, fn: FunctionNode): boolean => holdsState(file, fn, new Set());

/** Whether it renders the children that it is given, which are then mounted anew with it. */
export function wrapsChildren(file: SourceFile, fn: FunctionNode): boolean {
  const { tree } = file;
  const props = propsParameter(fn);
  if (!props) return false;
  if (tree.within(fn, 'Identifier').some(({ name }) => name === 'children')) return true;
  // A spread hands on the children only to a tag that has none of its own. An icon takes none.
  return tree
    .within(fn, 'JSXOpeningElement')
    .some(
      (tag) =>
        tag.selfClosing &&
        !TAKES_NO_CHILDREN.test(tagName(tag)) &&
        tag.attributes.some(({ type }) => type === 'JSXSpreadAttribute'),
    );
}
