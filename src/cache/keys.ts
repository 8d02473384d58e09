import path from 'node:path';
import { relativePath } from '../config/folders.js';
import { hasPathValue, type Observation } from '../disk/dependency.js';
import type { DiskState } from '../disk/disk-state.js';
import { checksumOf } from '../disk/fingerprint.js';

/** Lists are kept as buckets, from these numbers on. Runs on different files, such as shards, seldom share one. */
const FIRST_SLOT = { results: 100, folders: 200, records: 300 };
const SLOTS = 8;

/** How the cache names files: by their path from the project's root, so that it hits in any other folder too. */
export class Keys {
  readonly #project: string;
  readonly #root: string;
  readonly #prefix: string;
  /** By the number of steps up from the root, that folder with a slash. */
  readonly #above: string[] = [];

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

  /** The bucket of what the project's results depend on. */
  get recordsSlot(): number {
    return this.slotOf('records', this.#root);
  }

  /** The reverse of `pathOf`. */
  fileAt(relative: string): string {
    if (path.sep !== '/' || relative === '' || relative.endsWith('..')) return path.resolve(this.#root, relative);
    let steps = 0;
    while (relative.startsWith('../', 3 * steps)) steps++;
    if (steps === 0) return this.#prefix + relative;
    return (this.#above[steps] ??= path.join(this.#root, '../'.repeat(steps))) + relative.slice(3 * steps);
  }

  /** Whether an observation, with its paths as the cache names them, still holds. */
  holds(row: Observation, disk: DiskState): boolean {
    const value = row[3];
    const expected = value !== null && hasPathValue(row[0]) ? this.fileAt(value) : value;
    const file = this.fileAt(row[1]);
    return disk.look(row[0], file, row[2]) === expected || disk.looksTheSame(row[0], file, row[2]);
  }
}
