import fs from 'node:fs';
import path from 'node:path';
import { isInside, nearestFile, relativePath, upwards } from '../../../config/folders.js';
import { realSpelling } from '../../../config/path-spelling.js';
import { Repository, type IndexEntry } from './repository.js';

/** False too where a folder on the way cannot be read. */
function isMissing(file: string): boolean {
  try {
    return fs.statSync(file, { throwIfNoEntry: false }) === undefined;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ENOTDIR';
  }
}

/** Tells a deleted file from one that is only not checked out, as in a sparse checkout or an empty submodule. */
export class DeletedFiles {
  /** By the top of each work tree; null where git fails. */
  readonly #indexes = new Map<string, ReadonlyMap<string, IndexEntry> | null>();
  readonly #warn: (message: string) => void;

  constructor(warn: (message: string) => void) {
    this.#warn = warn;
  }

  #indexOf(top: string): ReadonlyMap<string, IndexEntry> | null {
    let index = this.#indexes.get(top);
    if (index !== undefined) return index;
    try {
      index = new Repository(top, '--prune-suppressions').indexEntries();
    } catch (error) {
      this.#warn(
        `The baseline keeps the entries of missing files, since git may still have them. ${(error as Error).message}`,
      );
      index = null;
    }
    this.#indexes.set(top, index);
    return index;
  }

  has(missing: string): boolean {
    if (!isMissing(missing)) return false;
    const file = realSpelling(missing);
    const git = nearestFile(path.dirname(file), '.git');
    if (git === null) return true;
    const top = path.dirname(git);
    const index = this.#indexOf(top);
    if (!index || index.has(relativePath(top, file))) return false;
    return !upwards(file).some((one) => isInside(top, one) && index.get(relativePath(top, one))?.mode === '160000');
  }
}
