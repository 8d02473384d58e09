// Copies a shape into plain data, which holds on to no tree, and notes on each tag which props it hands on.
import { ALL_PROPS, choice, list, not, prop, UNKNOWN, type Entry, type Shape, type Tag, type Test } from './shapes.js';

/** What is nested deeper is unknown. */
const DEEPEST = 120;

/** `content` leaves out the attributes of the DOM's elements, which are most of the work and bear on no nesting. */
export type Extent = 'all' | 'content';

interface Copy {
  readonly shape: Shape;
  readonly passed: ReadonlySet<string>;
}

class Copier {
  /** A variable's shape stands in each place where the variable is used. */
  readonly #copies = new Map<Shape, Copy>();
  readonly #extent: Extent;
  #depth = 0;

  constructor(extent: Extent) {
    this.#extent = extent;
  }

  /** Adds the props that the shape hands on to `passed`. */
  copy(shape: Shape, passed: Set<string> | null): Shape {
    if (shape.kind === 'constant' || shape.kind === 'unknown' || shape.kind === 'name') return shape;
    if (this.#depth >= DEEPEST) return UNKNOWN;
    let copy = this.#copies.get(shape);
    if (!copy) {
      const own = new Set<string>();
      this.#copies.set(shape, { shape: UNKNOWN, passed: own });
      this.#depth++;
      this.#copies.set(shape, (copy = { shape: this.#compound(shape, own), passed: own }));
      this.#depth--;
    }
    if (passed) for (const name of copy.passed) passed.add(name);
    return copy.shape;
  }

  #compound(shape: Shape, passed: Set<string>): Shape {
    switch (shape.kind) {
      case 'prop':
        passed.add(shape.name);
        return prop(shape.name, shape.fallback && this.copy(shape.fallback, passed));
      case 'choice':
        return choice(this.#test(shape.test), this.copy(shape.yes, passed), this.copy(shape.no, passed), shape.index);
      case 'list':
        return list(
          shape.items.map((item) => this.copy(item, passed)),
          shape.index,
        );
      default:
        return this.#tag(shape as Tag, passed);
    }
  }

  #tag(tag: Tag, passed: Set<string>): Tag {
    const type = this.copy(tag.type, passed);
    const isBare = this.#extent === 'content' && type.kind === 'constant';
    const entries = (isBare ? (tag.contentEntries ?? tag.entries) : tag.entries).map((entry): Entry => {
      if (entry.kind === 'props') passed.add(ALL_PROPS);
      return entry.kind === 'attribute' ? { ...entry, value: this.copy(entry.value, passed) } : entry;
    });
    const children = tag.children && this.copy(tag.children, passed);
    return { kind: 'tag', index: tag.index, type, entries, children, passed: [...passed] };
  }

  #test(test: Test): Test {
    if (test.kind === 'not') return not(this.#test(test.test));
    if (test.kind === 'all') return { kind: 'all', tests: test.tests.map((one) => this.#test(one)) };
    return { ...test, of: this.copy(test.of, null) };
  }
}

export const snapshot = (shape: Shape, extent: Extent): Shape => new Copier(extent).copy(shape, null);
