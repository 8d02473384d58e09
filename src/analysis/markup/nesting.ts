// Finds the elements of a file that end up where HTML does not allow them, also through components.
import type { Node } from '../../syntax/nodes.js';
import type { SourceFile } from '../file/source-file.js';
import { forbiddenAncestor, inside, isChoosy, TEXT, type Surroundings } from './html-nesting.js';
import { contentOf, handsOn, isUnsure, resolve, type Bound, type Instance } from './instances.js';
import { forEachFilledTag, holdsTags, nodeOf } from './markup-scans.js';
import { contentRendererOf, type Renderer } from './renderer.js';
import { isImportedIcon, isText, NOTHING, type Choice, type Name, type Shape, type Tag } from './shapes.js';
import { conditionsAround, writtenCondition } from './written-conditions.js';

/** An element or a text. Without an instance, the linted file has it at that index. */
export interface Placed {
  readonly type: string;
  readonly index: number;
  readonly instance: Instance | null;
}

interface Clash {
  readonly inner: Placed;
  readonly outer: Placed;
  /** Whether `outer` is the parent of `inner`. */
  readonly isDirect: boolean;
}

export interface Misnesting extends Clash {
  /** The tag or text of the linted file that is or renders `inner`. */
  readonly node: Node;
}

type Context = Surroundings<Placed>;

const ANYWHERE: Context = { parent: null, open: [] };

/** Below this depth, the walk starts afresh. */
const DEEPEST = 200;

/** A variable's markup is checked in this many of the places where it is used. */
const MOST_VISITS = 8;

/** In a parent that takes all else, only a part of a table or of the document is misplaced. Names mostly tell those. */
const PART_NAME = /Row|Cell|Table|Column|Head|Body|Foot|Html|Document|T[DHRdhr](?![a-z])|Tbody|Thead|Tfoot/;

const hasTableParts = ({ tree }: SourceFile): boolean =>
  ['table', 'tbody', 'thead', 'tfoot', 'tr', 'td', 'th'].some((type) => tree.spells(type));

function clashOf(inner: Placed, context: Context): Clash | null {
  const outer = forbiddenAncestor(inner.type, context);
  return outer && { inner, outer, isDirect: outer === context.parent };
}

/** Whether it may be or hold an element. */
function holdsTag(shape: Shape | null, depth = 0): boolean {
  if (shape?.kind !== 'list' && shape?.kind !== 'choice') return shape?.kind === 'tag' || shape?.kind === 'prop';
  const parts = shape.kind === 'list' ? shape.items : [shape.yes, shape.no];
  return depth < 6 && parts.some((part) => holdsTag(part, depth + 1));
}

const isContent = (value: Shape, name: string): boolean =>
  holdsTag(value) || (name === 'children' && value.kind !== 'unknown' && value !== NOTHING);

/** What holds in both. */
const common = (a: Context, b: Context): Context => ({
  parent: a.parent?.type === b.parent?.type ? a.parent : null,
  open: a.open.filter(({ type }) => b.open.some((other) => other.type === type)),
});

/** Null where all is well or unknown, and `undefined` where nothing is rendered. */
type Verdict = Clash | null | undefined;

/** Goes through what one tag of the linted file renders. Clashes within that are the component's own to report. */
class Expansion {
  /** The markup of the linted file that the component puts somewhere, and where. */
  readonly landings = new Map<Shape, Context>();
  readonly #renderer: Renderer;
  readonly #root: Instance;

  constructor(renderer: Renderer, root: Instance) {
    this.#renderer = renderer;
    this.#root = root;
  }

  #isOutside(placed: Placed | null): placed is Placed {
    return placed !== null && placed.instance?.use !== this.#root.use;
  }

  #check(inner: Placed, context: Context): Verdict {
    const clash = clashOf(inner, context);
    return clash && this.#isOutside(clash.outer) ? clash : null;
  }

  visit(given: Shape, within: Instance | null, context: Context, depth = 0): Verdict {
    if (depth > DEEPEST) return null;
    const { shape, instance } = resolve(given, within);
    if (shape.kind === 'constant' && !isText(shape)) return undefined;
    if (!instance) {
      const other = this.landings.get(shape);
      this.landings.set(shape, other ? common(other, context) : context);
      return null;
    }
    switch (shape.kind) {
      case 'constant':
        return this.#check({ type: TEXT, index: shape.index, instance }, context);
      case 'list': {
        const verdicts = shape.items.map((item) => this.visit(item, instance, context, depth + 1));
        return verdicts.find(Boolean) ?? verdicts.find((verdict) => verdict === null);
      }
      case 'choice': {
        if (isUnsure({ shape, instance })) return null;
        const yes = this.visit(shape.yes, instance, context, depth + 1);
        const no = this.visit(shape.no, instance, context, depth + 1);
        // Where both branches render something, the component may know which one fits here.
        return yes === undefined ? no : no === undefined ? yes : no && yes;
      }
      case 'tag':
        return this.#tag(shape, instance, context, depth + 1);
      default:
        return null;
    }
  }

  #matters(tag: Tag, instance: Instance, { open }: Context): boolean {
    return open.some((ancestor) => this.#isOutside(ancestor)) || handsOn(tag, instance, isContent);
  }

  #tag(tag: Tag, instance: Instance, context: Context, depth: number): Verdict {
    const type = resolve(tag.type, instance);
    let verdict: Verdict = null;
    let below = ANYWHERE;
    if (type.shape.kind === 'constant' && typeof type.shape.value === 'string') {
      const placed = { type: type.shape.value, index: tag.index, instance };
      verdict = this.#check(placed, context);
      below = inside(context, placed);
    } else if (type.shape.kind === 'name') {
      const name = type.shape;
      const { parent, open } = context;
      const isWorthIt =
        (this.#isOutside(parent) && mayMisfit(name, parent)) ||
        open.some((ancestor) => this.#isOutside(ancestor) && mayCloseFromAfar(name, ancestor)) ||
        handsOn(tag, instance, isContent);
      if (!isWorthIt) return null;
      const inner = this.#renderer.instantiate(type as Bound<Name>, tag, instance);
      if (inner) return this.visit(inner.outline.shape, inner, context, depth);
    }
    const content = this.#matters(tag, instance, below) ? contentOf(tag, instance) : null;
    const deeper = content && this.visit(content.shape, content.instance, below, depth);
    return verdict ?? deeper ?? null;
  }
}

