// What a component loses when React mounts it anew.
import type { FunctionNode, JSXOpeningElement } from '../../syntax/nodes.js';
import { lastName } from '../code/expressions.js';
import type { SourceFile } from '../file/source-file.js';
import { findAttribute, isHostTag, tagName } from '../jsx/jsx.js';
import { isHookName } from './names.js';

/** Hooks that only read or compute, and give the same after a remount. */
const KEEPS_NOTHING =
  /^use(?:|Memo|Callback|Id|\w*Context|\w*Theme|\w*Styles|Translat\w+|Intl|Locale|\w*Selector|\w*Dispatch|Router|\w*Params|Pathname|Location|Navigat\w+)$/;

/** Elements that hold what the user has typed, opened or played, or that are worked by pressing them. */
const STATEFUL_TAGS = /^(?:input|textarea|select|button|form|details|dialog|video|audio|iframe|canvas)$/;

/** The last word in the name of a component that renders such an element. */
const CONTROL_NAMES =
  /(?:Input|Text[aA]rea|Field|Select|Selector|Combo[bB]ox|Autocomplete|Check[bB]ox|Radio|Switch|Toggle|Slider|Picker|Editor|Form|Button|Menu|Dropdown|Popover|Dialog|Modal|Accordion|Tabs|Player|Video)$/;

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
  const hooks = tree.within(fn, 'CallExpression').map(({ callee }) => lastName(callee) ?? '');
  return (
    hooks.some((name) => isHookName(name) && !KEEPS_NOTHING.test(name)) ||
    tree.within(fn, 'JSXOpeningElement').some((tag) => tagHoldsState(file, tag, seen))
  );
}

/** Whether the component, or one of the file that it renders, has state, effects, or a control that can have the focus. */
export const losesStateOnRemount = (file: SourceFile, fn: FunctionNode): boolean => holdsState(file, fn, new Set());

const ICON_TAGS =
  /^(?:i|svg|g|path|circle|rect|line|polyline|polygon|use)$|Icon(?![a-z])|^(?:ActivityIndicator|Spinner)$/;

/** Whether all that the component renders is an icon, which looks the same after a remount. */
export function rendersOnlyIcon(file: SourceFile, fn: FunctionNode): boolean {
  const tags = file.tree.within(fn, 'JSXOpeningElement');
  const isLeaf = (tag: JSXOpeningElement): boolean =>
    ICON_TAGS.test(tagName(tag)) && !tag.parent.children.some(({ type }) => type === 'JSXExpressionContainer');
  return tags.length > 0 && tags.every(isLeaf) && !losesStateOnRemount(file, fn);
}
