import { closestOfType, enclosingFunction } from '../../analysis/code/ancestors.js';
import type { Component } from '../../analysis/components/component.js';
import { callsHooks } from '../../analysis/components/functions.js';
import { labelOf } from '../../analysis/components/labels.js';
import { isComponentName, isComponentProp, isStoryFile } from '../../analysis/components/names.js';
import { ELEMENT, MARKUP, outputOf, returnsElement } from '../../analysis/components/output.js';
import { placeOf, type Place } from '../../analysis/components/place.js';
import {
  losesStateOnRemount,
  mentionsChildren,
  rendersState,
  wrapsChildren,
  wrapsState,
} from '../../analysis/components/remounting.js';
import { renderedBy } from '../../analysis/components/rendering.js';
import { isCalledAt, isMounted } from '../../analysis/components/uses.js';
import { lastName } from '../../analysis/code/expressions.js';
import { nameHint } from '../../analysis/functions/function-names.js';
import { attributeName } from '../../analysis/jsx/jsx.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import { hookCalledBy } from '../../analysis/values/hook-names.js';
import { isInRenderBody } from '../../analysis/values/render-functions.js';
import { creationOf, tagsOfLocals } from '../../analysis/values/new-components.js';
import type { FunctionNode, Node } from '../../syntax/nodes.js';
import { nameMatcher } from '../name-pattern.js';
import { option } from '../option.js';
import { defineRule, type RuleFile } from '../rule.js';

type NameTest = (name: string | null) => boolean;

const MAKES_COMPONENT = /^(?:with[A-Z]|observer$)/;

/** The prop or property that receives the value: directly, in an array, or through a higher-order component. */
function receivingProp(value: Node): Place | null {
  const place = placeOf(value);
  const { kind, holder } = place;
  if (kind === 'prop') return place;
  if (holder.type === 'Property') return kind === 'property' && holder.kind === 'init' ? place : null;
  const passesOn =
    holder.type === 'ArrayExpression' ||
    (kind === 'argument' && holder.type === 'CallExpression' && MAKES_COMPONENT.test(lastName(holder.callee) ?? ''));
  const outer = passesOn ? receivingProp(holder) : null;
  return outer?.kind === 'prop' ? outer : null;
}

/** Whether the place is a render prop, or a property somewhere in the value of one. */
function isRenderProp({ name, holder }: Place, isRenderName: NameTest): boolean {
  if (isRenderName(name)) return true;
  const owner = holder.type === 'Property' ? closestOfType(holder, 'JSXExpressionContainer')?.parent : null;
  return owner?.type === 'JSXAttribute' && isRenderName(attributeName(owner));
}

/** A function that is only ever called makes no element type, so nothing is remounted. */
function becomesElementType(file: SourceFile, component: Component, isRenderName: NameTest): boolean {
  const { place, binding } = component;
  if (component.kind !== 'function' || component.wrappers.length > 0 || isMounted(file, place)) return true;
  if (!(outputOf(file, component.node) & (ELEMENT | MARKUP))) return false;
  if (place.kind === 'returned') {
    const maker = placeOf(enclosingFunction(component.node) as FunctionNode);
    const isCallback = maker.kind === 'argument' && maker.holder.type === 'CallExpression';
    return !isRenderName((isCallback ? placeOf(maker.holder) : maker).name);
  }
  return !binding?.references.length || !binding.references.every((use) => isCalledAt(use, isRenderName));
}

/** A story with no hooks renders once. */
const isStaticStory = (file: SourceFile, component: Component): boolean =>
  isStoryFile(file.filename) && component.kind === 'function' && !callsHooks(component.node);

const hasStateToLose = (file: SourceFile, component: Component): boolean =>
  component.kind !== 'function' ||
  losesStateOnRemount(file, component.node) ||
  wrapsChildren(file, component.node) ||
  rendersState(file, component.node);

/** What `react-hooks/static-components` names as the cause of its findings. */
const createdForTags = (file: SourceFile): Set<Node | undefined> =>
  new Set(tagsOfLocals(file).map((tag) => (isInRenderBody(file, tag) ? creationOf(file, tag)?.node : undefined)));

