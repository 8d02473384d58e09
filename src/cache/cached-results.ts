import fs from 'node:fs';
import path from 'node:path';
import { BucketFiles } from './bucket-files.js';
import { checksumOf, NO_STAMP, stampOf } from '../disk/fingerprint.js';
import { Keys } from './keys.js';
import type { ResultCache } from './result-cache.js';
import { RecordStore } from './record-store.js';
import { RunList } from './run-list.js';
import type { FileConfig } from '../config/config.js';
import { nearestFile } from '../config/folders.js';
import { readManifest } from '../config/json-file.js';
import { DiskState, fingerprintOf, type Fingerprint } from '../disk/disk-state.js';
import { listFolder, type Listing, type Listings } from '../disk/file-system.js';
import type { JobOptions, Outcome, Target } from '../results/outcome.js';
import { ListedFolders } from './listed-folders.js';
import { ListedResults, type Check } from './listed-results.js';
import { NO_DEPENDENCIES, StoredResult, toStored, type Stored } from './stored-result.js';

export interface CacheOptions {
  readonly cwd: string;
  /** The folder; by default `node_modules/.cache/fastreact` beside the nearest `package.json`. */
  readonly location?: string;
  readonly inMemoryOnly: boolean;
  readonly warn: (message: string) => void;
}

/** A run of this many files keeps a list of its results. */
const LISTED_FROM = 500;

function fingerprintIn(buckets: ResultCache<Stored>, file: string): Fingerprint | null {
  try {
    const stamp = stampOf(fs.statSync(file));
    const known = buckets.hashByStamp(file, stamp);
    const found = known === null ? fingerprintOf(file, true) : { stamp, hash: known };
    if (known === null) buckets.setStamp(file, found.stamp, found.hash);
    return found;
  } catch {
    return null;
  }
}

/** The cache, in terms of files on disk and their configurations. */
export class CachedResults {
  readonly #keys: Keys;
  readonly #files: BucketFiles | null;
  readonly #job: JobOptions;
  readonly #setups = new WeakMap<FileConfig, string>();
  /** Loaded at the first file that the list lacks. */
  #buckets: ResultCache<Stored> | null = null;
  #list: ListedResults | null = null;
  #folders: ListedFolders | null = null;
  /** Loaded at the first result that has dependencies. */
  #records: RecordStore | null = null;
  /** The JSON files that the results of the last run were drawn from, and that cannot be parsed. */
  notJson: ReadonlySet<string> = new Set();

  constructor({ cwd, location, inMemoryOnly, warn }: CacheOptions, job: JobOptions) {
    const manifest = nearestFile(cwd, 'package.json');
    const root = manifest ? path.dirname(manifest) : cwd;
    const name = manifest && readManifest(manifest)?.name;
    const folder =
      location === undefined ? path.join(root, 'node_modules/.cache/fastreact') : path.resolve(cwd, location);
    this.#keys = new Keys(root, typeof name === 'string' ? name : '');
    this.#files = inMemoryOnly ? null : new BucketFiles(folder, warn);
    this.#job = job;
  }

