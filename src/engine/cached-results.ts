import fs from 'node:fs';
import path from 'node:path';
import { BucketFiles } from '../cache/bucket-files.js';
import { checksumOf, hashOf, stampOf } from '../cache/fingerprint.js';
import { ResultCache } from '../cache/result-cache.js';
import type { FileConfig } from '../config/config.js';
import { nearestFile } from '../config/folders.js';
import { readManifest } from '../config/json-file.js';
import type { DiskState } from './disk-state.js';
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

/** After this many new stamps in a row, the next is likely new too, so the file is read without asking first. */
const FRESH_CHECKOUT = 16;

/** The cache, in terms of files on disk and their configurations. */
export class CachedResults {
  readonly #cache: ResultCache<Stored>;
  readonly #job: JobOptions;
  readonly #setups = new WeakMap<FileConfig, string>();
  #newStamps = 0;

  constructor({ cwd, location, inMemoryOnly, warn }: CacheOptions, job: JobOptions) {
    const manifest = nearestFile(cwd, 'package.json');
    const root = manifest ? path.dirname(manifest) : cwd;
    const name = manifest && readManifest(manifest)?.name;
    const folder =
      location === undefined ? path.join(root, 'node_modules/.cache/fastreact') : path.resolve(cwd, location);
    const files = inMemoryOnly ? null : new BucketFiles(folder, warn);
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

  /** The hash of a file's content, from its stamp where that is known; null where it cannot be read. */
  readonly currentHash = (file: string): string | null => {
    try {
      let known = this.#newStamps < FRESH_CHECKOUT ? this.#cache.hashByStamp(file, stampOf(fs.statSync(file))) : null;
      const read = known === null ? readBytes(file, true) : null;
      if (read?.stamp) known = this.#cache.hashByStamp(file, read.stamp);
      this.#newStamps = known === null ? this.#newStamps + 1 : 0;
      if (known !== null || !read) return known;
      const hash = hashOf(read.bytes);
      this.#cache.setStamp(file, read.stamp, hash);
      return hash;
    } catch {
      return null;
    }
  };

  get({ path: file, config }: Target, disk: DiskState): Outcome | null {
    const hash = this.#cache.hasResults(file) ? this.currentHash(file) : null;
    const hit = hash === null ? null : this.#cache.get(file, hash, this.#setupOf(config), disk.holds);
    if (!hit) return null;
    const result = new StoredResult(file, hit.result, hit.dependencies, hash as string);
    // A fix is always made afresh from the text that it is applied to.
    return this.#job.fix && result.fixableErrorCount + result.fixableWarningCount > 0 ? null : result;
  }

  set({ path: file, config }: Target, { messages, dependencies = [], hash, stamp = '' }: Outcome): void {
    if (hash === undefined) return;
    this.#cache.set(file, hash, this.#setupOf(config), { result: toStored(messages), dependencies });
    this.#cache.setStamp(file, stamp, hash);
  }

  save(): void {
    this.#cache.save();
  }
}
