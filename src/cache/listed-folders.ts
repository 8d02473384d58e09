// The entries of the folders that the last large run entered. Asking a folder for its stamp takes a quarter of the time
// of listing it. As with git's untracked cache, this relies on a folder's times changing with its entries.
import fs from 'node:fs';
import type { BucketFiles } from './bucket-files.js';
import { NO_STAMP, settledStamp, stampOf, type Metadata, type Stamp } from '../disk/fingerprint.js';
import type { Keys } from './keys.js';
import { listFolder, metadataOf, type Listing } from '../disk/file-system.js';

type Row = readonly [path: string, stamp: Stamp, listing: Listing];

/** Linux's numbers for ext4, XFS, Btrfs, ZFS and tmpfs. Network and layered file systems make no such promise. */
const RELIABLE = new Set([0xef53, 0x58465342, 0x9123683e, 0x2fc12fc1, 0x01021994]);

const KEPT_FROM = 100;
/** The list is written again only once more than one in this many folders has changed. */
const STALE_SHARE = 16;

export class ListedFolders {
  readonly #files: BucketFiles;
  readonly #keys: Keys;
  readonly #slot: number;
  readonly #rows: readonly Row[];
  /** Folders mostly come in the order of the last run, so the index is made at the first that does not. */
  #next = 0;
  #places: Map<string, number> | null = null;
  readonly #kept: Row[] = [];
  readonly #reliable = new Map<number, boolean>();
  #added = 0;

  /** `root` is the first folder of the run, and picks the list. */
  constructor(files: BucketFiles, keys: Keys, root: string) {
    this.#files = files;
    this.#keys = keys;
    this.#slot = keys.slotOf('folders', root);
    this.#rows = JSON.parse(files.read(this.#slot) ?? '[]') as Row[];
  }

  #rowOf(path: string): Row | undefined {
    if (this.#rows[this.#next]?.[0] !== path) {
      const place = (this.#places ??= new Map(this.#rows.map((row, i) => [row[0], i]))).get(path);
      if (place === undefined) return undefined;
      this.#next = place;
    }
    return this.#rows[this.#next++];
  }

  #isReliable(folder: string, { dev }: Metadata): boolean {
    if (!this.#reliable.has(dev)) this.#reliable.set(dev, isOnReliableSystem(folder));
    return this.#reliable.get(dev) === true;
  }

  list(folder: string): Listing | null {
    let metadata;
    try {
      metadata = metadataOf(folder);
    } catch {
      return listFolder(folder);
    }
    const path = this.#keys.pathOf(folder);
    const row = this.#rowOf(path);
    if (row?.[1] === stampOf(metadata)) {
      this.#kept.push(row);
      return row[2];
    }
    const stamp = settledStamp(metadata);
    const listing = listFolder(folder);
    if (listing && stamp !== NO_STAMP && this.#isReliable(folder, metadata)) {
      this.#kept.push([path, stamp, listing]);
      this.#added++;
    }
    return listing;
  }

  save(): void {
    const { length } = this.#kept;
    if (length >= KEPT_FROM && this.#added * STALE_SHARE > length)
      this.#files.replace(this.#slot, Buffer.from(JSON.stringify(this.#kept)));
  }
}

export function isOnReliableSystem(folder: string): boolean {
  try {
    return process.platform === 'linux' && RELIABLE.has(fs.statfsSync(folder).type);
  } catch {
    return false;
  }
}
