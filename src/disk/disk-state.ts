import fs from 'node:fs';
import path from 'node:path';
import { isRecord } from '../config/check-value.js';
import { realPath } from '../config/folders.js';
import { parseJson } from '../config/json-file.js';
import { anyObservation, NOT_JSON, type Observation, type ObservationKind } from './dependency.js';
import { EntryKind, listFolder, type Listing } from './file-system.js';
import { checksumOf, hashOf, type Stamp } from './fingerprint.js';
import { packageInPnp } from './plug-n-play.js';
import { decodeSource, readBytes, savedText, type DecodedSource } from './read-source.js';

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

export const hashOnDisk = (file: string): string | null => attempt(() => fingerprintOf(file, false).hash);

function kindOnDisk(file: string): 'file' | 'folder' | null {
  const stats = attempt(() => fs.statSync(file, { throwIfNoEntry: false }));
  return stats?.isFile() ? 'file' : stats?.isDirectory() ? 'folder' : null;
}

/** A JSON file's object; null where there is no file. */
export type JsonFile = Readonly<Record<string, unknown>> | typeof NOT_JSON | null;

export function jsonIn(text: string | null): JsonFile {
  const value = text === null ? null : parseJson(text, {});
  return text === null ? null : isRecord(value) ? value : NOT_JSON;
}

const member = (owner: unknown, name: string): unknown =>
  isRecord(owner) && Object.hasOwn(owner, name) ? owner[name] : undefined;

/** A field of a field is named with a space, as in `dependencies react`. An empty name stands for the whole. */
export const fieldOf = (json: JsonFile, name: string): unknown => (name ? name.split(' ').reduce(member, json) : json);

const checksumOfJson = (value: unknown): string => checksumOf(Buffer.from(JSON.stringify(value)));

/** The value of an observation of the kind `fields`. */
export const fieldsValue = (json: JsonFile, detail: string): string | null =>
  json === null || json === NOT_JSON ? json : checksumOfJson(detail.split('|').map((name) => [fieldOf(json, name)]));

export interface FolderEntry {
  readonly name: string;
  readonly isFolder: boolean;
}

/** The disk as one run sees it. It takes each look once. Paths are absolute and normalised. */
export class DiskState {
  /** The JSON files that it was asked about and could not parse. */
  readonly notJson = new Set<string>();
  readonly #seen = new Map<string, Observation>();
  readonly #hashFile: typeof hashOnDisk;
  readonly #listings: ReadonlyMap<string, Listing> | undefined;
  readonly #listed = new Map<string, ReadonlyMap<string, EntryKind>>();
  readonly #json = new Map<string, JsonFile>();
  readonly #entries = new Map<string, readonly FolderEntry[] | null>();

  /** `listings` are folders that have just been read, which spares asking for each of their entries. */
  constructor(hashFile = hashOnDisk, listings?: ReadonlyMap<string, Listing>) {
    this.#hashFile = hashFile;
    this.#listings = listings;
  }

  /** The same object for the same look. `known` is the value, where the caller has it. */
  observe(kind: ObservationKind, file: string, detail = '', known?: string | null): Observation {
    const key = `${kind}${file}\0${detail}`;
    let seen = this.#seen.get(key);
    if (!seen) {
      seen = [kind, file, detail, known === undefined ? this.look(kind, file, detail) : known];
      this.#seen.set(key, seen);
    }
    return seen;
  }

  /** The value alone, for a caller that asks once. */
  look(kind: ObservationKind, file: string, detail: string): string | null {
    switch (kind) {
      case 'file':
        return this.#hashFile(file);
      case 'fields':
        return fieldsValue(this.jsonOf(file), detail);
      case 'folder':
        return this.entriesOf(file) && checksumOfJson(this.entriesOf(file));
      case 'entry':
        return this.#kindIn(path.dirname(file), path.basename(file));
      case 'real':
        return realPath(file);
      case 'target':
        return this.#target(file, detail);
      case 'above':
        return this.#above(file, detail);
    }
  }

