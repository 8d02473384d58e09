// The elements that a component renders for one of its tags, with the props that this tag gives them.
import type { JSXAttribute, JSXOpeningElement } from '../../syntax/nodes.js';
import type { SourceFile } from '../file/source-file.js';
import { contentOf, handsOn, isUnsure, propOfTag, resolve, type Bound, type Instance } from '../markup/instances.js';
import { nodeOf } from '../markup/markup-scans.js';
import { rendererOf, type Way } from '../markup/renderer.js';
import {
  ALL_PROPS,
  isText,
  tag as makeTag,
  UNKNOWN_SPREAD,
  type Name,
  type Shape,
  type Tag,
} from '../markup/shapes.js';
import { COMPUTED, ofText } from './attribute-values.js';
import { CLONES_CHILD, MERGING_PROPS } from './cloning.js';
import { PageElement, type Attribute, type Child } from './page-element.js';
import { writtenAttribute, writtenElement } from './written-element.js';

const hostTypeOf = ({ shape }: Bound): string | null =>
  shape.kind === 'constant' && typeof shape.value === 'string' ? shape.value : null;

/** The same instance for a caller of which nothing is known. */
const forAnyCaller = (instance: Instance): Instance =>
  instance.outer
    ? { ...instance, outer: forAnyCaller(instance.outer) }
    : { ...instance, tag: makeTag(instance.tag.type, [UNKNOWN_SPREAD]) };

export class RenderedElement extends PageElement {
  readonly #shape: Tag;
  readonly #instance: Instance;
  /** Whether a component on the way adds props of its own to it. */
  readonly #isCloned: boolean;
  #attributes: Attribute[] | null = null;
  /** For each unknown spread, the props that it cannot bring, in lower case. */
  readonly #spreads: (readonly string[])[] = [];
  #children: readonly Child[] | null = null;

  constructor(
    file: SourceFile,
    use: JSXOpeningElement,
    type: string,
    shape: Tag,
    instance: Instance,
    isCloned = false,
  ) {
    super(file, use, type);
    this.#isCloned = isCloned;
    this.#shape = shape;
    this.#instance = instance;
  }

  get attributes(): readonly Attribute[] {
    return (this.#attributes ??= this.#collect(this.#shape, this.#instance, []));
  }

  #collect({ entries }: Tag, instance: Instance | null, omitted: readonly string[]): Attribute[] {
    return entries.flatMap((entry) => {
      if (entry.kind === 'attribute') {
        if (omitted.includes(entry.name)) return [];
        return instance
          ? (attributeOf(entry.name, resolve(entry.value, instance)) ?? [])
          : writtenAttribute(nodeOf(this.file, entry.index) as JSXAttribute);
      }
      const without = entry.kind === 'props' ? [...omitted, ...entry.omitted] : omitted;
      const source = entry.kind === 'props' ? instance : null;
      if (!source || source.outline.mayHaveDefaults) this.#spreads.push(without.map((name) => name.toLowerCase()));
      return source ? this.#collect(source.tag, source.outer, without) : [];
    });
  }

  get hasSpread(): boolean {
    this.#attributes ??= this.#collect(this.#shape, this.#instance, []);
    return this.#spreads.length > 0;
  }

