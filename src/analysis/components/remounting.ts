// What a component loses when React mounts it anew.
import type { CallExpression, FunctionNode, JSXOpeningElement, Node } from '../../syntax/nodes.js';
import { isFunction } from '../code/ancestors.js';
import { lastName, unwrap } from '../code/expressions.js';
import type { SourceFile } from '../file/source-file.js';
import { propsParameter } from '../functions/parameters.js';
import { findAttribute, isHostTag, tagName } from '../jsx/jsx.js';
import { omittedProps } from '../markup/prop-sources.js';
import { componentIn } from '../modules/components.js';
import { originOf, type Origin } from '../modules/imports.js';
import { modulesOf, type Modules } from '../modules/modules.js';
import { wayToCause, type Search, type Step } from '../modules/searches.js';
import { summaryOf, type Question } from '../modules/summaries.js';
import type { Value } from '../modules/values.js';
import { isHookName } from './names.js';

/** Hooks that only read or compute, and give the same after a remount. */
const KEEPS_NOTHING =
  /^use(?:|Memo|Callback|Id|\w*Context|\w*Theme|\w*Styles|Translat\w+|Intl|Locale|\w*Selector|\w*Dispatch|Router|\w*Params|Pathname|Location|Navigat\w+|\w*Store|Atom\w*|Session|\w*Insets|\w*Dimensions|ColorScheme)$/;

/** Elements that hold what the user has typed, opened or played. A button works as before after a remount. */
const STATEFUL_TAGS = /^(?:input|textarea|select|form|details|dialog|video|audio|iframe|canvas)$/;

/** The last word in the name of a component that renders such an element. */
const CONTROL_NAMES =
  /(?:Input|Text[aA]rea|Field|Select|Selector|Combo[bB]ox|Autocomplete|Check[bB]ox|Radio|Switch|Toggle|Slider|Picker|Editor|Form|Menu|MenuButton|Dropdown|Popover|Dialog|Modal|Accordion|Tabs|Player|Video|FlatList|FlashList|SectionList|ScrollView|WebView)$/;

/** Those of them that the user works in for a while. A menu is open for a moment, in which its parent seldom re-renders. */
const WORKPLACE_NAMES = /(?:Input|Text[aA]rea|Field|Editor|Form|Dialog|Modal)$/;

/** The detail that narrows the search for a control to those. */
const ONLY_WORKPLACES = 'workplaces';

const namesFor = (detail: string): RegExp => (detail === ONLY_WORKPLACES ? WORKPLACE_NAMES : CONTROL_NAMES);

const TAKES_NO_CHILDREN = /^(?:img|hr|i|Image)$|Icon(?![a-z])|^Svg[A-Z]/;

function keepsState(call: CallExpression): boolean {
  const name = lastName(call.callee) ?? '';
  if (!isHookName(name) || KEEPS_NOTHING.test(name)) return false;
  // A query's data is in a cache, so all that a remount can cost is another request.
  return !call.arguments.some(({ raw }) => /\b(?:refetch|revalidate)OnMount:\s*false/.test(raw));
}

const callsStatefulHook = ({ tree }: SourceFile, code: Node): boolean =>
  tree.within(code, 'CallExpression').some(keepsState);

const isStatefulElement = (tag: JSXOpeningElement): boolean =>
  STATEFUL_TAGS.test(tagName(tag)) || findAttribute(tag, 'contentEditable') !== null;

/** A package's code is not read, so a name must tell: the export's, or the module's, as in `@radix-ui/react-dialog`. */
function isNamedAsControl({ module, path }: Origin, names: RegExp = CONTROL_NAMES): boolean {
  const last = module?.slice(module.lastIndexOf('/') + 1) ?? '';
  if (/icon|lucide/i.test(module ?? '')) return false;
  const fromModule = last.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase());
  const isMain = path.length === 1 && (path[0] === 'default' || path[0] === 'Root');
  return (isMain ? [fromModule] : path).some((name) => names.test(name));
}

/** What a higher-order component was given: `Card` in `connect(pick)(Card)`, and `styled.input` with its styles. */
function wrappedBy(made: Node): Node[] {
  const node = unwrap(made);
  if (node.type === 'TaggedTemplateExpression') return wrappedBy(node.tag);
  if (node.type === 'MemberExpression') return node.object.raw === 'styled' ? [node] : wrappedBy(node.object);
  if (node.type !== 'CallExpression') return [];
  const [first] = node.arguments;
  return [...(first ? [first] : []), ...wrappedBy(node.callee)];
}

const FOUND: Step<true> = { note: true };

