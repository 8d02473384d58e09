import { KIND } from './codes.generated.js';
import {
  AFTER,
  END,
  FIRST_SPELLED,
  HEADER_COUNT,
  HEADER_WORDS,
  LINK_KINDS,
  LINK_WORDS,
  NEXT_OF_KIND,
  NEXT_SPELLED,
  PARENT,
  RECORD_WORDS,
  START,
  WRITTEN_TEXTS,
} from './layout.js';
import { firstSpelled, linkRecords } from './links.js';
import type { JSXText, Node, NodesByType, NodeType, Program } from './nodes.js';
import { newView, NO_NODES } from './views.js';
import './view.generated.js';

const NO_LINKS = new Int32Array(0);

/**
 * A parsed file: the words and links that `layout.ts` describes, and the views made of them so far. Most callers run
 * before V8 has optimised them, where each call costs in full, so the busiest loops here read the words themselves.
 */
export class Tree {
  readonly text: string;
  readonly words: Int32Array;
  readonly count: number;
  /** By index, the views that have been made. */
  readonly views: (Node | undefined)[];
  private byKind: Map<number, readonly Node[]> | null;
  private bySpelling: Map<number, readonly Node[]> | null;
  readonly links: Int32Array;

  constructor(text: string, words: Int32Array, links: Int32Array | null = null) {
    this.text = text;
    this.words = words;
    this.count = words[HEADER_COUNT] as number;
    this.views = new Array<Node | undefined>(this.count);
    this.byKind = null;
    this.bySpelling = null;
    // Linking calls methods, and V8 would keep those ready for a second shape if the field were still missing then.
    this.links = links ?? NO_LINKS;
    if (!links) this.links = linkRecords(this);
  }

  get program(): Program {
    return this.node(0) as Program;
  }

  /** The view of a record. It is made on first touch, so views are equal by identity. */
  node(index: number): Node {
    return this.views[index] ?? newView(this, index);
  }

  kindAt(index: number): number {
    return (this.words[HEADER_WORDS + index * RECORD_WORDS] as number) & 255;
  }

  roleAt(index: number): number {
    return ((this.words[HEADER_WORDS + index * RECORD_WORDS] as number) >> 8) & 255;
  }

  flagsAt(index: number): number {
    return (this.words[HEADER_WORDS + index * RECORD_WORDS] as number) >>> 16;
  }

  startAt(index: number): number {
    return this.words[HEADER_WORDS + START + index * RECORD_WORDS] as number;
  }

  endAt(index: number): number {
    return this.words[HEADER_WORDS + END + index * RECORD_WORDS] as number;
  }

  parentAt(index: number): number {
    return this.words[HEADER_WORDS + PARENT + index * RECORD_WORDS] as number;
  }

  /** The index of the first record after the subtree at `index`. */
  afterAt(index: number): number {
    return this.words[HEADER_WORDS + AFTER + index * RECORD_WORDS] as number;
  }

  /** This and the next four give 0 where there is no such record. */
  firstOfKind(kind: number): number {
    return this.links[kind] as number;
  }

  nextOfKind(index: number): number {
    return this.links[LINK_KINDS + NEXT_OF_KIND + index * LINK_WORDS] as number;
  }

  firstSpelled(word: string): number {
    return firstSpelled(this, word);
  }

  /** The first record that is spelled as this one. */
  spellingAt(index: number): number {
    return this.links[LINK_KINDS + FIRST_SPELLED + index * LINK_WORDS] as number;
  }

  nextSpelled(index: number): number {
    return this.links[LINK_KINDS + NEXT_SPELLED + index * LINK_WORDS] as number;
  }

  /** The index of the first child that has the role, or -1. */
  childAt(index: number, role: number): number {
    const { words } = this;
    const after = words[HEADER_WORDS + AFTER + index * RECORD_WORDS] as number;
    for (let child = index + 1; child < after;) {
      const at = HEADER_WORDS + child * RECORD_WORDS;
      if ((((words[at] as number) >> 8) & 255) === role) return child;
      child = words[at + AFTER] as number;
    }
    return -1;
  }

