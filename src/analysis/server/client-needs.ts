// What a component or function needs of the client, by itself or through what it renders and calls.
import type { CallExpression, Expression, JSXAttribute, JSXOpeningElement, Node } from '../../syntax/nodes.js';
import { isClass, isFunction } from '../code/ancestors.js';
import { branchesOf, lastName, staticString, unwrap, withWrappers } from '../code/expressions.js';
import { isHandlerName, isPascalCase } from '../components/names.js';
import { wrapperName } from '../components/wrappers.js';
import { placeIn, type FilePlace } from '../file/places.js';
import type { SourceFile } from '../file/source-file.js';
import { returnedExpressions } from '../functions/returns.js';
import { attributeName, attributeValue, isHostTag } from '../jsx/jsx.js';
import { importsFrom, originOf } from '../modules/imports.js';
import type { Modules } from '../modules/modules.js';
import { wayToCause, type Search, type Step } from '../modules/searches.js';
import { assignedObjects, valueBehind, ValueFinder, type Value } from '../modules/values.js';
import { isReactCall } from '../react/react-api.js';
import { boundaryOf, boundaryOfDefault } from './boundaries.js';
import { isBuiltBeforeUse } from './built-packages.js';
import { clientApiName } from './client-apis.js';
import { destinationOf } from './prop-destinations.js';
import { isUpToCaller, runsWith } from './running-code.js';
import { isPlainFunction } from './serializable.js';
import { directiveOf, type Boundary } from './sides.js';

/** An API of the client, an event handler, a call of a `'use client'` module's export, or an import of `client-only`. */
export type Cause = 'api' | 'handler' | 'clientCall' | 'clientOnly';

interface Note {
  /** Empty for a step that a message need not show, such as that into `memo`. */
  readonly name: string;
  /** Null for an API, whose place is that of the step before. */
  readonly place: FilePlace | null;
  readonly cause?: Cause;
}

export interface ClientNeed {
  readonly cause: Cause;
  /** The API, the handler's prop, or the function that is called. */
  readonly name: string;
  /** Null where the use itself is the cause. */
  readonly place: FilePlace | null;
  /** What is rendered or called between the use and the cause. */
  readonly way: readonly { readonly name: string; readonly place: FilePlace }[];
}

/**
 * The two searches. Next.js refuses a module that uses an API of the client whether or not that code runs, while a
 * handler or a call fails only when it is reached.
 */
const [ON_BUILD, ON_RENDER] = ['build', 'render'];

/** What a tag or a call names, where that may be code of the project or an API. */
export function nameUsedBy(file: SourceFile, use: JSXOpeningElement | CallExpression): Node | null {
  if (use.type === 'JSXOpeningElement') {
    const { name } = use;
    if (isHostTag(use)) return null;
    return name.type === 'JSXMemberExpression' && /^(?:Provider|Consumer)$/.test(name.property.name)
      ? name.object
      : name;
  }
  const callee = unwrap(use.callee);
  // What is awaited loads data. It calls no hook, and following it would read the whole back end.
  if (withWrappers(use).parent?.type === 'AwaitExpression' && !isPascalCase(lastName(callee))) return null;
  if (callee.type === 'MemberExpression') return originOf(file, callee)?.module ? callee : null;
  const kind = callee.type === 'Identifier' ? file.scopes.resolve(callee)?.kind : undefined;
  return kind === undefined || kind === 'parameter' ? null : callee;
}

/** The plain functions that an attribute such as `onClick` may be given. */
function handlersIn(modules: Modules, file: SourceFile, attribute: JSXAttribute): Expression[] {
  const value = isHandlerName(attributeName(attribute)) ? attributeValue(attribute) : null;
  return value ? branchesOf(value).filter((branch) => isPlainFunction(modules, file, branch)) : [];
}

const isClientCall = (boundary: Boundary, name: Node): boolean =>
  boundary === 'client' && withWrappers(name).role === 'callee';

/** The step from a use of a name to its code; none where a directive stands between. */
function stepsInto(modules: Modules, file: SourceFile, name: Node, detail: string, label = name.raw): Step<Note>[] {
  const note = { name: label, place: placeIn(file, name) };
  const boundary = boundaryOf(modules, file, name);
  if (!boundary) return [{ note, into: name, file }];
  return detail === ON_RENDER && isClientCall(boundary, name) ? [{ note: { ...note, cause: 'clientCall' } }] : [];
}

