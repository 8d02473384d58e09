// How the cache knows a file's content: by its hash, and by a stamp that saves hashing it again.
import type { Stats } from 'node:fs';

let crypto: typeof import('node:crypto') | undefined;

export function hashOf(content: string | Uint8Array): string {
  // Loading the module takes as long as linting a small file, and a run without the cache never needs it.
  crypto ??= process.getBuiltinModule('node:crypto');
  return crypto.hash('sha256', content, 'base64url').slice(0, 22);
}

/** 64 bits that tell damage and difference, but not forgery. It spares a cached run the loading of `node:crypto`. */
export function checksumOf(bytes: Uint8Array): string {
  const words = new Int32Array((bytes.length + 3) >> 2);
  new Uint8Array(words.buffer).set(bytes);
  let low = bytes.length;
  let high = 0;
  for (let i = 0; i < words.length; i++) {
    const word = words[i] as number;
    low = Math.imul(low ^ word, 0x2c1b3c6d);
    low ^= low >>> 15;
    high = Math.imul(high + word, 0x297a2d39);
    high ^= high >>> 13;
  }
  return `${(low >>> 0).toString(36)}-${(high >>> 0).toString(36)}`;
}

/** Small integers turn into text several times faster. A prime keeps whole seconds apart. */
const folded = (milliseconds: number): number => Math.round(milliseconds * 1000) % 1_073_741_789;

/** Metadata that changes whenever the content does. No program can set the change time back. */
export const stampOf = ({ size, mtimeMs, ctimeMs, ino }: Stats): string =>
  `${size} ${folded(mtimeMs) | 0} ${folded(ctimeMs) | 0} ${ino}`;

/** A clock that gives whole seconds may tick only every two. */
const TICK_MS = { coarse: 2500, fine: 100 };

/**
 * The stamp, where it may stand for content that is read after this call; otherwise empty. A file that changed within
 * the last tick of the file system's clock could change again and keep its stamp.
 */
export function settledStamp(stats: Stats): string {
  const tick = stats.ctimeMs % 1000 === 0 ? TICK_MS.coarse : TICK_MS.fine;
  return Math.max(stats.mtimeMs, stats.ctimeMs) + tick < Date.now() ? stampOf(stats) : '';
}
