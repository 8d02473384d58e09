// Many path patterns in one tree, with an edge for each name. A path visits only the patterns that fit it so far, so
// the time to match it does not grow with their number.

/** Stands for one file or folder name. */
export interface Wildcard {
  /** The plain text before, between and after its wildcards: `['', '.test.', '']` for `*.test.*`. */
  readonly texts: readonly string[];
  /** Without it, any name is let through that has the first and the last of those texts. */
  readonly test?: (name: string) => boolean;
  /** Equal for wildcards that let the same names through. */
  readonly key: string;
}

/** Any number of names, none included. */
export const ANY_DEPTH = null;

/** A string stands for that very name. */
export type Step = string | Wildcard | typeof ANY_DEPTH;

/** Values by a text, letter by letter. */
interface Letters<V> {
  next?: Map<number, Letters<V>>;
  value?: V;
}

type Edges<T> = Map<string, { readonly test: Wildcard['test']; readonly node: PatternNode<T> }>;

/** By a text, and then by the end of the name, read backwards. */
type Wildcards<T> = Letters<Letters<Edges<T>>>;

function lettersAt<V>(root: Letters<V>, text: string, backwards: boolean): Letters<V> {
  let letters = root;
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(backwards ? text.length - 1 - i : i);
    let next = (letters.next ??= new Map()).get(unit) as Letters<V> | undefined;
    if (!next) letters.next.set(unit, (next = {}));
    letters = next;
  }
  return letters;
}

export class PatternNode<T> {
  /** Those of the patterns that end here. */
  readonly values: T[] = [];
  #names: Map<string, PatternNode<T>> | null = null;
  #byStart: Wildcards<T> | null = null;
  #byMiddle: Wildcards<T> | null = null;
  #anyDepth: PatternNode<T> | null = null;
  #repeats = false;

  add(steps: readonly Step[], value: T): void {
    steps.reduce<PatternNode<T>>((node, step) => node.#child(step), this).values.push(value);
  }

  #child(step: Step): PatternNode<T> {
    if (step === ANY_DEPTH) {
      this.#anyDepth ??= new PatternNode();
      this.#anyDepth.#repeats = true;
      return this.#anyDepth;
    }
    const fresh = new PatternNode<T>();
    if (typeof step === 'string') {
      const names = (this.#names ??= new Map<string, PatternNode<T>>());
      if (!names.has(step)) names.set(step, fresh);
      return names.get(step) ?? fresh;
    }
    const { texts, test, key } = step;
    const middle = texts[0] ? undefined : texts.slice(1, -1).find(Boolean);
    const root = middle ? (this.#byMiddle ??= {}) : (this.#byStart ??= {});
    const ends = (lettersAt(root, middle ?? texts[0] ?? '', false).value ??= {});
    const edges: Edges<T> = (lettersAt(ends, texts.at(-1) ?? '', true).value ??= new Map());
    if (!edges.has(key)) edges.set(key, { test, node: fresh });
    return edges.get(key)?.node ?? fresh;
  }

  /** Adds this node to those that a path has reached. */
  joinTo(reached: PatternNode<T>[]): PatternNode<T>[] {
    if (reached.includes(this)) return reached;
    reached.push(this);
    return this.#anyDepth ? this.#anyDepth.joinTo(reached) : reached;
  }

  /** Adds the nodes that the name leads to from here. */
  follow(name: string, reached: PatternNode<T>[]): void {
    if (this.#repeats) this.joinTo(reached);
    this.#names?.get(name)?.joinTo(reached);
    if (this.#byStart) followWildcards(this.#byStart, name, 0, reached);
    if (this.#byMiddle) for (let at = 0; at < name.length; at++) followWildcards(this.#byMiddle, name, at, reached);
  }
}

function followWildcards<T>(root: Wildcards<T>, name: string, from: number, reached: PatternNode<T>[]): void {
  for (let start: Wildcards<T> | undefined = root, i = from; start; start = start.next?.get(name.charCodeAt(i++))) {
    for (let end = start.value, j = name.length; end; end = end.next?.get(name.charCodeAt(--j))) {
      if (end.value) for (const { test, node } of end.value.values()) if (!test || test(name)) node.joinTo(reached);
    }
  }
}

/** The nodes that one more name of a path leads to. */
export function follow<T>(nodes: readonly PatternNode<T>[], name: string): PatternNode<T>[] {
  const reached: PatternNode<T>[] = [];
  for (let i = 0; i < nodes.length; i++) (nodes[i] as PatternNode<T>).follow(name, reached);
  return reached;
}

/** For callers that have whole paths, with `/`. Add all patterns before the first question. */
export class PatternTree<T> {
  readonly root = new PatternNode<T>();
  readonly #byFolder = new Map<string, PatternNode<T>[]>();

  /** Empty where no pattern can match the path or anything below it. */
  nodesAt(relative: string): PatternNode<T>[] {
    const slash = relative.lastIndexOf('/');
    const folder = slash < 0 ? '' : relative.slice(0, slash);
    let nodes = this.#byFolder.get(folder);
    if (!nodes) this.#byFolder.set(folder, (nodes = folder ? this.nodesAt(folder) : this.root.joinTo([])));
    return nodes.length === 0 ? nodes : follow(nodes, relative.slice(slash + 1));
  }
}
