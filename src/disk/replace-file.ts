import fs from 'node:fs';
import path from 'node:path';

function tryToChown(fd: number, uid: number, gid: number): boolean {
  try {
    fs.fchownSync(fd, uid, gid);
    return true;
  } catch {
    return false;
  }
}

function writeLike(file: string, content: Uint8Array, like: fs.Stats | undefined): void {
  const fd = fs.openSync(file, 'wx', like?.mode);
  try {
    fs.writeFileSync(fd, content);
    if (like) {
      // Only root may give a file away, but any member of a group may keep that.
      if (!tryToChown(fd, like.uid, like.gid)) tryToChown(fd, -1, like.gid);
      fs.fchmodSync(fd, like.mode);
    }
    fs.fsyncSync(fd);
  } finally {
    fs.closeSync(fd);
  }
}

/** Windows renames nothing over a file that another program holds open, and Linux nothing over a mounted file. */
const isHeld = (error: unknown): boolean =>
  ['EPERM', 'EBUSY', 'EACCES'].includes((error as NodeJS.ErrnoException).code ?? '');

/** A virus scanner or an indexer lets go within moments. */
const RETRY_AFTER_MS = [10, 30, 100, 300];

function overwrite(fd: number, content: Uint8Array): void {
  for (let done = 0; done < content.length;) done += fs.writeSync(fd, content, done, content.length - done, done);
  fs.ftruncateSync(fd, content.length);
  fs.fsyncSync(fd);
}

/** Where that fails halfway, the old content is put back. */
function writeInPlace(file: string, content: Uint8Array): void {
  const fd = fs.openSync(file, 'r+');
  try {
    const old = fs.readFileSync(fd);
    try {
      overwrite(fd, content);
    } catch (error) {
      overwrite(fd, old);
      throw error;
    }
  } finally {
    fs.closeSync(fd);
  }
}

/** Runs `swap` until the file is free, and then, as a last resort, `fallback`. */
function whenFree(swap: () => void, fallback: () => void): void {
  for (const wait of RETRY_AFTER_MS) {
    try {
      return swap();
    } catch (error) {
      if (!isHeld(error)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait);
    }
  }
  fallback();
}

/**
 * Writes a file in one step, so that a kill or a full disk leaves the old content or the new. A link stays a link, and
 * the permissions stay. With `expected`, it throws instead where the file no longer holds those bytes. A file that
 * stays held by another program is written in place.
 */
export function replaceFile(file: string, content: Uint8Array, expected?: Uint8Array): void {
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  const real = stats ? fs.realpathSync(file) : file;
  if (stats) fs.accessSync(real, fs.constants.W_OK);
  const temporary = path.join(
    path.dirname(real),
    `.fastreact-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`,
  );
  const ifUnchanged = (write: () => void) => (): void => {
    const current = expected && fs.readFileSync(real);
    // A file that is reached by two links is fixed twice, to the same content.
    if (current && !current.equals(expected) && !current.equals(content))
      throw new Error('it changed on disk during the run');
    write();
  };
  try {
    writeLike(temporary, content, stats);
    const rename = (): void => fs.renameSync(temporary, real);
    whenFree(ifUnchanged(rename), ifUnchanged(stats ? () => writeInPlace(real, content) : rename));
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}
