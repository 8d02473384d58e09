import type { Dependency } from '../disk/dependency.js';
import { NO_STAMP, stampOf } from '../disk/fingerprint.js';
import type { Keys } from './keys.js';
import type { Hit } from './result-cache.js';
import type { RunList } from './run-list.js';
import { fingerprintOf, type DiskState, type Fingerprint } from '../disk/disk-state.js';
import { metadataOf } from '../disk/file-system.js';
import { NO_DEPENDENCIES, StoredResult, type Stored } from './stored-result.js';

/** After this many files in a row that have just changed, only one in as many is asked for its stamp. */
const STREAK = 16;
const FRESH_MS = 60_000;
const TAB = 9;

/** The list of a large run, in terms of files on disk. A row's details are its counts, dependencies and messages, with tabs. */
export class ListedResults {
  readonly #list: RunList;
  readonly #keys: Keys;
  #justChanged = 0;

  constructor(list: RunList, keys: Keys) {
    this.#list = list;
    this.#keys = keys;
  }

  /**
   * The stamp to keep for a file that still has the row's content; null for any other. A checkout that was made moments
   * ago is mostly CI's, and is soon gone, so its stamps are left to a later run.
   */
  #stampIfSame(file: string, row: number): number | null {
    const listed = this.#list.stampAt(row);
    let isFresh = true;
    try {
      if (this.#justChanged < STREAK || ++this.#justChanged % STREAK === 0) {
        const stats = metadataOf(file);
        const isSame = stampOf(stats) === listed;
        isFresh = !isSame && stats.ctimeMs + FRESH_MS > Date.now();
        this.#justChanged = isFresh ? this.#justChanged + 1 : 0;
        if (isSame) return listed;
      }
      const { stamp, hash } = fingerprintOf(file, !isFresh);
      return hash !== this.#list.hashAt(row) ? null : stamp === NO_STAMP ? listed : stamp;
    } catch {
      return null;
    }
  }

  #resultAt(file: string, row: number): StoredResult {
    const details = this.#list.detailsAt(row);
    const hash = this.#list.hashAt(row);
    if (details === null) return new StoredResult(file, '', '', NO_DEPENDENCIES, hash);
    const first = details.indexOf(TAB);
    const second = details.indexOf(TAB, first + 1);
    const dependencies =
      second === first + 1
        ? NO_DEPENDENCIES
        : this.#keys.absolute(JSON.parse(details.toString('utf8', first + 1, second)) as Dependency[]);
    return new StoredResult(
      file,
      details.toString('latin1', 0, first),
      details.subarray(second + 1),
      dependencies,
      hash,
    );
  }

  /** Files must be asked for in ascending order. A result that `isWanted` turns down counts as none. */
  get(file: string, setup: string, disk: DiskState, isWanted: (result: StoredResult) => boolean): StoredResult | null {
    const list = this.#list;
    const row = list.find(this.#keys.pathOf(file), setup);
    const stamp = row < 0 ? null : this.#stampIfSame(file, row);
    if (stamp === null) return null;
    const result = this.#resultAt(file, row);
    if (!isWanted(result) || (result.dependencies !== NO_DEPENDENCIES && !result.dependencies.every(disk.holds)))
      return null;
    if (stamp === list.stampAt(row)) list.keep(row);
    else list.add({ ...list.rowAt(row), stamp });
    return result;
  }

  set(file: string, setup: string, { stamp, hash }: Fingerprint, { result, dependencies }: Hit<Stored>): void {
    const [counts, messages] = result;
    const relative = dependencies.length > 0 ? JSON.stringify(this.#keys.relative(dependencies)) : '';
    const details = counts === '' && relative === '' ? null : Buffer.from(`${counts}\t${relative}\t${messages}`);
    this.#list.add({ path: this.#keys.pathOf(file), setup, stamp, hash, details });
  }

  save(): void {
    this.#list.save();
  }
}
