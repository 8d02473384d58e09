import fs from 'node:fs';
import path from 'node:path';
import { BucketFiles } from '../cache/bucket-files.js';
import type { Dependency } from '../cache/dependency.js';
import { checksumOf, hashOf, stampOf } from '../cache/fingerprint.js';
import { ResultCache, type Hit } from '../cache/result-cache.js';
import { RunList, type Listed } from '../cache/run-list.js';
import type { FileConfig } from '../config/config.js';
import { nearestFile } from '../config/folders.js';
import { readManifest } from '../config/json-file.js';
import { hashOnDisk, type DiskState } from './disk-state.js';
import type { JobOptions, Outcome } from './job.js';
import { readBytes } from './read-source.js';
import { StoredResult, toStored, type Stored } from './stored-result.js';
import type { Target } from './workspace.js';

export interface CacheOptions {
  readonly cwd: string;
  /** The folder; by default `node_modules/.cache/fastreact` beside the nearest `package.json`. */
  readonly location?: string;
  readonly inMemoryOnly: boolean;
  readonly warn: (message: string) => void;
}

/** After this many files in a row that have just changed, only one in as many is asked for its stamp. */
const STREAK = 16;
const FRESH_MS = 60_000;

/** A run of this many files keeps a list of its results. */
const LISTED_FROM = 500;

const NONE: readonly Dependency[] = [];

interface Fingerprint {
  readonly stamp: string;
  readonly hash: string;
}

function read(file: string, wantsStamp: boolean): Fingerprint {
  const { bytes, stamp } = readBytes(file, wantsStamp);
  return { stamp, hash: hashOf(bytes) };
}

/** The cache, in terms of files on disk and their configurations. */
export class CachedResults {
  readonly #cache: ResultCache<Stored>;
  readonly #job: JobOptions;
  readonly #setups = new WeakMap<FileConfig, string>();
  readonly #files: BucketFiles | null;
  #list: RunList | null = null;
  #justChanged = 0;

  constructor({ cwd, location, inMemoryOnly, warn }: CacheOptions, job: JobOptions) {
    const manifest = nearestFile(cwd, 'package.json');
    const root = manifest ? path.dirname(manifest) : cwd;
    const name = manifest && readManifest(manifest)?.name;
    const folder =
      location === undefined ? path.join(root, 'node_modules/.cache/fastreact') : path.resolve(cwd, location);
    const files = (this.#files = inMemoryOnly ? null : new BucketFiles(folder, warn));
    this.#cache = new ResultCache({ root, project: typeof name === 'string' ? name : '', files });
    this.#job = job;
  }

  #setupOf(config: FileConfig): string {
    let setup = this.#setups.get(config);
    if (setup === undefined) {
      // Every option counts, but for those known to leave the messages of a text as they are.
      const { fix, quiet, timing, fingerprints, ...deciding } = this.#job;
      setup = checksumOf(Buffer.from(JSON.stringify([config, deciding])));
      this.#setups.set(config, setup);
    }
    return setup;
  }

  #fingerprintByBucket(file: string): Fingerprint | null {
    try {
      const stamp = stampOf(fs.statSync(file));
      const known = this.#cache.hashByStamp(file, stamp);
      const found = known === null ? read(file, true) : { stamp, hash: known };
      if (known === null) this.#cache.setStamp(file, found.stamp, found.hash);
      return found;
    } catch {
      return null;
    }
  }

  /** A checkout that was made moments ago is mostly CI's, and is soon gone. So its stamps are left to a later run. */
  #fingerprintByList(file: string, listed: Listed): Fingerprint | null {
    try {
      if (this.#justChanged >= STREAK && ++this.#justChanged % STREAK !== 0) return read(file, false);
      const stats = fs.statSync(file);
      const isSame = stampOf(stats) === listed.stamp;
      const isFresh = !isSame && stats.ctimeMs + FRESH_MS > Date.now();
      this.#justChanged = isFresh ? this.#justChanged + 1 : 0;
      return isSame ? listed : read(file, !isFresh);
    } catch {
      return null;
    }
  }

  /** The hash of a file's content; null where it cannot be read. Opening a bucket for it takes longer than hashing. */
  readonly currentHash = (file: string): string | null =>
    this.#list ? hashOnDisk(file) : (this.#fingerprintByBucket(file)?.hash ?? null);

  /** Call it before the first `get` of a run. The targets are sorted. */
  start(targets: readonly Target[]): void {
    const isLarge = targets.length >= LISTED_FROM;
    this.#list =
      isLarge && this.#files ? new RunList(this.#files, this.#cache.keyOf((targets[0] as Target).path)) : null;
  }

  get({ path: file, config }: Target, disk: DiskState): Outcome | null {
    const setup = this.#setupOf(config);
    const result = (this.#list && this.#fromList(this.#list, file, setup, disk)) ?? this.#fromBucket(file, setup, disk);
    // A fix is always made afresh from the text that it is applied to.
    return result && this.#job.fix && result.fixableErrorCount + result.fixableWarningCount > 0 ? null : result;
  }

  #fromList(list: RunList, file: string, setup: string, disk: DiskState): StoredResult | null {
    const key = this.#cache.keyOf(file);
    const listed = list.find(key);
    if (listed?.setup !== setup) return null;
    const now = this.#fingerprintByList(file, listed);
    if (now?.hash !== listed.hash) return null;
    const dependencies = listed.dependencies
      ? this.#cache.absolute(JSON.parse(listed.dependencies) as Dependency[])
      : NONE;
    if (dependencies.length > 0 && !dependencies.every(disk.holds)) return null;
    const isNew = now.stamp !== '' && now.stamp !== listed.stamp;
    list.keep(key, isNew ? { ...listed, stamp: now.stamp } : listed, isNew);
    return new StoredResult(file, listed.counts, listed.result, dependencies, now.hash);
  }

  #fromBucket(file: string, setup: string, disk: DiskState): StoredResult | null {
    const now = this.#cache.hasResults(file) ? this.#fingerprintByBucket(file) : null;
    const hit = now && this.#cache.get(file, now.hash, setup, disk.holds);
    if (!hit) return null;
    this.#putOnList(file, setup, now.stamp, now.hash, hit);
    return new StoredResult(file, hit.result[0], hit.result[1], hit.dependencies, now.hash);
  }

  #putOnList(file: string, setup: string, stamp: string, hash: string, hit: Hit<Stored>): void {
    if (!this.#list) return;
    const dependencies = hit.dependencies.length > 0 ? JSON.stringify(this.#cache.relative(hit.dependencies)) : '';
    const listed = { setup, stamp, hash, dependencies, counts: hit.result[0], result: hit.result[1] };
    this.#list.keep(this.#cache.keyOf(file), listed, true);
  }

  set({ path: file, config }: Target, outcome: Outcome): void {
    const { dependencies = NONE, hash, stamp = '' } = outcome;
    if (hash === undefined) return;
    const hit = { result: outcome instanceof StoredResult ? outcome.stored : toStored(outcome.messages), dependencies };
    this.#cache.set(file, hash, this.#setupOf(config), hit);
    this.#cache.setStamp(file, stamp, hash);
    this.#putOnList(file, this.#setupOf(config), stamp, hash, hit);
  }

  save(): void {
    this.#list?.save();
    this.#list = null;
    this.#cache.save();
  }
}
