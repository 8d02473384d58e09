// The results of the last large run, in the order of its files. The next run reads it from top to bottom, which is
// several times quicker than opening the buckets. It only repeats what they hold, so losing it costs only time.
import type { BucketFiles } from './bucket-files.js';
import { checksumOf } from './fingerprint.js';

/** A line has the key and then these fields, each after a tab. None holds a tab or a line break. */
export interface Listed {
  readonly setup: string;
  readonly stamp: string;
  readonly hash: string;
  readonly dependencies: string;
  readonly counts: string;
  readonly result: string;
}

/** The lists are kept as buckets of these numbers. Runs on different files, such as shards, seldom share one. */
const [FIRST_SLOT, SLOTS] = [100, 8];
const MOST_CHARACTERS = 64 * 2 ** 20;

export class RunList {
  readonly #files: BucketFiles;
  readonly #slot: number;
  readonly #text: string;
  #at = 0;
  readonly #keys: string[] = [];
  readonly #kept: Listed[] = [];
  #isChanged = false;

  constructor(files: BucketFiles, firstKey: string) {
    this.#files = files;
    this.#slot = FIRST_SLOT + (parseInt(checksumOf(Buffer.from(firstKey)), 36) % SLOTS);
    this.#text = files.read(this.#slot) ?? '';
  }

  /** Keys must be asked for in ascending order; one that is not is just not found. */
  find(key: string): Listed | null {
    const text = this.#text;
    for (let at = this.#at; at < text.length; this.#at = at = text.indexOf('\n', at) + 1 || text.length) {
      const keyEnd = text.indexOf('\t', at);
      const other = text.slice(at, keyEnd);
      if (other === key) return this.#fields(keyEnd + 1);
      if (other > key) break;
    }
    return null;
  }

  #fields(setup: number): Listed {
    const text = this.#text;
    const stamp = text.indexOf('\t', setup) + 1;
    const hash = text.indexOf('\t', stamp) + 1;
    const dependencies = text.indexOf('\t', hash) + 1;
    const counts = text.indexOf('\t', dependencies) + 1;
    const result = text.indexOf('\t', counts) + 1;
    this.#at = text.indexOf('\n', result) + 1 || text.length;
    return {
      setup: text.slice(setup, stamp - 1),
      stamp: text.slice(stamp, hash - 1),
      hash: text.slice(hash, dependencies - 1),
      dependencies: text.slice(dependencies, counts - 1),
      counts: text.slice(counts, result - 1),
      result: text.slice(result, this.#at - 1),
    };
  }

  /** Puts a file on the next list. `isNew` is false for what `find` gave. */
  keep(key: string, listed: Listed, isNew: boolean): void {
    if (isNew && /[\t\n]/.test(key)) return;
    this.#keys.push(key);
    this.#kept.push(listed);
    this.#isChanged ||= isNew;
  }

  save(): void {
    if (!this.#isChanged) return;
    const lines = this.#kept.map(
      ({ setup, stamp, hash, dependencies, counts, result }, i) =>
        `${this.#keys[i]}\t${setup}\t${stamp}\t${hash}\t${dependencies}\t${counts}\t${result}\n`,
    );
    if (lines.reduce((sum, line) => sum + line.length, 0) > MOST_CHARACTERS) return;
    const keys = this.#keys;
    const order = keys.map((_, i) => i).sort((a, b) => ((keys[a] as string) < (keys[b] as string) ? -1 : 1));
    this.#files.replace(this.#slot, order.map((i) => lines[i]).join(''));
  }
}