  /** Undefined where the folder has not been read. */
  #listingOf(folder: string): ReadonlyMap<string, EntryKind> | undefined {
    let listed = this.#listed.get(folder);
    const listing = listed ? undefined : this.#listings?.get(folder);
    if (listing) {
      const kinds = new Map<string, EntryKind>();
      for (let i = 0; i < listing[0].length; i++) kinds.set(listing[0][i] as string, listing[1][i] as EntryKind);
      this.#listed.set(folder, (listed = kinds));
    }
    return listed;
  }

  /** The name may be a relative path. */
  #kindIn(folder: string, name: string): 'file' | 'folder' | null {
    const listed = this.#listingOf(folder);
    const slash = name.indexOf('/');
    const kind = listed?.get(slash < 0 ? name : name.slice(0, slash));
    if (listed && kind === undefined && !/^\.{0,2}(?:$|\/)/.test(name)) return null;
    if (slash < 0 && kind === EntryKind.File) return 'file';
    return slash < 0 && kind === EntryKind.Folder ? 'folder' : kindOnDisk(path.join(folder, name));
  }

  #target(stem: string, endings: string): string | null {
    const cut = stem.lastIndexOf(path.sep);
    const folder = stem.slice(0, cut) || path.sep;
    const start = stem.slice(cut + 1);
    for (const ending of endings.split('|')) {
      const name = start + ending;
      if (this.#kindIn(folder, name) !== 'file') continue;
      const isPlain = this.#listingOf(folder)?.get(name) === EntryKind.File;
      return isPlain && this.observe('real', folder)[3] === folder ? stem + ending : realPath(stem + ending);
    }
    return null;
  }

  #above(folder: string, names: string): string | null {
    const mapped = packageInPnp(folder, names);
    if (mapped !== undefined) return mapped;
    for (const name of names.split('|')) if (this.#kindIn(folder, name)) return path.join(folder, name);
    const parent = path.dirname(folder);
    return parent === folder ? null : this.observe('above', parent, names)[3];
  }

  jsonOf(file: string): JsonFile {
    let json = this.#json.get(file);
    if (json === undefined) this.#json.set(file, (json = jsonIn(kindOnDisk(file) === 'file' ? savedText(file) : null)));
    if (json === NOT_JSON) this.notJson.add(file);
    return json;
  }

  /** Sorted by name; null where the folder cannot be read. */
  entriesOf(folder: string): readonly FolderEntry[] | null {
    let entries = this.#entries.get(folder);
    if (entries !== undefined) return entries;
    const listing = this.#listings?.get(folder) ?? listFolder(folder);
    const isFolder = (name: string, kind?: EntryKind): boolean =>
      kind === EntryKind.Folder || (kind === EntryKind.Link && kindOnDisk(path.join(folder, name)) === 'folder');
    entries = listing && listing[0].map((name, i) => ({ name, isFolder: isFolder(name, listing[1][i]) }));
    this.#entries.set(folder, (entries = entries && entries.toSorted((a, b) => (a.name < b.name ? -1 : 1))));
    return entries;
  }

  /** The content of a file, whose bytes are valid until the next read, and the observation that stands for it. */
  read(file: string): { readonly source: DecodedSource | null; readonly seen: Observation } {
    const bytes = kindOnDisk(file) === 'file' ? attempt(() => readBytes(file, false).bytes) : null;
    return { seen: this.observe('file', file, '', bytes && hashOf(bytes)), source: bytes && decodeSource(bytes) };
  }

  /** The hash of a file's content; null where it cannot be read. */
  hashOf(file: string): string | null {
    return this.observe('file', file)[3];
  }

  /** Whether any of the dependencies no longer holds. */
  readonly differsFrom = anyObservation(([kind, file, detail, value]) => this.observe(kind, file, detail)[3] !== value);
}
