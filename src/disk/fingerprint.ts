// How the cache knows a file's content: by its hash, and by a stamp that saves hashing it again.
import type { Stats } from 'node:fs';

let crypto: typeof import('node:crypto') | undefined;

export const HASH_LENGTH = 22;

export function hashOf(content: string | Uint8Array): string {
  // Loading the module takes as long as linting a small file, and a run without the cache never needs it.
  crypto ??= process.getBuiltinModule('node:crypto');
  return crypto.hash('sha256', content, 'base64url').slice(0, HASH_LENGTH);
}

/** V8 optimises a function that is called often sooner than a loop that runs long. */
const PIECE_BYTES = 1024;

function mixIn(state: Int32Array, view: DataView, from: number, to: number): void {
  let low = state[0] as number;
  let high = state[1] as number;
  for (let at = from; at < to; at += 4) {
    const word = view.getInt32(at, true);
    low = Math.imul(low ^ word, 0x2c1b3c6d);
    low ^= low >>> 15;
    high = Math.imul(high ^ word, 0x297a2d39);
    high ^= high >>> 13;
  }
  state[0] = low;
  state[1] = high;
}

/** 64 bits that tell damage and difference, but not forgery. It spares a cached run the loading of `node:crypto`. */
export function checksumOf(bytes: Uint8Array): string {
  const whole = bytes.length & ~3;
  const state = Int32Array.of(bytes.length, 1);
  const view = new DataView(bytes.buffer, bytes.byteOffset, whole);
  for (let at = 0; at < whole; at += PIECE_BYTES) mixIn(state, view, at, Math.min(at + PIECE_BYTES, whole));
  mixIn(state, new DataView(Uint8Array.of(...bytes.subarray(whole), 0, 0, 0, 0).buffer), 0, 4);
  return [...new Uint32Array(state.buffer)].map((half) => half.toString(36)).join('-');
}

export type Metadata = Pick<Stats, 'dev' | 'size' | 'ino' | 'mtimeMs' | 'ctimeMs'>;

/** Metadata that changes whenever the content does, as one whole number. */
export type Stamp = number;

export const NO_STAMP: Stamp = 0;

/** No program can set the change time back. It counts in full, in microseconds; the rest goes in as a hash of 32 bits. */
export function stampOf({ size, mtimeMs, ctimeMs, ino }: Metadata): Stamp {
  const modified = Math.round(mtimeMs * 1000) % 4_294_967_291;
  const rest = Math.imul(Math.imul(Math.imul(size, 0x2c1b3c6d) ^ ino, 0x297a2d39) ^ modified, 0x2c1b3c6d) >>> 0;
  return Math.round(ctimeMs * 1000) + rest * 2 ** 20;
}

/** A clock that gives whole seconds may tick only every two. */
const TICK_MS = { coarse: 2500, fine: 100 };

/**
 * The stamp, where it may stand for content that is read after this call; otherwise `NO_STAMP`. A file that changed within
 * the last tick of the file system's clock could change again and keep its stamp.
 */
export function settledStamp(stats: Metadata): Stamp {
  const tick = stats.ctimeMs % 1000 === 0 ? TICK_MS.coarse : TICK_MS.fine;
  return Math.max(stats.mtimeMs, stats.ctimeMs) + tick < Date.now() ? stampOf(stats) : NO_STAMP;
}
