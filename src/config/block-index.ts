import type { ScopedBlock } from './load-config.js';
import { PatternTree } from './pattern-tree.js';
import { addGlob, globOf, isNegated, pathBelow } from './patterns.js';

/** Finds the blocks of a configuration that apply to a file, without trying each override. */
export class BlockIndex {
  readonly #blocks: readonly ScopedBlock[];
  /** The places of the blocks that apply to all files. */
  readonly general: number[] = [];
  /** The places of the others, by the folder that their patterns are relative to. */
  readonly #trees = new Map<string, PatternTree<number>>();

  constructor(blocks: readonly ScopedBlock[]) {
    this.#blocks = blocks;
    blocks.forEach(({ files }, place) => {
      if (!files) return void this.general.push(place);
      const tree = this.#trees.get(files.base) ?? new PatternTree();
      this.#trees.set(files.base, tree);
      for (const pattern of files.patterns) if (!isNegated(pattern)) addGlob(tree, globOf(pattern), place);
    });
  }

  /** The places, in order, of the overrides' blocks that apply. */
  overridesOf(file: string): number[] {
    const places: number[] = [];
    for (const [base, tree] of this.#trees) {
      const relative = pathBelow(base, file);
      if (relative !== null) for (const { values } of tree.nodesAt(relative)) places.push(...values);
    }
    if (places.length === 0) return places;
    const applies = (place: number): boolean => this.#blocks[place]?.tests.every((test) => test(file)) === true;
    return [...new Set(places)].filter(applies).sort((a, b) => a - b);
  }
}
