import { Chains } from './chains.js';
import { KIND } from './codes.generated.js';
import { AFTER, END, HEADER_COUNT, HEADER_KINDS, HEADER_WORDS, PARENT, RECORD_WORDS, START } from './layout.js';
import type { NodeBase } from './node-base.js';
import type { Node, NodesByType, NodeType, Program } from './nodes.js';
import { NodeView } from './view.generated.js';

const NO_NODES: readonly never[] = [];

const recordAt = (index: number): number => HEADER_WORDS + index * RECORD_WORDS;

/** A parsed file: the words that `layout.ts` describes, and the views made of them so far. */
export class Tree {
  readonly text: string;
  readonly words: Int32Array;
  readonly count: number;
  #views: (Node | undefined)[] | null = null;
  /** A list is kept under the index of its first element. */
  #lists: (readonly (Node | null)[] | undefined)[] | null = null;
  #byKind: Map<number, readonly Node[]> | null = null;
  #bySpelling: Map<string, readonly Node[]> | null = null;
  #chains: Chains | null = null;

  constructor(text: string, words: Int32Array) {
    this.text = text;
    this.words = words;
    this.count = words[HEADER_COUNT] as number;
  }

  get chains(): Chains {
    return (this.#chains ??= new Chains(this));
  }

  get program(): Program {
    return this.node(0) as Program;
  }

  /** The view of a record. It is made on first touch, so views are equal by identity. */
  node(index: number): Node {
    const views = (this.#views ??= new Array<Node | undefined>(this.count));
    return views[index] ?? (views[index] = this.#view(index));
  }

  #view(index: number): Node {
    const at = recordAt(index);
    const { words } = this;
    const view = new NodeView(this, index, words[at] as number, words[at + START] as number, words[at + END] as number);
    return view as unknown as Node;
  }

  kindAt(index: number): number {
    return (this.words[recordAt(index)] as number) & 255;
  }

  roleAt(index: number): number {
    return ((this.words[recordAt(index)] as number) >> 8) & 255;
  }

  startAt(index: number): number {
    return this.words[recordAt(index) + START] as number;
  }

  endAt(index: number): number {
    return this.words[recordAt(index) + END] as number;
  }

  parentAt(index: number): number {
    return this.words[recordAt(index) + PARENT] as number;
  }

  /** The index of the first record after the subtree at `index`. */
  afterAt(index: number): number {
    return this.words[recordAt(index) + AFTER] as number;
  }

  parentOf(node: NodeBase): Node | null {
    return node.index === 0 ? null : this.node(this.parentAt(node.index));
  }

  /** The index of the first child that has the role, or -1. */
  childAt(index: number, role: number): number {
    const after = this.afterAt(index);
    for (let child = index + 1; child < after; child = this.afterAt(child)) {
      if (this.roleAt(child) === role) return child;
    }
    return -1;
  }

  child(node: NodeBase, role: number): Node | null {
    const child = this.childAt(node.index, role);
    return child < 0 ? null : this.node(child);
  }

  list(node: NodeBase, role: number): readonly (Node | null)[] {
    const first = this.childAt(node.index, role);
    if (first < 0) return NO_NODES;
    const lists = (this.#lists ??= new Array<readonly (Node | null)[] | undefined>(this.count));
    return lists[first] ?? (lists[first] = this.#listFrom(first, this.afterAt(node.index), role));
  }

  #listFrom(first: number, after: number, role: number): (Node | null)[] {
    const list: (Node | null)[] = [];
    for (let child = first; child < after; child = this.afterAt(child)) {
      if (this.roleAt(child) === role) list.push(this.kindAt(child) === KIND.Hole ? null : this.node(child));
    }
    return list;
  }

  hasKind(kind: number): boolean {
    return ((this.words[HEADER_KINDS + (kind >> 5)] as number) & (1 << (kind & 31))) !== 0;
  }

  has(type: NodeType): boolean {
    return this.hasKind(KIND[type]);
  }

  /** Every node of a type in the file, in source order. */
  all<T extends NodeType>(type: T): readonly NodesByType[T][] {
    const kind = KIND[type];
    if (!this.hasKind(kind)) return NO_NODES;
    const byKind = (this.#byKind ??= new Map<number, readonly Node[]>());
    let nodes = byKind.get(kind);
    if (!nodes) byKind.set(kind, (nodes = this.#chainOf(kind)));
    return nodes as readonly NodesByType[T][];
  }

  #chainOf(kind: number): Node[] {
    const { chains } = this;
    const nodes: Node[] = kind === KIND.Program ? [this.program] : [];
    for (let index = chains.firstOfKind(kind); index !== 0; index = chains.nextOfKind(index))
      nodes.push(this.node(index));
    return nodes;
  }

  /** Every identifier, JSX identifier, string and end of a template that is just this word, in source order. */
  spelled(word: string): readonly Node[] {
    const known = this.#bySpelling?.get(word);
    if (known) return known;
    const { chains } = this;
    const first = chains.firstSpelled(word);
    if (first === 0) return NO_NODES;
    const nodes: Node[] = [];
    for (let index = first; index !== 0; index = chains.nextSpelled(index, word)) nodes.push(this.node(index));
    (this.#bySpelling ??= new Map<string, readonly Node[]>()).set(word, nodes);
    return nodes;
  }

  /** Every node of a type below `node`, in source order. */
  within<T extends NodeType>(node: Node, type: T): readonly NodesByType[T][] {
    const kind = KIND[type];
    if (!this.hasKind(kind)) return NO_NODES;
    const nodes: Node[] = [];
    for (let index = node.index + 1, after = this.afterAt(node.index); index < after; index++) {
      if (this.kindAt(index) === kind) nodes.push(this.node(index));
    }
    return nodes as NodesByType[T][];
  }

  /** The direct children in source order, without holes. */
  childrenOf(node: Node): Node[] {
    const children: Node[] = [];
    const after = this.afterAt(node.index);
    for (let child = node.index + 1; child < after; child = this.afterAt(child)) {
      if (this.kindAt(child) !== KIND.Hole) children.push(this.node(child));
    }
    return children;
  }

  /** Whether `inner` is `outer` or lies below it. */
  contains(outer: Node, inner: Node): boolean {
    return inner.index >= outer.index && inner.index < this.afterAt(outer.index);
  }

  /** The innermost node that covers the character at `offset`. */
  nodeAt(offset: number): Node {
    const decorated = this.hasKind(KIND.Decorator);
    let [low, high] = [0, this.count - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((decorated ? this.#earliestStartAt(middle) : this.startAt(middle)) <= offset) low = middle;
      else high = middle - 1;
    }
    // A hole has the start of the record before it.
    while (this.kindAt(low) === KIND.Hole) low--;
    while (low > 0 && (this.endAt(low) <= offset || this.startAt(low) > offset)) low = this.parentAt(low);
    return this.node(low);
  }

  /** Never decreases, as starts do where a decorator precedes its parameter, or its class and that class's export. */
  #earliestStartAt(index: number): number {
    const last = this.count - 1;
    return Math.min(
      this.startAt(index),
      this.startAt(Math.min(index + 1, last)),
      this.startAt(Math.min(index + 2, last)),
    );
  }
}
