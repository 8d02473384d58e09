import { LRUCache } from 'lru-cache';
import type { BucketFiles } from './bucket-files.js';
import { isDue, isExpired, today } from './ages.js';
import { NO_STAMP, type Stamp } from '../disk/fingerprint.js';
import type { Keys } from './keys.js';

/** One result of a file. `setup` is a hash of all else that decides it; `day` is when it was last used. */
type Variant<Result> = [hash: string, setup: string, day: number, result: Result, token: string];

/** `stamp` is the file's metadata when its content had `hash`. The newest variant comes first. */
type Entry<Result> = [key: string, stamp: Stamp, hash: string, day: number, variants: Variant<Result>[]];

interface Bucket<Result> {
  readonly entries: Map<string, Entry<Result>>;
  readonly changed: Set<string>;
  /** The JSON that it was read from. */
  stored: string | null;
}

export interface Hit<Result> {
  readonly result: Result;
  /** It stands for the result's dependencies in the `RecordStore`. Empty where there are none. */
  readonly token: string;
}

const BUCKETS = 32;
/** Enough for a few branches or configurations. */
const MOST_VARIANTS = 6;
/** In characters of JSON. */
const MOST_IN_MEMORY = 128 * 2 ** 20;

/** The files of a folder share a bucket, so that a run on a few files reads little. */
function bucketNumber(key: string): number {
  let hash = 0;
  for (let i = key.lastIndexOf('/'); i >= 0; i--) hash = (Math.imul(hash, 31) + key.charCodeAt(i)) | 0;
  return (hash >>> 0) % BUCKETS;
}

function entriesOf<Result>(json: string | null): Map<string, Entry<Result>> {
  const entries = new Map<string, Entry<Result>>();
  for (const entry of JSON.parse(json ?? '[]') as Entry<Result>[]) entries.set(entry[0], entry);
  return entries;
}

/** Results by path, content hash and set-up. Buckets are read on first use, and written by `save`. */
export class ResultCache<Result> {
  readonly #keys: Keys;
  readonly #files: BucketFiles | null;
  readonly #buckets: LRUCache<number, Bucket<Result>>;
  #today = today();
  #lastFile = '';
  #lastKey = '';
  #lastBucket: Bucket<Result> | null = null;

  /** Without `files`, results are kept in memory only. */
  constructor(keys: Keys, files: BucketFiles | null) {
    this.#keys = keys;
    this.#files = files;
    this.#buckets = new LRUCache({
      max: BUCKETS,
      maxSize: MOST_IN_MEMORY,
      sizeCalculation: ({ stored }) => Math.min(stored?.length ?? 1, MOST_IN_MEMORY),
      dispose: (bucket, number, reason) => {
        if (reason === 'evict') this.#write(number, bucket);
        this.#lastFile = '';
      },
    });
  }

  /** Several calls in a row concern one file, so its key and bucket are kept. */
  #open(file: string): Bucket<Result> {
    if (file === this.#lastFile) return this.#lastBucket as Bucket<Result>;
    const key = this.#keys.keyOf(file);
    const number = bucketNumber(key);
    let bucket = this.#buckets.get(number);
    if (!bucket) {
      const stored = this.#files?.read(number) ?? null;
      this.#buckets.set(number, (bucket = { entries: entriesOf(stored), changed: new Set(), stored }));
    }
    this.#lastFile = file;
    this.#lastKey = key;
    return (this.#lastBucket = bucket);
  }

  #entry(file: string): Entry<Result> | undefined {
    return this.#open(file).entries.get(this.#lastKey);
  }

  #change(file: string): Entry<Result> {
    const { entries, changed } = this.#open(file);
    const entry = entries.get(this.#lastKey) ?? [this.#lastKey, NO_STAMP, '', 0, []];
    entry[3] = this.#today;
    entries.set(this.#lastKey, entry);
    changed.add(this.#lastKey);
    return entry;
  }

  hasResults(file: string): boolean {
    return (this.#entry(file)?.[4].length ?? 0) > 0;
  }

  /** The hash that the file had when it last had this stamp. */
  hashByStamp(file: string, stamp: Stamp): string | null {
    const entry = this.#entry(file);
    return entry?.[1] === stamp ? entry[2] : null;
  }

  setStamp(file: string, stamp: Stamp, hash: string): void {
    if (stamp === NO_STAMP) return;
    const entry = this.#change(file);
    entry[1] = stamp;
    entry[2] = hash;
  }

  /** A result for this content and set-up, all of whose dependencies still hold. */
  get(file: string, hash: string, setup: string, holds: (token: string) => boolean): Hit<Result> | null {
    const variants = this.#entry(file)?.[4] ?? [];
    for (const variant of variants) {
      if (variant[0] !== hash || variant[1] !== setup || !holds(variant[4])) continue;
      // One that is in use must neither expire nor be pushed out by the edits on another branch.
      if (isDue(variant[2], this.#today) || variants.indexOf(variant) >= MOST_VARIANTS / 2)
        this.#putFirst(file, variant);
      return { result: variant[3], token: variant[4] };
    }
    return null;
  }

  set(file: string, hash: string, setup: string, { result, token }: Hit<Result>): void {
    this.#putFirst(file, [hash, setup, this.#today, result, token]);
  }

  #putFirst(file: string, variant: Variant<Result>): void {
    const entry = this.#change(file);
    variant[2] = this.#today;
    entry[4] = distinct([variant, ...entry[4]]);
  }

  /** Takes in what other runs have written since the bucket was read, and leaves out what has long been unused. */
  #merged(bucket: Bucket<Result>, latest: string | null): string {
    const { entries, changed } = bucket;
    for (const [key, theirs] of latest === bucket.stored ? [] : entriesOf<Result>(latest)) {
      const ours = changed.has(key) ? entries.get(key) : undefined;
      if (ours) ours[4] = distinct([...ours[4], ...theirs[4]]);
      else entries.set(key, theirs);
    }
    for (const [key, entry] of entries) {
      if (isExpired(entry[3], this.#today)) entries.delete(key);
      else if (entry[4].length > 1) entry[4] = entry[4].filter((variant) => !isExpired(variant[2], this.#today));
    }
    changed.clear();
    return (bucket.stored = JSON.stringify([...entries.values()]));
  }

  #write(number: number, bucket: Bucket<Result>): void {
    if (bucket.changed.size === 0) return;
    this.#files?.update(number, bucket.stored, (latest) => this.#merged(bucket, latest));
    // Without a disk to write to, the bucket still needs its size.
    if (bucket.changed.size > 0) this.#merged(bucket, bucket.stored);
  }

  save(): void {
    const changed = [...this.#buckets].filter(([, bucket]) => bucket.changed.size > 0);
    for (const [number, bucket] of changed) {
      this.#write(number, bucket);
      // A new object, so that its new size is counted.
      this.#buckets.set(number, { ...bucket });
    }
    if (changed.length > 0) this.#files?.tidy();
    this.#lastFile = '';
    this.#today = today();
  }
}

function distinct<Result>(variants: Variant<Result>[]): Variant<Result>[] {
  if (variants.length === 1) return variants;
  const identities = variants.map(([hash, setup, , , token]) => hash + setup + token);
  return variants.filter((_, i) => identities.indexOf(identities[i] as string) === i).slice(0, MOST_VARIANTS);
}
