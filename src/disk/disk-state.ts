import fs from 'node:fs';
import path from 'node:path';
import { isRecord } from '../config/check-value.js';
import { realPath } from '../config/folders.js';
import type { Dependency, Observation, ObservationKind } from './dependency.js';
import { hashOf, type Stamp } from './fingerprint.js';
import { ImportResolver } from './import-resolver.js';
import { decodeSource, readBytes } from './read-source.js';
import { readManifest } from '../config/json-file.js';

export interface Fingerprint {
  readonly stamp: Stamp;
  readonly hash: string;
}

/** Throws where the file cannot be read. */
export function fingerprintOf(file: string, wantsStamp: boolean): Fingerprint {
  const { bytes, stamp } = readBytes(file, wantsStamp);
  return { stamp, hash: hashOf(bytes) };
}

function attempt<T>(work: () => T): T | null {
  try {
    return work();
  } catch {
    return null;
  }
}

const hashOnDisk = (file: string): string | null => attempt(() => fingerprintOf(file, false).hash);

function kindOnDisk(file: string): string | null {
  const stats = attempt(() => fs.statSync(file, { throwIfNoEntry: false }));
  return stats?.isFile() ? 'file' : stats?.isDirectory() ? 'folder' : null;
}

/** The disk as one run sees it. Each look is taken once. */
export class DiskState {
  readonly #resolver = new ImportResolver();
  readonly #seen = new Map<string, Observation>();
  readonly #hashFile: typeof hashOnDisk;

  constructor(hashFile = hashOnDisk) {
    this.#hashFile = hashFile;
  }

  observe(kind: ObservationKind, file: string, detail = '', known?: string | null): Observation {
    const key = `${kind} ${file}\0${detail}`;
    let seen = this.#seen.get(key);
    if (!seen) {
      seen = [kind, file, detail, known === undefined ? this.#look(kind, file, detail) : known];
      this.#seen.set(key, seen);
    }
    return seen;
  }

  #look(kind: ObservationKind, file: string, detail: string): string | null {
    switch (kind) {
      case 'file':
        return this.#hashFile(file);
      case 'entry':
        return kindOnDisk(file);
      case 'folder':
        return attempt(() =>
          fs
            .readdirSync(file)
            .sort()
            .map((name) => (kindOnDisk(path.join(file, name)) === 'folder' ? `${name}/` : name))
            .join('\0'),
        );
      case 'real':
        return realPath(file);
      case 'above': {
        const [here, above] = [path.join(file, detail), path.dirname(file)];
        if (this.observe('entry', here)[3]) return here;
        return above === file ? null : this.observe('above', above, detail)[3];
      }
      case 'fields': {
        const manifest = readManifest(file);
        const read = (owner: unknown, name: string): unknown => (isRecord(owner) ? owner[name] : undefined);
        return JSON.stringify(detail.split(',').map((field) => field.split(' ').reduce(read, manifest)));
      }
      case 'import':
        return this.#resolver.resolve(file, detail);
    }
  }

  /** The text of a file, and the observation that stands for it. */
  read(file: string): { readonly source: ReturnType<typeof decodeSource> | null; readonly seen: Observation } {
    const bytes = attempt(() => readBytes(file, false).bytes);
    return { seen: this.observe('file', file, '', bytes && hashOf(bytes)), source: bytes && decodeSource(bytes) };
  }

  /** The hash of a file's content; null where it cannot be read. */
  hashOf(file: string): string | null {
    return this.observe('file', file)[3];
  }

  readonly holds = ([kind, file, detail, value]: Dependency): boolean => this.observe(kind, file, detail)[3] === value;
}
