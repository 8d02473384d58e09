import { KIND } from '../../syntax/codes.generated.js';
import type { Node } from '../../syntax/nodes.js';
import type { Tree } from '../../syntax/tree.js';
import type { Reference } from './binding.js';

/** Scanning is cheaper than an index until the scans have covered the file this many times over. */
const SCANS_BEFORE_INDEXING = 12;

const isName = (kind: number): boolean => kind === KIND.Identifier || kind === KIND.JSXIdentifier;

/** Finds the identifiers that have a name, making as few views as it can. */
export class NameIndex {
  readonly #tree: Tree;
  #scanned: number;
  #index: Map<string, Reference[]> | null = null;

  constructor(tree: Tree, mayScan: boolean) {
    this.#tree = tree;
    // A name written with an escape does not start with its own spelling, so a scan would miss it.
    this.#scanned = !mayScan || tree.text.includes('\\u') ? Infinity : 0;
  }

  named(name: string, within: Node): Reference[] {
    const tree = this.#tree;
    const after = tree.afterAt(within.index);
    this.#scanned += after - within.index;
    if (this.#scanned > tree.count * SCANS_BEFORE_INDEXING) return this.#lookUp(name, within.index, after);
    const found: Reference[] = [];
    const first = name.charCodeAt(0);
    for (let index = within.index; index < after; index++) {
      if (!isName(tree.kindAt(index))) continue;
      const start = tree.startAt(index);
      if (tree.text.charCodeAt(start) !== first || !tree.text.startsWith(name, start)) continue;
      const node = tree.node(index) as Reference;
      if (node.name === name) found.push(node);
    }
    return found;
  }

  #lookUp(name: string, from: number, to: number): Reference[] {
    const all = (this.#index ??= this.#build()).get(name) ?? [];
    let low = 0;
    let high = all.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((all[middle] as Reference).index < from) low = middle + 1;
      else high = middle;
    }
    while (high < all.length && (all[high] as Reference).index < to) high++;
    return all.slice(low, high);
  }

  #build(): Map<string, Reference[]> {
    const tree = this.#tree;
    const byName = new Map<string, Reference[]>();
    for (let index = 0; index < tree.count; index++) {
      if (!isName(tree.kindAt(index))) continue;
      const node = tree.node(index) as Reference;
      const same = byName.get(node.name);
      if (same) same.push(node);
      else byName.set(node.name, [node]);
    }
    return byName;
  }
}
