// The cache on disk: a fixed number of bucket files. Each is a header line, then its content.
import { isAscii } from 'node:buffer';
import fs from 'node:fs';
import path from 'node:path';
import { BUILD_ID } from '../runtime/build-id.js';
import { checksumOf } from '../disk/fingerprint.js';
import { withLock } from './lock.js';

const MOST_BYTES = 256 * 2 ** 20;
const ABANDONED_AFTER_MS = 60 * 60 * 1000;
const OUR_FILE = /^results-\d+(\.[\w-]+\.tmp)?$/;

/** The build tells a cache of another version, and the checksum one that is cut short or damaged. */
const headerFor = (body: Uint8Array): string => `fastreact ${BUILD_ID} ${checksumOf(body)}`;

export class BucketFiles {
  readonly #folder: string;
  readonly #warn: (message: string) => void;
  #failed = false;
  /** What was last read of each bucket, which spares checking and decoding the same bytes before a write. */
  readonly #headers = new Map<number, string>();

  constructor(folder: string, warn: (message: string) => void) {
    this.#folder = folder;
    this.#warn = warn;
  }

  exists(): boolean {
    return fs.existsSync(this.#folder);
  }

  #file(bucket: number): string {
    return `${this.#folder}${path.sep}results-${bucket}`;
  }

  /** The header and what follows it, unchecked. */
  #open(bucket: number): readonly [header: string, body: Buffer] | null {
    try {
      if (!fs.existsSync(this.#file(bucket))) return null;
      const bytes = fs.readFileSync(this.#file(bucket));
      const lineEnd = bytes.indexOf(10);
      return [bytes.toString('latin1', 0, Math.max(lineEnd, 0)), bytes.subarray(lineEnd + 1)];
    } catch {
      return null;
    }
  }

  /** Null where the bucket is missing or cannot be trusted. */
  readBytes(bucket: number): Buffer | null {
    const [header, body] = this.#open(bucket) ?? [];
    return body && header === headerFor(body) ? body : null;
  }

  /** As `readBytes`, for a bucket of JSON. `known` is what the last read gave. */
  read(bucket: number, known: string | null = null): string | null {
    const opened = this.#open(bucket);
    if (!opened) return null;
    const [header, body] = opened;
    if (known !== null && header === this.#headers.get(bucket)) return known;
    if (header !== headerFor(body)) return null;
    this.#headers.set(bucket, header);
    return isAscii(body) ? body.toString('latin1') : body.toString();
  }

  /**
   * Replaces the bucket, in one step, with what `change` makes of its latest JSON. After one failure, which gives a
   * warning, nothing more is written.
   */
  update(bucket: number, known: string | null, change: (latest: string | null) => string): void {
    this.#write(bucket, () => Buffer.from(change(this.read(bucket, known))));
  }

  replace(bucket: number, body: Buffer): void {
    this.#write(bucket, () => body);
  }

  #write(bucket: number, content: () => Buffer): void {
    if (this.#failed) return;
    const file = this.#file(bucket);
    const temporary = `${file}.${process.pid}-${Math.random().toString(36).slice(2)}.tmp`;
    try {
      const isNew = fs.mkdirSync(this.#folder, { recursive: true }) !== undefined;
      // Not every project ignores `node_modules`, and task runners hash all that git does not ignore.
      if (isNew) fs.writeFileSync(path.join(this.#folder, '.gitignore'), '*\n');
      withLock(file, () => {
        const body = content();
        this.#headers.delete(bucket);
        fs.writeFileSync(temporary, Buffer.concat([Buffer.from(`${headerFor(body)}\n`), body]), { flag: 'wx' });
        fs.renameSync(temporary, file);
      });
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
        .flatMap((file) => {
          // Another run may have renamed it meanwhile.
          const stats = fs.statSync(file, { throwIfNoEntry: false });
          return stats ? [{ file, stats }] : [];
        });
      let total = 0;
      for (const { file, stats } of files.sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs)) {
        const isLeftOver = file.endsWith('.tmp');
        const remove = isLeftOver ? stats.mtimeMs + ABANDONED_AFTER_MS < Date.now() : total + stats.size > MOST_BYTES;
        if (remove) removeQuietly(file);
        else if (!isLeftOver) total += stats.size;
      }
    } catch {
      // The folder cannot be used, which writing has reported.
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
