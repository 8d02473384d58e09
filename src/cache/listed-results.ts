import type { Dependency } from '../disk/dependency.js';
import { NO_STAMP, stampOf } from '../disk/fingerprint.js';
import { isJustMade } from './ages.js';
import type { Keys } from './keys.js';
import type { Hit } from './result-cache.js';
import type { RunList } from './run-list.js';
import { fingerprintOf, type Fingerprint } from '../disk/disk-state.js';
import { metadataOf } from '../disk/file-system.js';
import { NO_DEPENDENCIES, StoredResult, type Stored } from './stored-result.js';

/** After this many files in a row that have just changed, only one in as many is asked for its stamp. */
const STREAK = 16;
const TAB = 9;

/** Gives the dependencies behind a token, where they all still hold. */
export type Check = (token: string) => readonly Dependency[] | null;

/** The list of a large run, in terms of files on disk. A row's details are its counts, token and messages, with tabs. */
export class ListedResults {
  readonly #list: RunList;
  readonly #keys: Keys;
  #justChanged = 0;
  /** For each target of the run: its row, or -1 where it has none or other content; and the stamp to keep. */
  readonly #rows: number[] = [];
  readonly #stamps: number[] = [];

  constructor(list: RunList, keys: Keys) {
    this.#list = list;
    this.#keys = keys;
  }

  /** The stamp to keep for a file that still has the row's content; null for any other. */
  #stampIfSame(file: string, row: number): number | null {
    const listed = this.#list.stampAt(row);
    let isFresh = true;
    try {
      if (this.#justChanged < STREAK || ++this.#justChanged % STREAK === 0) {
        const stats = metadataOf(file);
        const isSame = stampOf(stats) === listed;
        isFresh = !isSame && isJustMade(stats);
        this.#justChanged = isFresh ? this.#justChanged + 1 : 0;
        if (isSame) return listed;
      }
      const { stamp, hash } = fingerprintOf(file, !isFresh);
      return hash !== this.#list.hashAt(row) ? null : stamp === NO_STAMP ? listed : stamp;
    } catch {
      return null;
    }
  }

  /** Looks for the run's next file. Files must come in ascending order. */
  find(file: string, setup: string): void {
    const row = this.#list.find(this.#keys.pathOf(file), setup);
    const stamp = row < 0 ? null : this.#stampIfSame(file, row);
    this.#rows.push(stamp === null ? -1 : row);
    this.#stamps.push(stamp ?? NO_STAMP);
  }

  /** The hash of the file that was found at that place in the run; undefined where it may have changed. */
  hashAt(index: number): string | undefined {
    const row = this.#rows[index] ?? -1;
    return row < 0 ? undefined : this.#list.hashAt(row);
  }

  #resultAt(file: string, row: number, check: Check): StoredResult | null {
    const details = this.#list.detailsAt(row);
    const hash = this.#list.hashAt(row);
    if (details === null) return new StoredResult(file, '', '', NO_DEPENDENCIES, hash);
    const first = details.indexOf(TAB);
    const second = details.indexOf(TAB, first + 1);
    const dependencies = check(details.toString('latin1', first + 1, second));
    if (!dependencies) return null;
    if (first === 0) return new StoredResult(file, '', '', dependencies, hash);
    return new StoredResult(
      file,
      details.toString('latin1', 0, first),
      details.subarray(second + 1),
      dependencies,
      hash,
    );
  }

  /** The result of the file that was found at that place in the run. One that `isWanted` turns down counts as none. */
  get(index: number, file: string, check: Check, isWanted: (result: StoredResult) => boolean): StoredResult | null {
    const list = this.#list;
    const row = this.#rows[index] as number;
    const stamp = this.#stamps[index] as number;
    const result = row < 0 ? null : this.#resultAt(file, row, check);
    if (!result || !isWanted(result)) return null;
    if (stamp === list.stampAt(row)) list.keep(row);
    else list.add({ ...list.rowAt(row), stamp });
    return result;
  }

  set(file: string, setup: string, { stamp, hash }: Fingerprint, { result, token }: Hit<Stored>): void {
    const [counts, messages] = result;
    const details = counts === '' && token === '' ? null : Buffer.from(`${counts}\t${token}\t${messages}`);
    this.#list.add({ path: this.#keys.pathOf(file), setup, stamp, hash, details });
  }

  save(): void {
    this.#list.save();
  }
}
