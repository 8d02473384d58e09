// The cache on disk: a fixed number of bucket files. Each is a header line, then JSON.
import fs from 'node:fs';
import path from 'node:path';
import { BUILD_ID } from '../build-id.js';
import { hashOf } from './fingerprint.js';

const MOST_BYTES = 256 * 2 ** 20;
const ABANDONED_AFTER_MS = 60 * 60 * 1000;
const OUR_FILE = /^results-\d+(\.[\w-]+\.tmp)?$/;

/** The build tells a cache of another version, and the hash one that is cut short or damaged. */
const headerFor = (body: string | Uint8Array): string => `fastreact ${BUILD_ID} ${hashOf(body)}`;

export class BucketFiles {
  readonly #folder: string;
  readonly #warn: (message: string) => void;
  #failed = false;

  constructor(folder: string, warn: (message: string) => void) {
    this.#folder = folder;
    this.#warn = warn;
  }

  #file(bucket: number): string {
    return `${this.#folder}${path.sep}results-${bucket}`;
  }

  /** The bucket's JSON; null where it is missing or cannot be trusted. */
  read(bucket: number): string | null {
    try {
      if (!fs.existsSync(this.#file(bucket))) return null;
      const bytes = fs.readFileSync(this.#file(bucket));
      const lineEnd = bytes.indexOf(10);
      const body = bytes.subarray(lineEnd + 1);
      return lineEnd >= 0 && bytes.toString('latin1', 0, lineEnd) === headerFor(body) ? body.toString() : null;
    } catch {
      return null;
    }
  }

  /** Replaces the bucket in one step. After one failure, which gives a warning, nothing more is written. */
  write(bucket: number, json: string): void {
    if (this.#failed) return;
    const temporary = `${this.#file(bucket)}.${process.pid}-${Math.random().toString(36).slice(2)}.tmp`;
    try {
      const body = Buffer.from(json);
      fs.mkdirSync(this.#folder, { recursive: true });
      fs.writeFileSync(temporary, Buffer.concat([Buffer.from(`${headerFor(body)}\n`), body]), { flag: 'wx' });
      fs.renameSync(temporary, this.#file(bucket));
    } catch (error) {
      this.#failed = true;
      this.#warn(
        `The cache in ${this.#folder} cannot be written, so results are not kept: ${(error as Error).message}`,
      );
      removeQuietly(temporary);
    }
  }

  /** Removes what killed runs left behind, and the oldest buckets where all together are too large. */
  tidy(): void {
    try {
      const names = fs.readdirSync(this.#folder).filter((name) => OUR_FILE.test(name));
      const files = names
        .map((name) => path.join(this.#folder, name))
        .map((file) => ({ file, stats: fs.statSync(file) }));
      let total = 0;
      for (const { file, stats } of files.sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs)) {
        total += stats.size;
        const remove = file.endsWith('.tmp') ? stats.mtimeMs + ABANDONED_AFTER_MS < Date.now() : total > MOST_BYTES;
        if (remove) removeQuietly(file);
      }
    } catch {
      // Another run renamed a file meanwhile; it tidies up itself.
    }
  }
}

function removeQuietly(file: string): void {
  try {
    fs.unlinkSync(file);
  } catch {
    // It is gone already, or the folder is read-only.
  }
}