  spreadMayGive(key: string): boolean {
    if (this.#isCloned && key !== 'children') return true;
    return this.hasSpread && this.#spreads.some((omitted) => !omitted.includes(key));
  }

  get children(): readonly Child[] {
    if (this.#children) return this.#children;
    const content = contentOf(this.#shape, this.#instance);
    return (this.#children = content ? childrenIn(this.file, this.tag, content) : []);
  }

  get rendered(): null {
    return null;
  }

  get way(): Way {
    return rendererOf(this.file).wayTo(this.#shape.index, this.#instance);
  }

  /** The element as the component's own file shows it; null where only this use makes it one of this type. */
  get forAnyCaller(): RenderedElement | null {
    const instance = forAnyCaller(this.#instance);
    const isSame = hostTypeOf(resolve(this.#shape.type, instance)) === this.type && instance.outline.path !== null;
    return isSame || instance.outer ? new RenderedElement(this.file, this.tag, this.type, this.#shape, instance) : null;
  }
}

function attributeOf(name: string, { shape }: Bound): Attribute | null {
  const key = name.toLowerCase();
  if (shape.kind !== 'constant') return { name, key, node: null, form: 'expression', value: COMPUTED };
  const { value } = shape;
  if (value === undefined) return null;
  return {
    name,
    key,
    node: null,
    form: typeof value === 'string' ? 'quoted' : 'constant',
    value: typeof value === 'string' ? ofText(value) : value,
  };
}

/** Of a choice that is left open, both branches. */
function childrenIn(file: SourceFile, use: JSXOpeningElement, content: Bound): Child[] {
  const { shape, instance } = resolve(content.shape, content.instance);
  const within = (part: Shape): Child[] => childrenIn(file, use, { shape: part, instance });
  if (shape.kind === 'constant') return isText(shape) ? [String(shape.value)] : [];
  if (shape.kind === 'list' && (instance || nodeOf(file, shape.index).type === 'JSXElement'))
    return shape.items.flatMap(within);
  if (shape.kind === 'choice' && instance) return [...new Set([shape.yes, shape.no].flatMap(within))];
  if (shape.kind !== 'tag') return [COMPUTED];
  if (!instance) {
    const node = nodeOf(file, shape.index);
    return [node.type === 'JSXOpeningElement' ? writtenElement(file, node) : COMPUTED];
  }
  const type = resolve(shape.type, instance);
  const hostType = hostTypeOf(type);
  if (hostType !== null) return [new RenderedElement(file, use, hostType, shape, instance)];
  const inner = type.shape.kind === 'name' ? rendererOf(file).instantiate(type as Bound<Name>, shape, instance) : null;
  return inner ? childrenIn(file, use, { shape: inner.outline.shape, instance: inner }) : [COMPUTED];
}

function instanceFor(file: SourceFile, use: JSXOpeningElement): Instance | null {
  const renderer = rendererOf(file);
  const tag = renderer.tagOf(use);
  const { type } = tag;
  return type.kind === 'name' ? renderer.instantiate({ shape: type, instance: null }, tag, null) : null;
}

/** What stands on the page in the place of a component's tag. */
export function childrenBehind(file: SourceFile, use: JSXOpeningElement): readonly Child[] {
  const instance = instanceFor(file, use);
  return instance ? childrenIn(file, use, { shape: instance.outline.shape, instance }) : [COMPUTED];
}

/** A computed value tells no more than the component's own file does. */
const isTelling = (value: Shape): boolean => value.kind !== 'unknown' && value.kind !== 'name';

function spreadsProps(shape: Shape, depth = 0): boolean {
  if (shape.kind === 'tag') return shape.passed.includes(ALL_PROPS);
  const parts = shape.kind === 'list' ? shape.items : shape.kind === 'choice' ? [shape.yes, shape.no] : [];
  return depth > 6 || parts.some((part) => spreadsProps(part, depth + 1));
}

/** Whether the tag has `asChild` or the like, and that is not known to be off. */
const mergesProps = (tag: Tag, instance: Instance): boolean =>
  MERGING_PROPS.some((name) => {
    const given = propOfTag(tag, instance, name);
    const value = given && resolve(given.shape, given.instance).shape;
    return value !== null && (value.kind !== 'constant' || Boolean(value.value));
  });

/** The elements that take props from a component's tag, and that it is sure to render at some time. */
export function elementsBehind(file: SourceFile, use: JSXOpeningElement): RenderedElement[] {
  const found: RenderedElement[] = [];
  const root = instanceFor(file, use);
  const pending: (Bound & { readonly isCloned?: boolean })[] = root
    ? [{ shape: root.outline.shape, instance: root }]
    : [];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { shape, instance } = resolve(next.shape, next.instance);
    if (!instance) continue;
    const { isCloned = false } = next;
    if (shape.kind === 'list') for (const item of shape.items) pending.push({ shape: item, instance, isCloned });
    // Where both branches take the props, the component chooses the element that fits them.
    if (
      shape.kind === 'choice' &&
      !isUnsure({ shape, instance }) &&
      !(spreadsProps(shape.yes) && spreadsProps(shape.no))
    ) {
      pending.push({ shape: shape.yes, instance, isCloned }, { shape: shape.no, instance, isCloned });
    }
    if (shape.kind !== 'tag' || !(spreadsProps(shape) || handsOn(shape, instance, isTelling))) continue;
    const type = resolve(shape.type, instance);
    const hostType = hostTypeOf(type);
    if (hostType !== null) found.push(new RenderedElement(file, use, hostType, shape, instance, isCloned));
    const inner =
      type.shape.kind === 'name' ? rendererOf(file).instantiate(type as Bound<Name>, shape, instance) : null;
    const content = inner ? { shape: inner.outline.shape, instance: inner } : contentOf(shape, instance);
    if (!content) continue;
    const isNamedSo = !inner && type.shape.kind === 'name' && CLONES_CHILD.test(type.shape.text);
    const clones = hostType === null && (isCloned || isNamedSo || mergesProps(shape, instance));
    pending.push({ ...content, isCloned: clones });
  }
  return found;
}

/** True only where the component is known, and hands that prop to no tag under its name. */
export function keepsProp(file: SourceFile, use: JSXOpeningElement, name: string): boolean {
  const outline = instanceFor(file, use)?.outline;
  if (!outline || outline.path === null) return false;
  const seen = new Set([outline.shape]);
  for (const shape of seen) {
    if (shape.kind === 'list') for (const item of shape.items) seen.add(item);
    if (shape.kind === 'choice') seen.add(shape.yes).add(shape.no);
    if (shape.kind !== 'tag') continue;
    if (shape.children) seen.add(shape.children);
    for (const entry of shape.entries) {
      if (entry.kind === 'attribute') seen.add(entry.value);
      if (entry.kind === 'attribute' ? entry.name === name : entry.kind === 'spread' || !entry.omitted.includes(name))
        return false;
    }
  }
  // What it returns may be made by code that we do not follow, such as `cloneElement`.
  return outline.shape.kind !== 'unknown';
}
