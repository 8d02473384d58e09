import { KIND_NAMES, ROLE_NAMES } from './codes.generated.js';
import { END, HEADER_WORDS, RECORD_WORDS, START } from './layout.js';
import type { Node, Role } from './nodes.generated.js';
import type { Tree } from './tree.js';

/** A range of the source text, in UTF-16 offsets. Nodes, tokens and comments are spans. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/**
 * What every node has. All kinds share one class, so that V8 sees one shape at every property access. So a field
 * may be read only after `type` has been tested: `'name' in node` is true of every node.
 */
export class NodeBase implements Span {
  readonly type: string;
  readonly start: number;
  readonly end: number;
  /** The node's place in source order, parents first. */
  readonly index: number;
  /** The field of its parent that this node fills, such as `callee` or `arguments`. */
  readonly role: Role;
  readonly head: number;
  readonly tree: Tree;
  /** The name, the value or the only list, once it has been read. */
  protected memo: unknown;
  /** The parent, once it has been asked for. */
  protected above: Node | null;
  /** Where the tree keeps the list that this node is the first of. */
  startsList: readonly (Node | null)[] | null;

  constructor(tree: Tree, index: number) {
    const { words } = tree;
    const at = HEADER_WORDS + index * RECORD_WORDS;
    const head = words[at] as number;
    this.type = KIND_NAMES[head & 255] as string;
    this.start = words[at + START] as number;
    this.end = words[at + END] as number;
    this.index = index;
    this.role = ROLE_NAMES[(head >> 8) & 255] as Role;
    this.head = head;
    this.tree = tree;
    this.memo = undefined;
    this.above = null;
    this.startsList = null;
  }

  /** The node's source text. */
  get raw(): string {
    return this.tree.text.slice(this.start, this.end);
  }
}