function stepsToTags(file: SourceFile, code: Node, isFollowed?: (tag: JSXOpeningElement) => boolean): Step<true>[] {
  return file.tree.within(code, 'JSXOpeningElement').flatMap((tag) => {
    if (isHostTag(tag)) return isStatefulElement(tag) ? FOUND : [];
    return (isFollowed?.(tag) ?? true) ? { note: true, into: tag.name, file } : [];
  });
}

/** Deep enough, many components reach a control that they seldom show. So a further file is read only for a control's name. */
function stepsToNearTags(file: SourceFile, code: Node): Step<true>[] {
  return stepsToTags(file, code, (tag) => {
    const origin = originOf(file, tag.name);
    return origin === null || isNamedAsControl(origin) || CONTROL_NAMES.test(tagName(tag));
  });
}

function stepsToWrapped(made: Node): Step<true>[] {
  return wrappedBy(made).flatMap((inner) => {
    const isStyledTag = inner.type === 'MemberExpression' && inner.object.raw === 'styled';
    const tag = isStyledTag ? lastName(inner) : inner.type === 'Literal' ? String(inner.value) : null;
    if (tag !== null) return STATEFUL_TAGS.test(tag) ? FOUND : [];
    return { note: true, into: inner };
  });
}

/** Finds an element that holds the user's input, or a menu, a dialog or the like. */
const CONTROL: Search<true> = {
  steps(modules, value, detail) {
    const found = componentIn(modules, value);
    if (!found?.component)
      return isFunction(value.node) ? stepsToNearTags(value.file, value.node) : stepsToWrapped(value.node);
    const { file, component } = found;
    const isControl = namesFor(detail).test(component.name ?? '') && hasOwnState(modules, value);
    return isControl ? [FOUND] : stepsToNearTags(file, component.node);
  },
  foreign: (origin, detail) => isNamedAsControl(origin, namesFor(detail)) || null,
};

function hasOwnState(modules: Modules, value: Value): boolean {
  const found = componentIn(modules, value);
  if (!found?.component) return false;
  return found.component.kind !== 'function' || callsStatefulHook(found.file, found.component.node);
}

/** It looks one component deep: deep enough, nearly every component reaches a tooltip or an avatar with state. */
const OWN_STATE: Question<boolean> = { unknown: false, answer: hasOwnState };

const leadsToControl = (linted: SourceFile, { into }: Step<true>, detail = ''): boolean =>
  into === undefined || wayToCause(CONTROL, modulesOf(linted), linted, into, detail) !== null;

const leadsToState = (linted: SourceFile, { into }: Step<true>): boolean =>
  into !== undefined && summaryOf(OWN_STATE, modulesOf(linted), linted, into);

function reachesStatefulHook(file: SourceFile, code: Node, seen: Set<Node>): boolean {
  if (seen.has(code)) return false;
  seen.add(code);
  return (
    callsStatefulHook(file, code) ||
    file.tree.within(code, 'JSXOpeningElement').some((tag) => {
      const component = file.components.referredToBy(tag.name);
      return component !== null && (component.kind !== 'function' || reachesStatefulHook(file, component.node, seen));
    })
  );
}

/** Whether the code, or a component of the file that it renders, has state or effects, or whether it renders a control. */
export const losesStateOnRemount = (linted: SourceFile, code: Node): boolean =>
  reachesStatefulHook(linted, code, new Set()) ||
  stepsToNearTags(linted, code).some((step) => leadsToControl(linted, step)) ||
  stepsToTags(linted, code).some((step) => leadsToControl(linted, step, ONLY_WORKPLACES));

/** Whether a component that the code renders, from whichever file, has state or effects. */
export const rendersState = (linted: SourceFile, code: Node): boolean =>
  stepsToTags(linted, code).some((step) => leadsToState(linted, step));

/** Whether the result of a higher-order component, as of `memo(Card)`, wraps something with state or a control. */
export const wrapsState = (linted: SourceFile, made: Node): boolean =>
  stepsToWrapped(made).some((step) => leadsToState(linted, step) || leadsToControl(linted, step));

export const mentionsChildren = ({ tree }: SourceFile, code: Node): boolean =>
  tree.within(code, 'Identifier').some(({ name }) => name === 'children');

/** Whether it renders the children that it is given, which are then mounted anew with it. */
export function wrapsChildren(file: SourceFile, fn: FunctionNode): boolean {
  const { tree } = file;
  const props = propsParameter(fn);
  if (!props) return false;
  if (mentionsChildren(file, fn)) return true;
  // A spread of the props hands on the children only to a tag that has none of its own. An icon takes none.
  return tree
    .within(fn, 'JSXOpeningElement')
    .some(
      (tag) =>
        tag.selfClosing &&
        !TAKES_NO_CHILDREN.test(tagName(tag)) &&
        tag.attributes.some((entry) => entry.type === 'JSXSpreadAttribute' && omittedProps(file, fn, entry.argument)),
    );
}