/** Whether it is worth looking a component up for the sake of its parent alone. */
const mayMisfit = ({ text }: Name, parent: Placed): boolean => isChoosy(parent.type) || PART_NAME.test(text);

/** Whether it is worth looking it up for the sake of an open ancestor. */
const mayClose = (name: Name, { type }: Placed): boolean => type === 'p' || !isImportedIcon(name);

/** A form or a list item may hold a whole page. Past the first component, only those that are named so are looked up. */
function mayCloseFromAfar(name: Name, ancestor: Placed): boolean {
  if (name.module === null) return true;
  if (ancestor.type === 'form') return name.text.includes('Form');
  return ancestor.type === 'li' ? name.text.includes('Item') : mayClose(name, ancestor);
}

class NestingFinder {
  readonly found = new Map<number, Misnesting>();
  readonly #file: SourceFile;
  readonly #renderer: Renderer;
  readonly #visits: Uint8Array;
  /** The index of the tag where the walk began. */
  #start = 0;
  /** The values of the conditions on the way to the shape that is being visited. Null until the walk meets one. */
  #assumed: Map<string, boolean> | null = null;

  constructor(file: SourceFile) {
    this.#file = file;
    this.#renderer = contentRendererOf(file);
    this.#visits = new Uint8Array(file.tree.count);
    forEachFilledTag(
      file,
      (index) => this.#visits[index] !== 0,
      (tag) => {
        const shape = this.#renderer.tagOf(tag);
        this.#start = shape.index;
        this.#assumed = null;
        this.#visit(shape, ANYWHERE, 0);
      },
    );
  }

  #add(index: number, clash: Verdict): void {
    if (clash && !this.found.has(index)) this.found.set(index, { ...clash, node: nodeOf(this.#file, index) });
  }

  #visit(shape: Shape, context: Context, depth: number): void {
    if (shape.kind === 'constant') {
      const { index } = shape;
      if (isText(shape) && index !== 0) this.#add(index, clashOf({ type: TEXT, index, instance: null }, context));
      return;
    }
    if (shape.kind !== 'tag' && shape.kind !== 'list' && shape.kind !== 'choice') return;
    const visits = this.#visits[shape.index] as number;
    if (depth > DEEPEST || visits >= MOST_VISITS) return;
    this.#visits[shape.index] = visits + 1;
    if (shape.kind === 'tag') return this.#tag(shape, context, depth + 1);
    if (shape.kind === 'choice') return this.#choice(shape, context, depth + 1);
    for (const item of shape.items) this.#visit(item, context, depth + 1);
  }

  /** A variable's markup may be chosen by the same condition as the place where it is put. */
  #choice({ index, yes, no }: Choice, context: Context, depth: number): void {
    const condition = writtenCondition(nodeOf(this.#file, index));
    if (!condition) {
      this.#visit(yes, context, depth);
      return this.#visit(no, context, depth);
    }
    const { text, takesFirst } = condition;
    this.#assumed ??= conditionsAround(nodeOf(this.#file, this.#start));
    const assumed = this.#assumed.get(text);
    if (assumed !== undefined) return this.#visit(assumed === takesFirst ? yes : no, context, depth);
    this.#assumed.set(text, takesFirst);
    this.#visit(yes, context, depth);
    this.#assumed.set(text, !takesFirst);
    this.#visit(no, context, depth);
    this.#assumed.delete(text);
  }

  #tag(tag: Tag, context: Context, depth: number): void {
    const { type, index } = tag;
    if (type.kind === 'constant' && typeof type.value === 'string') {
      const placed = { type: type.value, index, instance: null };
      this.#add(index, clashOf(placed, context));
      if (tag.children) this.#visit(tag.children, inside(context, placed), depth);
    } else if (type.kind === 'name' && this.#mayMatter(tag, type, context)) {
      const instance = this.#renderer.instantiate({ shape: type, instance: null }, tag, null);
      if (!instance) return;
      const expansion = new Expansion(this.#renderer, instance);
      this.#add(index, expansion.visit(instance.outline.shape, instance, context));
      for (const [shape, place] of expansion.landings) this.#visit(shape, place, depth);
    }
  }

  /** Other files are read only where this holds. */
  #mayMatter(tag: Tag, name: Name, { parent, open }: Context): boolean {
    if (holdsTags(this.#file, tag.index) || open.some((ancestor) => mayClose(name, ancestor))) return true;
    if (parent && isChoosy(parent.type)) return true;
    const mayBePart = PART_NAME.test(name.text) || (name.module === null && this.#file.fact(hasTableParts));
    return (mayBePart && (parent !== null || tag.children !== null)) || holdsTag(tag.children);
  }
}

export const misnestingsIn = (file: SourceFile): Iterable<Misnesting> =>
  file.tree.has('JSXOpeningElement') ? new NestingFinder(file).found.values() : [];