function stepsOfFunction(modules: Modules, { file, node }: Value, detail: string): Step<Note>[] {
  if (!isFunction(node)) return [];
  const { tree } = file;
  const runs = (part: Node): boolean =>
    runsWith(part, node) && (detail === ON_BUILD || !isUpToCaller(file, part, node));
  const uses = [...tree.within(node, 'CallExpression'), ...tree.within(node, 'JSXOpeningElement')].flatMap((use) => {
    const name = nameUsedBy(file, use);
    return name && runs(use) ? stepsInto(modules, file, name, detail) : [];
  });
  if (detail === ON_BUILD) return uses;
  const handler = tree
    .within(node, 'JSXAttribute')
    .find(
      (one) =>
        handlersIn(modules, file, one).some(runs) && destinationOf(modules, file, one.parent, attributeName(one)),
    );
  return handler
    ? [{ note: { name: attributeName(handler), place: placeIn(file, handler.name), cause: 'handler' } }]
    : uses;
}

/** The module of `lazy(() => import('./chart'))` or of `dynamic(…)`. */
export function lazyModule(file: SourceFile, call: CallExpression): string | null {
  const [load] = call.arguments;
  if (!isFunction(load) || !(isReactCall(file, call, 'lazy') || originOf(file, call.callee)?.module === 'next/dynamic'))
    return null;
  const [loaded] = returnedExpressions(load);
  return loaded?.type === 'ImportExpression' ? staticString(loaded.source) : null;
}

/** For a value that a call makes: a context, a wrapped or lazy component, or what a higher-order component returns. */
function stepsOfCall(modules: Modules, file: SourceFile, call: CallExpression, detail: string): Step<Note>[] {
  const module = lazyModule(file, call);
  if (module !== null && isBuiltBeforeUse(modules, file, module)) return [];
  if (module !== null) return [{ note: { name: '', place: placeIn(file, call) }, into: module }];
  const isWrapper = wrapperName(file, call) !== null || isReactCall(file, call, 'cache');
  const [inner] = isWrapper ? call.arguments : assignedObjects(call);
  if (inner) return stepsInto(modules, file, inner, detail, '');
  const name = nameUsedBy(file, call);
  if (!name) return [];
  const maker = boundaryOf(modules, file, name) ? null : valueBehind(modules, file, name);
  const made = maker && isFunction(maker.node) ? returnedExpressions(maker.node) : [];
  return [
    ...stepsInto(modules, file, name, detail),
    ...made.flatMap((result) => (maker ? stepsInto(modules, maker.file, result, detail, name.raw) : [])),
  ];
}

/** A whole module stands for its default export. */
function stepsOfModule(modules: Modules, file: SourceFile): Step<Note>[] {
  const value = boundaryOfDefault(modules, file) ? null : new ValueFinder(modules).exported(file, ['default']);
  return value
    ? [{ note: { name: '', place: placeIn(value.file, value.node) }, into: value.node, file: value.file }]
    : [];
}

const NEEDS_CLIENT: Search<Note> = {
  steps(modules, value, detail) {
    const { file, node } = value;
    if (directiveOf(file)) return [];
    const [marker] = importsFrom(file, 'client-only');
    if (marker) return [{ note: { name: 'client-only', place: placeIn(file, marker), cause: 'clientOnly' } }];
    if (node.type === 'Program') return stepsOfModule(modules, file);
    if (node.type === 'CallExpression') return stepsOfCall(modules, file, node, detail);
    if (isClass(node)) return node.superClass ? stepsInto(modules, file, node.superClass, detail) : [];
    return stepsOfFunction(modules, value, detail);
  },
  foreign(origin, detail) {
    const name = detail === ON_BUILD ? clientApiName(origin) : null;
    return name === null ? null : { name, place: null, cause: 'api' };
  },
};

function needOf(notes: Note[] | null): ClientNeed | null {
  const last = notes?.pop();
  if (!notes || !last?.cause) return null;
  const place = last.place ?? notes.pop()?.place ?? null;
  const way = notes.flatMap(({ name, place: at }) => (name && at ? { name, place: at } : []));
  return { cause: last.cause, name: last.name, place, way };
}

/** For a name that server code renders, calls or extends; or for a module, whose default export it renders. */
export function clientNeedOf(modules: Modules, file: SourceFile, target: Node | string): ClientNeed | null {
  if (typeof target === 'string' && isBuiltBeforeUse(modules, file, target)) return null;
  const boundary = typeof target !== 'string' && boundaryOf(modules, file, target);
  if (boundary)
    return isClientCall(boundary, target) ? { cause: 'clientCall', name: target.raw, place: null, way: [] } : null;
  const search = (detail: string): ClientNeed | null => needOf(wayToCause(NEEDS_CLIENT, modules, file, target, detail));
  return search(ON_BUILD) ?? search(ON_RENDER);
}
