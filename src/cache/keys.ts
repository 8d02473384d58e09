import path from 'node:path';
import { relativePath } from '../config/folders.js';
import { mapPaths, type Dependency } from '../disk/dependency.js';
import { checksumOf } from '../disk/fingerprint.js';

/** Lists are kept as buckets, from these numbers on. Runs on different files, such as shards, seldom share one. */
const FIRST_SLOT = { results: 100, folders: 200 };
const SLOTS = 8;

/** How the cache names files: by their path from the project's root, so that it hits in any other folder too. */
export class Keys {
  readonly #project: string;
  readonly #root: string;
  readonly #prefix: string;

  /** `project` tells apart projects that share one cache. */
  constructor(root: string, project: string) {
    this.#project = project;
    this.#root = root;
    this.#prefix = path.join(root, path.sep);
  }

  pathOf(file: string): string {
    const isPlain = path.sep === '/' && file.startsWith(this.#prefix);
    return isPlain ? file.slice(this.#prefix.length) : relativePath(this.#root, file);
  }

  keyOf(file: string): string {
    return `${this.#project}:${this.pathOf(file)}`;
  }

  /** The bucket of a list, by the first file or folder of its run. */
  slotOf(list: keyof typeof FIRST_SLOT, first: string): number {
    return FIRST_SLOT[list] + (parseInt(checksumOf(Buffer.from(this.keyOf(first))), 36) % SLOTS);
  }

  relative(dependencies: readonly Dependency[]): Dependency[] {
    return dependencies.map((one) => mapPaths(one, (file) => this.pathOf(file)));
  }

  absolute(dependencies: readonly Dependency[]): Dependency[] {
    return dependencies.map((one) => mapPaths(one, (file) => path.resolve(this.#root, file)));
  }
}
