import { SETTING_NAMES } from './blocks.js';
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
  /** For each place, and for each content, the first block seen that says the same. */
  readonly #firstAlike = new Map<number | string, number>();

  constructor(blocks: readonly ScopedBlock[]) {
    this.#blocks = blocks;
    blocks.forEach(({ files }, place) => {
      if (!files) return void this.general.push(place);
      const tree = this.#trees.get(files.base) ?? new PatternTree();
      this.#trees.set(files.base, tree);
      for (const pattern of files.patterns) if (!isNegated(pattern)) addGlob(tree, globOf(pattern), place);
    });
  }

  #firstLike(place: number): number {
    let first = this.#firstAlike.get(place);
    if (first !== undefined) return first;
    const { settings, ...rest } = (this.#blocks[place] as ScopedBlock).block;
    // Where it stands among the general blocks decides which of them it wins over.
    const rank = this.general.findLastIndex((other) => other < place);
    // Only plugins read the other settings, which need not be JSON. So a block that has any is like no other.
    const hasOthers = Object.keys(settings ?? {}).some((name) => !SETTING_NAMES.includes(name));
    const content = JSON.stringify([rank, rest, SETTING_NAMES.map((name) => settings?.[name]), hasOthers && place]);
    first = this.#firstAlike.get(content) ?? place;
    this.#firstAlike.set(place, first).set(content, first);
    return first;
  }

  /** Equal for lists of overrides that say the same, as those do that turn one rule off for one file each. */
  keyOf(places: readonly number[]): string {
    return places.map((place) => this.#firstLike(place)).join();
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
