// Copies a shape into plain data, which holds on to no tree, and notes on each tag which props it hands on.
import { ALL_PROPS, choice, list, not, prop, UNKNOWN, type Entry, type Shape, type Tag, type Test } from './shapes.js';

/** What is nested deeper is unknown. */
const DEEPEST = 120;

/** `content` leaves out the attributes of the DOM's elements, which are most of the work and bear on no nesting. */
export type Extent = 'all' | 'content';

interface Copy {
  shape: Shape;
  passed: readonly string[];
}

const NO_NAMES: readonly string[] = [];

/** Most shapes hand on nothing, or just what one of their parts does, so this seldom makes a list. */
function union(first: readonly string[], second: readonly string[]): readonly string[] {
  if (second.length === 0 || first === second) return first;
  return first.length === 0 ? second : [...new Set(first.concat(second))];
}

class Copier {
  /** A variable's shape stands in each place where the variable is used. */
  readonly #copies = new Map<Shape, Copy>();
  readonly #extent: Extent;
  #depth = 0;

  constructor(extent: Extent) {
    this.#extent = extent;
  }

  /** Adds the props that the shape hands on to those of `outer`. */
  copy(shape: Shape, outer: Copy | null): Shape {
    const { kind } = shape;
    if (kind === 'constant' || kind === 'unknown' || kind === 'name') return shape;
    if (this.#depth >= DEEPEST) return UNKNOWN;
    let copy = this.#copies.get(shape);
    if (!copy) {
      this.#copies.set(shape, (copy = { shape: UNKNOWN, passed: NO_NAMES }));
      this.#depth++;
      copy.shape = this.#compound(shape, copy);
      this.#depth--;
    }
    if (outer) outer.passed = union(outer.passed, copy.passed);
    return copy.shape;
  }

  #compound(shape: Shape, copy: Copy): Shape {
    switch (shape.kind) {
      case 'prop':
        copy.passed = [shape.name];
        return shape.fallback ? prop(shape.name, this.copy(shape.fallback, copy)) : shape;
      case 'choice':
        return choice(this.#test(shape.test), this.copy(shape.yes, copy), this.copy(shape.no, copy), shape.index);
      case 'list':
        return list(
          shape.items.map((item) => this.copy(item, copy)),
          shape.index,
        );
      default:
        return this.#tag(shape as Tag, copy);
    }
  }

  #tag(tag: Tag, copy: Copy): Tag {
    const type = this.copy(tag.type, copy);
    const isBare = this.#extent === 'content' && type.kind === 'constant';
    const entries = (isBare ? (tag.contentEntries ?? tag.entries) : tag.entries).map((entry): Entry => {
      if (entry.kind === 'props') copy.passed = union(copy.passed, [ALL_PROPS]);
      if (entry.kind !== 'attribute') return entry;
      return { kind: 'attribute', name: entry.name, value: this.copy(entry.value, copy), index: entry.index };
    });
    const children = tag.children && this.copy(tag.children, copy);
    return { kind: 'tag', index: tag.index, type, entries, children, passed: copy.passed };
  }

  #test(test: Test): Test {
    if (test.kind === 'not') return not(this.#test(test.test));
    if (test.kind === 'all') return { kind: 'all', tests: test.tests.map((one) => this.#test(one)) };
    const of = this.copy(test.of, null);
    return of === test.of ? test : { ...test, of };
  }
}

export const snapshot = (shape: Shape, extent: Extent): Shape => new Copier(extent).copy(shape, null);
