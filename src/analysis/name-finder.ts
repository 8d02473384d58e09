import { KIND } from '../syntax/codes.generated.js';
import type { Node } from '../syntax/nodes.js';
import type { Tree } from '../syntax/tree.js';

const slot = (firstCharacter: number, length: number): number => ((firstCharacter & 127) << 5) | (length & 31);

/**
 * Finds where any of a few names is written, in one pass that makes views of those places alone. That is much cheaper
 * than listening to every call or member, or than searching the text once for each name.
 */
export class NameFinder {
  readonly #names: ReadonlySet<string>;
  readonly #slots = new Uint8Array(128 << 5);

  constructor(names: Iterable<string>) {
    this.#names = new Set(names);
    for (const name of this.#names) this.#slots[slot(name.charCodeAt(0), name.length)] = 1;
  }

  /** The identifiers and strings that are just one of the names, with no escape or annotation, in source order. */
  find(tree: Tree): Node[] {
    const { text, count } = tree;
    const found: Node[] = [];
    for (let index = 0; index < count; index++) {
      const kind = tree.kindAt(index);
      if (kind !== KIND.Identifier && kind !== KIND.Literal) continue;
      const quote = kind === KIND.Literal ? 1 : 0;
      const start = tree.startAt(index) + quote;
      const end = tree.endAt(index) - quote;
      if (this.#slots[slot(text.charCodeAt(start), end - start)] && this.#names.has(text.slice(start, end))) {
        found.push(tree.node(index));
      }
    }
    return found;
  }
}