/** The results of `styled`, `memo` and the like that a render makes and mounts, and that have state to lose. */
function wrappersMadeInRender(file: SourceFile): Map<Node, string> {
  const found = new Map<Node, string>();
  for (const tag of tagsOfLocals(file)) {
    const creation = creationOf(file, tag);
    const made = creation?.isCertain ? creation.node : null;
    const isWrapping = made?.type === 'TaggedTemplateExpression' || made?.type === 'CallExpression';
    if (!isWrapping || found.has(made) || file.components.definedBy(made) || hookCalledBy(file, made)) continue;
    const element = tag.parent.parent as Node;
    const holdsState =
      mentionsChildren(file, element) || losesStateOnRemount(file, element) || rendersState(file, element);
    if (holdsState || wrapsState(file, made)) found.set(made, tag.name);
  }
  return found;
}

export default defineRule({
  name: 'react/no-unstable-nested-components',
  summary: 'Define components outside the components that render them.',
  details:
    'A component that is defined inside another one is a new function on every render. React takes it for a ' +
    'different component, so it remounts it, and its state and focus are lost.\n\n' +
    'An inline function that returns JSX, in a prop or an object, may be rendered as a component by the code that ' +
    'receives it. So it is reported too, unless it is named like a render prop: `children`, or a match of ' +
    '`propNamePattern`.\n\n' +
    'With `allowStateless`, a component is reported only if it has state or effects, or renders a form control, a ' +
    'menu, a player or a scrolling list. A component from a package counts by its name, as `DatePicker` does. One of your project counts ' +
    'if its code has a field, a form or a dialog, or if it is named like another control and its code agrees. The result of `styled`, `memo` or another higher-order component is then reported too, ' +
    'if it wraps one of these. A component that you render as a tag is also reported if it renders its `children`, or a ' +
    'component of your project that has state. The option accepts any component inside a Storybook story that uses no hooks, since such a story renders once.\n\n' +
    '[Components](../../components.md) lists the places where libraries mount a function.',
  options: [
    option.group({
      allowAsProps: option.flag('Accept every component that is defined inline in a prop or an object.'),
      allowCallbacks: option.flag(
        'In a prop or an object, report a function only if it seems to be rendered as a component: it calls hooks, the prop is ' +
          'capitalised or named `as`, `component` or `…Component`, or a known library renders it as one. This option is fastreact’s own.',
      ),
      allowStateless: option.flag(
        'Report a component only where a remount can lose state or the user’s input. This option is fastreact’s own.',
      ),
      allowLocalTags: option.flag(
        'Accept what `react-hooks/static-components` reports, so that one fault gives one finding where both rules are on. This option is fastreact’s own.',
      ),
      propNamePattern: option.string().default('render*').doc('A glob for the names of render props.'),
      customValidators: option.list(option.string()).doc('Accepted for compatibility; it has no effect.'),
    }),
  ],
  withoutMessageIds: true,
  messages: {
    nested: {
      text: '`{{name}}` is defined inside `{{parent}}`, so every re-render remounts it and resets its state.',
      help: 'Move it out of `{{parent}}`, and pass it what it needs as props.',
    },
    inProp: {
      text: '`{{name}}` is a new function on each render of `{{parent}}`. If it is rendered as a component, it remounts each time.',
      help: 'Define it outside `{{parent}}`. If it is a render prop, add its name to the option `propNamePattern`.',
    },
    inLibrary: {
      text: '`{{name}}` is mounted as a component, and is new on each render of `{{parent}}`, so each render resets its state and focus.',
      help: 'Define it outside `{{parent}}`, or keep the object that holds it in `useMemo`.',
    },
  },
  examples: {
    wrong: [
      'function Page({ title }) {\n  const Head = () => <h1>{title}</h1>;\n  return <main><Head /></main>;\n}',
      'const Shop = () => <Route component={() => <Basket />} />;',
    ],
    right: [
      'const Head = ({ title }) => <h1>{title}</h1>;\nconst Page = ({ title }) => <main><Head title={title} /></main>;',
      'const Shop = () => <List renderItem={(item) => <li>{item.title}</li>} />;',
    ],
  },
  differences: [
    {
      note: 'A nested function that is used as a tag is reported, whatever it returns. So is a class expression.',
      example:
        'function Recipe({ steps }) {\n  const Steps = () => steps.map((step) => <li key={step} />);\n' +
        '  return <ol><Steps /></ol>;\n}',
      findings: 1,
    },
    {
      note: 'A function that is invoked at once, passed to a call, or only ever called makes no element type.',
      example:
        'function Shelf({ rows }) {\n  const Rule = () => <hr />;\n' +
        '  return <Panel top={(() => Rule())()} items={rows.flatMap((row) => <b key={row} />)} />;\n}',
      findings: 0,
    },
    {
      note: 'What is made in `useMemo`, an effect, an event handler, a class field or a lifecycle method is not made on each render.',
      example:
        'function Sheet() {\n  const columns = useMemo(() => [{ Cell: () => <td /> }], []);\n' +
        '  return <Grid columns={columns} />;\n}',
      findings: 0,
    },
    {
      note: 'A component that is defined and mounted inside a render prop is reported.',
      example:
        'const Page = () => (\n  <Frame renderTop={() => {\n    const Top = () => <h1 />;\n    return <Top />;\n  }} />\n);',
      findings: 1,
    },
  ],
  create([{ allowAsProps, allowCallbacks, allowStateless, allowLocalTags, propNamePattern }]) {
    const matches = nameMatcher([propNamePattern || 'render*']);
    const isRenderName: NameTest = (name) => name !== null && (name === 'children' || matches(name));

    /** `fn` is null for a class or a wrapped function, which can only be mounted. */
    function isFaultInProp(file: SourceFile, prop: Place, fn: FunctionNode | null): boolean {
      if (allowAsProps || isRenderProp(prop, isRenderName)) return false;
      if (!fn) return true;
      const seemsMounted =
        !allowCallbacks ||
        Boolean(file.components.definedBy(fn)?.mountPoint) ||
        isComponentName(prop.name) ||
        isComponentProp(prop.name) ||
        callsHooks(fn);
      return seemsMounted && (!allowStateless || losesStateOnRemount(file, fn));
    }

    function checkComponent(component: Component, file: RuleFile<'nested' | 'inProp' | 'inLibrary'>): void {
      const { outermost, mountPoint } = component;
      const parent = renderedBy(file, outermost);
      if (!parent || !becomesElementType(file, component, isRenderName)) return;
      if (allowStateless && isStaticStory(file, parent)) return;
      if (allowLocalTags && file.fact(createdForTags).has(outermost)) return;
      const prop = isMounted(file, component.place) ? null : receivingProp(outermost);
      const bare = component.kind === 'function' && outermost === component.node ? component.node : null;
      if (prop && (mountPoint === 'key' ? allowAsProps : !isFaultInProp(file, prop, bare))) return;
      if (allowStateless && !hasStateToLose(file, component)) return;
      const name = mountPoint && bare ? nameHint(bare) : labelOf(component);
      const byLibrary = mountPoint === 'tableColumn' || mountPoint === 'componentMap';
      const id = byLibrary ? 'inLibrary' : prop && mountPoint !== 'key' ? 'inProp' : 'nested';
      file.report(outermost, id, { name, parent: labelOf(parent) });
    }

    function checkCallback(fn: FunctionNode, file: RuleFile<'inProp'>): void {
      const prop = receivingProp(fn);
      if (!prop || file.components.definedBy(fn) || !returnsElement(file, fn) || !isFaultInProp(file, prop, fn)) return;
      const parent = renderedBy(file, fn);
      if (parent) file.report(fn, 'inProp', { name: nameHint(fn), parent: labelOf(parent) });
    }

    function checkWrappers(file: RuleFile<'nested'>): void {
      for (const [made, name] of wrappersMadeInRender(file)) {
        const parent = renderedBy(file, made);
        if (!parent || isStaticStory(file, parent) || (allowLocalTags && file.fact(createdForTags).has(made))) continue;
        file.report(made, 'nested', { name, parent: labelOf(parent) });
      }
    }

    return {
      Program(_, file) {
        const { components, tree } = file;
        for (const component of components.all) checkComponent(component, file);
        if (components.all.length === 0) return;
        if (allowStateless) checkWrappers(file);
        if (allowAsProps) return;
        for (const fn of tree.all('ArrowFunctionExpression')) checkCallback(fn, file);
        for (const fn of tree.all('FunctionExpression')) checkCallback(fn, file);
      },
    };
  },
});
