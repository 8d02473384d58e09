import type { Dependency } from './dependency.js';
import { hashOf, type Stamp } from './fingerprint.js';
import { ImportResolver } from './import-resolver.js';
import { readBytes } from './read-source.js';

export interface Fingerprint {
  readonly stamp: Stamp;
  readonly hash: string;
}

/** Throws where the file cannot be read. */
export function fingerprintOf(file: string, wantsStamp: boolean): Fingerprint {
  const { bytes, stamp } = readBytes(file, wantsStamp);
  return { stamp, hash: hashOf(bytes) };
}

function hashOnDisk(file: string): string | null {
  try {
    return fingerprintOf(file, false).hash;
  } catch {
    return null;
  }
}

/** Tells whether dependencies still hold. It asks the disk once for each, so it serves one run. */
export class DiskState {
  readonly #resolver = new ImportResolver();
  readonly #hashes = new Map<string, string | null>();
  readonly #hashFile: typeof hashOnDisk;

  constructor(hashFile = hashOnDisk) {
    this.#hashFile = hashFile;
  }

  /** The hash of a file's content; null where it cannot be read. */
  hashOf(file: string): string | null {
    let hash = this.#hashes.get(file);
    if (hash === undefined) this.#hashes.set(file, (hash = this.#hashFile(file)));
    return hash;
  }

  readonly holds = (dependency: Dependency): boolean =>
    dependency[0] === 'file'
      ? this.hashOf(dependency[1]) === dependency[2]
      : this.#resolver.resolve(dependency[1], dependency[2]) === dependency[3];
}