  hasKind(kind: number): boolean {
    return this.links[kind] !== 0 || kind === KIND.Program;
  }

  has(type: NodeType): boolean {
    return this.hasKind(KIND[type]);
  }

  /** Whether `spelled` would give any node. */
  spells(word: string): boolean {
    return firstSpelled(this, word) !== 0;
  }

  /** The first node of a type below the program. */
  first<T extends NodeType>(type: T): NodesByType[T] | null {
    const index = this.firstOfKind(KIND[type]);
    return index === 0 ? null : (this.node(index) as NodesByType[T]);
  }

  /** Every node of a type in the file, in source order. */
  all<T extends NodeType>(type: T): readonly NodesByType[T][] {
    return this.ofKind(KIND[type]) as readonly NodesByType[T][];
  }

  ofKind(kind: number): readonly Node[] {
    if (kind !== KIND.Program && this.firstOfKind(kind) === 0) return NO_NODES;
    const byKind = (this.byKind ??= new Map<number, readonly Node[]>());
    let nodes = byKind.get(kind);
    if (!nodes) byKind.set(kind, (nodes = this.chainOf(kind)));
    return nodes;
  }

  private chainOf(kind: number): Node[] {
    const nodes: Node[] = kind === KIND.Program ? [this.program] : [];
    for (let index = this.firstOfKind(kind); index !== 0; index = this.nextOfKind(index)) nodes.push(this.node(index));
    return nodes;
  }

  /** Every identifier, JSX identifier, string and end of a template that is just this word, in source order. */
  spelled(word: string): readonly Node[] {
    const first = this.firstSpelled(word);
    if (first === 0) return NO_NODES;
    const known = this.bySpelling?.get(first);
    if (known) return known;
    const nodes: Node[] = [];
    for (let index = first; index !== 0; index = this.nextSpelled(index)) nodes.push(this.node(index));
    (this.bySpelling ??= new Map<number, readonly Node[]>()).set(first, nodes);
    return nodes;
  }

  /** As `spelled`, for one word after the other. */
  spelledAny(words: readonly string[]): readonly Node[] {
    let nodes: readonly Node[] = NO_NODES;
    for (let i = 0; i < words.length; i++) {
      if (this.firstSpelled(words[i] as string) !== 0) nodes = nodes.concat(this.spelled(words[i] as string));
    }
    return nodes;
  }

  /** The JSX texts that hold more than spaces and control characters, in source order. */
  writtenTexts(): readonly JSXText[] {
    let index = this.firstOfKind(WRITTEN_TEXTS);
    if (index === 0) return NO_NODES;
    const texts: JSXText[] = [];
    for (; index !== 0; index = this.nextSpelled(index)) texts.push(this.node(index) as JSXText);
    return texts;
  }

  /** Every node of a type below `node`, in source order. */
  within<T extends NodeType>(node: Node, type: T): readonly NodesByType[T][] {
    const kind = KIND[type];
    if (!this.hasKind(kind)) return NO_NODES;
    const nodes: Node[] = [];
    const { words } = this;
    for (let index = node.index + 1, after = this.afterAt(node.index); index < after; index++) {
      if (((words[HEADER_WORDS + index * RECORD_WORDS] as number) & 255) === kind) nodes.push(this.node(index));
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

  /** All nodes below `node` in source order, without holes. */
  descendantsOf(node: Node): Node[] {
    const nodes: Node[] = [];
    for (let index = node.index + 1, after = this.afterAt(node.index); index < after; index++) {
      if (this.kindAt(index) !== KIND.Hole) nodes.push(this.node(index));
    }
    return nodes;
  }

  /** The child of the same parent before a node that is not the first. */
  siblingBefore({ index }: Node): Node {
    const parent = this.parentAt(index);
    let sibling = index - 1;
    while (this.parentAt(sibling) !== parent) sibling = this.parentAt(sibling);
    return this.node(sibling);
  }

  /** The child of the same parent after a node that is not the last. */
  siblingAfter({ index }: Node): Node {
    return this.node(this.afterAt(index));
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
