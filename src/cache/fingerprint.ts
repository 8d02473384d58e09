// How the cache knows a file's content: by its hash, and by a stamp that saves hashing it again.
import type { Stats } from 'node:fs';

let crypto: typeof import('node:crypto') | undefined;

export function hashOf(content: string | Uint8Array): string {
  // Loading the module takes as long as linting a small file, and a run without the cache never needs it.
  crypto ??= process.getBuiltinModule('node:crypto');
  return crypto.hash('sha256', content, 'base64url').slice(0, 22);
}

/** Metadata that changes whenever the content does. No program can set the change time back. */
export const stampOf = ({ size, mtimeMs, ctimeMs, ino }: Stats): string =>
  `${size} ${Math.round(mtimeMs * 1000)} ${Math.round(ctimeMs * 1000)} ${ino}`;

/** A clock that gives whole seconds may tick only every two. */
const TICK_MS = { coarse: 2500, fine: 100 };

/**
 * The stamp, where it may stand for content that is read after this call; otherwise empty. A file that changed within
 * the last tick of the file system's clock could change again and keep its stamp.
 */
export function settledStamp(stats: Stats): string {
  const tick = stats.ctimeMs % 1000 === 0 || stats.mtimeMs % 1000 === 0 ? TICK_MS.coarse : TICK_MS.fine;
  return Math.max(stats.mtimeMs, stats.ctimeMs) + tick < Date.now() ? stampOf(stats) : '';
}
