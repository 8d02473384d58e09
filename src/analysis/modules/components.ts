// The component that a name stands for, in whichever file.
import type { Node, TSDeclareFunction } from '../../syntax/nodes.js';
import type { Component, FunctionComponent } from '../components/component.js';
import { callsHooks, componentTypeOf } from '../components/functions.js';
import { isPascalCase, isReactWrapper } from '../components/names.js';
import { DATA, ELEMENT, MARKUP, OTHER, outputOf } from '../components/output.js';
import { isMounted } from '../components/uses.js';
import { keepsProps, wrapperOf } from '../components/wrappers.js';
import { originOf } from './imports.js';
import { annotationOf, parametersOf, propsParameter } from '../functions/parameters.js';
import { OUTPUT_TYPES } from '../props/component-types.js';
import { isReactCall } from '../react/react-api.js';
import type { SourceFile } from '../file/source-file.js';
import { modulesOf, type Modules } from './modules.js';
import { summaryOf, type Question } from './summaries.js';
import { assignedObjects, valueBehind, type Value } from './values.js';

export interface FoundComponent {
  readonly file: SourceFile;
  /** Null where only a type, `lazy` or a wrapper shows that it is a component. */
  readonly component: Component | null;
  /** Whether a type or a wrapper round its name says so. */
  readonly isStated: boolean;
}

/** Real components are wrapped a few times; more is a cycle. */
const MOST_WRAPPERS = 8;

const isTypedAsComponent = ({ holders }: Value): boolean =>
  holders.some(({ binding }) => componentTypeOf({ holder: binding.identifier }) !== null);

function declaresComponent(node: TSDeclareFunction): boolean {
  const written = node.returnType?.raw ?? '';
  const returned = /(\w+)(?:<.*>)?(?: \| null)?$/.exec(written)?.[1] ?? '';
  return parametersOf(node).length <= 1 && OUTPUT_TYPES.has(returned) && /\b(?:JSX|React)/.test(written);
}

export function componentBehind(modules: Modules, from: SourceFile, name: Node, wrappers = 0): FoundComponent | null {
  const value = wrappers < MOST_WRAPPERS ? valueBehind(modules, from, name) : null;
  return value && componentIn(modules, value, wrappers);
}

/** The component that a value is or wraps. */
export function componentIn(modules: Modules, value: Value, wrappers = 0): FoundComponent | null {
  const { file, node } = value;
  const isStated = isTypedAsComponent(value);
  const component = file.components.definedBy(node);
  if (component) return { file, component, isStated };
  const wrapper = node.type === 'CallExpression' ? wrapperOf(file, node) : null;
  const isWrapped = keepsProps(wrapper);
  const [inner] = isWrapped ? wrapper.call.arguments : assignedObjects(node);
  const found = inner && componentBehind(modules, file, inner, wrappers + 1);
  if (found) return { ...found, isStated: found.isStated || isStated || isWrapped };
  const isDeclared = node.type === 'TSDeclareFunction' && declaresComponent(node);
  const isOpaque = isStated || isWrapped || isDeclared || isReactCall(file, node, 'lazy');
  return isOpaque ? { file, component: null, isStated: true } : null;
}

/** A function with a component's name may still be a helper that is meant to be called. */
function isNoHelper(file: SourceFile, { node, place, parent, name }: FunctionComponent): boolean {
  if (isMounted(file, place)) return true;
  const output = outputOf(file, node);
  const returnsElements = (output & (ELEMENT | MARKUP)) !== 0;
  const [first, second] = parametersOf(node);
  // A function that takes a ref is the inside of a `forwardRef`, which calls it.
  if (output & DATA || (second && /ref/i.test(second.raw))) return false;
  if (callsHooks(node)) return returnsElements || !(output & OTHER);
  // As an element, a function that is made during a render would be mounted anew each time.
  if (parent || second || (name !== null && !isPascalCase(name))) return false;
  const type = first?.type === 'Identifier' ? annotationOf(first)?.type : undefined;
  return returnsElements && !/^TS(?:(?:String|Number|Boolean)Keyword|ArrayType)$/.test(type ?? '');
}

function isMeantAsElement({ file, component, isStated }: FoundComponent): boolean {
  if (component?.kind !== 'function') return true;
  // An async component can have no state, and awaiting its call is how it is tested.
  return !component.node.async && (isStated || component.wrappers.length > 0 || isNoHelper(file, component));
}

/** A component that is surely meant to be rendered as an element, and never to be called. */
export interface ElementType {
  readonly takesProps: boolean;
  /** False for a class, and for the object that `memo` or `forwardRef` gives. */
  readonly isCallable: boolean;
}

const ELEMENT_TYPE: Question<ElementType | null> = {
  packages: 'types',
  unknown: null,
  answer(modules, value) {
    const found = componentIn(modules, value);
    if (!found || !isMeantAsElement(found)) return null;
    const { component } = found;
    const outer = value.node.type === 'CallExpression' ? wrapperOf(value.file, value.node) : null;
    return {
      takesProps: component?.kind !== 'function' || propsParameter(component.node) !== null,
      isCallable: component?.kind !== 'class' && !isReactWrapper(outer?.name ?? null),
    };
  },
};

/** Nearly every Next.js application calls one, such as `Inter(…)`, and their declarations are close to a megabyte. */
const isFontLoader = (linted: SourceFile, name: Node): boolean =>
  linted.tree.spells('next/font/google') && originOf(linted, name)?.module === 'next/font/google';

export const elementTypeBehind = (linted: SourceFile, name: Node): ElementType | null =>
  isFontLoader(linted, name) ? null : summaryOf(ELEMENT_TYPE, modulesOf(linted), linted, name);

/** False where `elementTypeBehind` finds nothing. It tells that without reading the file that a name is imported from. */
export function mayBeComponent(linted: SourceFile, name: Node): boolean {
  const module = originOf(linted, name)?.module;
  if (typeof module === 'string') return module !== 'react' && linted.project.resolve(linted.filename, module) !== null;
  return elementTypeBehind(linted, name) !== null;
}
