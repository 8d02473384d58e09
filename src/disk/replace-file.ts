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

/**
 * Writes a file in one step, so that a kill or a full disk leaves the old content or the new. A link stays a link, and
 * the permissions stay. With `expected`, it throws instead where the file no longer holds those bytes.
 */
export function replaceFile(file: string, content: Uint8Array, expected?: Uint8Array): void {
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  const real = stats ? fs.realpathSync(file) : file;
  if (stats) fs.accessSync(real, fs.constants.W_OK);
  const temporary = path.join(
    path.dirname(real),
    `.fastreact-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`,
  );
  try {
    writeLike(temporary, content, stats);
    const current = expected && fs.readFileSync(real);
    // A file that is reached by two links is fixed twice, to the same content.
    if (current && !current.equals(expected) && !current.equals(content))
      throw new Error('it changed on disk during the run');
    fs.renameSync(temporary, real);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}
