import fs from 'node:fs';

/** A lock is held for one read and one write. One that stands this long was left by a run that was killed. */
const STALE_MS = 5000;
const pause = new Int32Array(new SharedArrayBuffer(4));

function tryToTake(lock: string): boolean {
  try {
    fs.closeSync(fs.openSync(lock, 'wx'));
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
    throw error;
  }
}

function release(lock: string): void {
  try {
    fs.unlinkSync(lock);
  } catch (error) {
    // Another process has found it stale.
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
  }
}

function take(lock: string): void {
  let holder = '';
  let since = 0;
  while (!tryToTake(lock)) {
    const stats = fs.lstatSync(lock, { throwIfNoEntry: false });
    if (!stats) continue;
    const current = `${stats.ino} ${stats.ctimeMs}`;
    if (current !== holder) [holder, since] = [current, Date.now()];
    // The time of waiting counts too, because the file system's clock may be ahead of ours.
    if (Math.min(since, stats.mtimeMs) + STALE_MS < Date.now()) release(lock);
    else Atomics.wait(pause, 0, 0, 1 + Math.random() * 4);
  }
}

/** Lets one process at a time read, change and replace a file, so that none undoes the change of another. */
export function withLock<T>(file: string, update: () => T): T {
  const lock = `${file}.lock`;
  take(lock);
  try {
    return update();
  } finally {
    release(lock);
  }
}
