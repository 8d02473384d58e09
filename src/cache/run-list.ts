// The results of the last large run, in the order of its files. The next run reads it from top to bottom, which is
// several times quicker than opening the buckets. It only repeats what they hold, so losing it costs only time.
//
// It is stored in columns, so that a file with no finding costs no parsing. After the number of rows come four numbers
// for each: its stamp, its place among the set-ups, and where its details and its path end. Then come all details, and
// last a text: all hashes, all paths, and the set-ups as JSON.
import { isAscii } from 'node:buffer';
import type { BucketFiles } from './bucket-files.js';
import { HASH_LENGTH, type Stamp } from '../disk/fingerprint.js';

export interface Row {
  readonly path: string;
  readonly setup: string;
  readonly stamp: Stamp;
  readonly hash: string;
  /** Whatever else the caller keeps of the file. For most there is nothing. */
  readonly details: Buffer | null;
}

/** Byte offsets, of the first row's numbers. The stamp is a double, and the others have 32 bits. */
const STAMP = 4;
const SETUP = 12;
const DETAILS_END = 16;
const PATH_END = 20;
const ROW_BYTES = 20;

const MOST_BYTES = 64 * 2 ** 20;

function encode(rows: readonly Row[]): Buffer {
  const numbers = new DataView(new ArrayBuffer(STAMP + rows.length * ROW_BYTES));
  const setups = new Map<string, number>();
  let [detailsEnd, pathEnd] = [0, 0];
  numbers.setUint32(0, rows.length);
  rows.forEach((row, i) => {
    if (!setups.has(row.setup)) setups.set(row.setup, setups.size);
    numbers.setFloat64(STAMP + i * ROW_BYTES, row.stamp);
    numbers.setUint32(SETUP + i * ROW_BYTES, setups.get(row.setup) as number);
    numbers.setUint32(DETAILS_END + i * ROW_BYTES, (detailsEnd += row.details?.length ?? 0));
    numbers.setUint32(PATH_END + i * ROW_BYTES, (pathEnd += row.path.length));
  });
  const texts = [...rows.map(({ hash }) => hash), ...rows.map(({ path }) => path), JSON.stringify([...setups.keys()])];
  const details = rows.flatMap((row) => row.details ?? []);
  return Buffer.concat([new Uint8Array(numbers.buffer), ...details, Buffer.from(texts.join(''))]);
}

export class RunList {
  readonly #files: BucketFiles;
  readonly #slot: number;
  readonly #numbers: DataView;
  readonly #details: Buffer;
  readonly #count: number;
  readonly #text: string;
  readonly #setups: readonly string[];
  #next = 0;
  /** The next list: rows of this one by their place, and new ones. */
  readonly #kept: number[] = [];
  readonly #added: Row[] = [];

  constructor(files: BucketFiles, slot: number) {
    this.#files = files;
    this.#slot = slot;
    const bytes = files.readBytes(this.#slot) ?? encode([]);
    this.#numbers = new DataView(bytes.buffer, bytes.byteOffset);
    const count = (this.#count = this.#numbers.getUint32(0));
    this.#details = bytes.subarray(STAMP + count * ROW_BYTES);
    const text = this.#details.subarray(this.#detailsStart(count));
    this.#text = text.toString(isAscii(text) ? 'latin1' : 'utf8');
    this.#setups = JSON.parse(this.#text.slice(this.#pathStart(count))) as string[];
  }

  /** The place of the file's row, or -1. Paths must be asked for in ascending order; one that is not is just not found. */
  find(path: string, setup: string): number {
    for (; this.#next < this.#count; this.#next++) {
      const listed = this.#pathAt(this.#next);
      if (listed === path) return this.#setupAt(this.#next++) === setup ? this.#next - 1 : -1;
      if (listed > path) break;
    }
    return -1;
  }

  #setupAt(row: number): string {
    return this.#setups[this.#numbers.getUint32(SETUP + row * ROW_BYTES)] as string;
  }

  #detailsStart(row: number): number {
    return row === 0 ? 0 : this.#numbers.getUint32(DETAILS_END + (row - 1) * ROW_BYTES);
  }

  #pathStart(row: number): number {
    return this.#count * HASH_LENGTH + (row === 0 ? 0 : this.#numbers.getUint32(PATH_END + (row - 1) * ROW_BYTES));
  }

  #pathAt(row: number): string {
    return this.#text.slice(this.#pathStart(row), this.#pathStart(row + 1));
  }

  stampAt(row: number): Stamp {
    return this.#numbers.getFloat64(STAMP + row * ROW_BYTES);
  }

  hashAt(row: number): string {
    return this.#text.slice(row * HASH_LENGTH, (row + 1) * HASH_LENGTH);
  }

  detailsAt(row: number): Buffer | null {
    const start = this.#detailsStart(row);
    const end = this.#detailsStart(row + 1);
    return start === end ? null : this.#details.subarray(start, end);
  }

  rowAt(row: number): Row {
    const [path, setup, stamp] = [this.#pathAt(row), this.#setupAt(row), this.stampAt(row)];
    return { path, setup, stamp, hash: this.hashAt(row), details: this.detailsAt(row) };
  }

  /** Puts a row on the next list as it is. */
  keep(row: number): void {
    this.#kept.push(row);
  }

  add(row: Row): void {
    this.#added.push(row);
  }

  save(): void {
    if (this.#added.length === 0) return;
    const rows = this.#kept.map((row) => this.rowAt(row)).concat(this.#added);
    if (rows.reduce((sum, { path, details }) => sum + path.length + (details?.length ?? 0), 0) > MOST_BYTES) return;
    this.#files.replace(this.#slot, encode(rows.sort((a, b) => (a.path < b.path ? -1 : 1))));
  }
}