  #setupOf(config: FileConfig): string {
    let setup = this.#setups.get(config);
    if (setup === undefined) {
      // Every option counts, but for those known to leave the messages of a text as they are.
      const { fix, quiet, timing, fingerprints, ...deciding } = this.#job;
      // A plugin counts by its content and not by its place, so that the cache hits in any other folder too.
      const plugins = config.plugins && Object.values(config.plugins).map(({ code, packages }) => [code, packages]);
      setup = checksumOf(Buffer.from(JSON.stringify([{ ...config, plugins }, deciding])));
      this.#setups.set(config, setup);
    }
    return setup;
  }

  /** A fix is always made afresh from the text that it is applied to. */
  readonly #isWanted = (result: StoredResult): boolean =>
    !this.#job.fix || result.fixableErrorCount + result.fixableWarningCount === 0;

  #listFor(targets: readonly Target[]): ListedResults | null {
    if (targets.length < LISTED_FROM || !this.#files) return null;
    const slot = this.#keys.slotOf('results', (targets[0] as Target).path);
    return new ListedResults(new RunList(this.#files, slot), this.#keys);
  }

  /** Whether it is on disk, and no run has written to it. */
  isUnused(): boolean {
    return this.#files?.exists() === false;
  }

  listFolder(folder: string): Listing | null {
    if (!this.#files) return listFolder(folder);
    return (this.#folders ??= new ListedFolders(this.#files, this.#keys, folder)).list(folder);
  }

  get #store(): RecordStore {
    return (this.#records ??= new RecordStore(this.#keys, this.#files));
  }

  /** A large run opens no bucket for a stamp. Most imported files are its targets too, whose hashes it has just checked. */
  #hasherFor(targets: readonly Target[], list: ListedResults | null): (file: string) => string | null {
    if (!list) return (file) => fingerprintIn(this.#buckets as ResultCache<Stored>, file)?.hash ?? null;
    const places = new Map<string, number>();
    for (let i = 0; i < targets.length; i++) places.set((targets[i] as Target).path, i);
    return (file) => list.hashAt(places.get(file) ?? -1) ?? this.#store.hashOf(file);
  }

  #checkFor(targets: readonly Target[], list: ListedResults | null, listings?: Listings): Check {
    this.notJson = new Set();
    let check: Check | undefined;
    return (token) => {
      if (token === '') return NO_DEPENDENCIES;
      if (!check) {
        const disk = new DiskState(this.#hasherFor(targets, list), listings);
        this.notJson = disk.notJson;
        check = this.#store.checker(disk);
      }
      return check(token);
    };
  }

  /** Starts a run. It gives the result of each target, or null. The targets are sorted. */
  async get(targets: readonly Target[], listings?: Listings): Promise<(Outcome | null)[]> {
    const list = (this.#list = this.#listFor(targets));
    if (list) for (const target of targets) list.find(target.path, this.#setupOf(target.config));
    const check = this.#checkFor(targets, list, listings);
    const listed = targets.map((target, i) => list && list.get(i, target.path, check, this.#isWanted));
    if (!listed.includes(null)) return listed;
    const buckets = (this.#buckets ??= new (await import('./result-cache.js')).ResultCache<Stored>(
      this.#keys,
      this.#files,
    ));
    return listed.map((result, i) => result ?? this.#fromBucket(buckets, targets[i] as Target, check));
  }

  #fromBucket(buckets: ResultCache<Stored>, { path: file, config }: Target, check: Check): StoredResult | null {
    const setup = this.#setupOf(config);
    const now = buckets.hasResults(file) ? fingerprintIn(buckets, file) : null;
    const hit = now && buckets.get(file, now.hash, setup, (token) => check(token) !== null);
    const result = hit && new StoredResult(file, hit.result[0], hit.result[1], check(hit.token) ?? [], now.hash);
    if (!result || !this.#isWanted(result)) return null;
    this.#list?.set(file, setup, now, hit);
    return result;
  }

  /** For a target that `get` had no result of. */
  set({ path: file, config }: Target, outcome: Outcome): void {
    const { dependencies = NO_DEPENDENCIES, hash, stamp = NO_STAMP } = outcome;
    if (hash === undefined) return;
    const setup = this.#setupOf(config);
    const token = dependencies.length > 0 ? this.#store.tokenFor(file, dependencies) : '';
    const hit = { result: outcome instanceof StoredResult ? outcome.stored : toStored(outcome.messages), token };
    this.#buckets?.set(file, hash, setup, hit);
    this.#buckets?.setStamp(file, stamp, hash);
    this.#list?.set(file, setup, { stamp, hash }, hit);
  }

  save(): void {
    this.#records?.save();
    this.#list?.save();
    this.#folders?.save();
    this.#list = this.#folders = null;
    this.#buckets?.save();
  }
}
