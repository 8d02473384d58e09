import path from 'node:path';
import type { FolderEntry } from '../analysis/file/project.js';
import { isRecord } from '../config/check-value.js';
import { realPath } from '../config/folders.js';
import { parseJson } from '../config/json-file.js';
import { glanceAtText, type Glances, type Topic } from '../syntax/glances.js';
import { anyObservation, NOT_JSON, type Observation, type ObservationKind } from './dependency.js';
import { EntryKind, listFolder, type Listings } from './file-system.js';
import { checksumOf, hashOf, type Stamp } from './fingerprint.js';
import { kindOnDisk, PathFinder } from './path-finder.js';
import { readBytes, savedText } from './read-source.js';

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

/** The detail of an observation of the kind `file`. */
export const glanceDetail = (topic: Topic, glance: Glances[Topic]): string =>
  `${topic}|${hashOf(JSON.stringify(glance))}`;

/** The disk as one run sees it. It takes each look once. Paths are absolute and normalised. */
export class DiskState {
  /** The JSON files that it was asked about and could not parse. */
  readonly notJson = new Set<string>();
  /** By path, of which each has few. */
  readonly #seen = new Map<string, Observation[]>();
  readonly #hashFile: typeof hashOnDisk;
  readonly #listings: Listings | undefined;
  readonly #paths: PathFinder;
  readonly #json = new Map<string, JsonFile>();
  readonly #entries = new Map<string, readonly FolderEntry[] | null>();

  constructor(hashFile = hashOnDisk, listings?: Listings) {
    this.#hashFile = hashFile;
    this.#listings = listings;
    this.#paths = new PathFinder(listings);
  }

  /** The same object for the same look. */
  observe(kind: ObservationKind, file: string, detail = ''): Observation {
    let looks = this.#seen.get(file);
    if (!looks) this.#seen.set(file, (looks = []));
    for (const look of looks) if (look[0] === kind && look[2] === detail) return look;
    const seen: Observation = [kind, file, detail, this.look(kind, file, detail)];
    looks.push(seen);
    return seen;
  }

  /** Whether it has just been seen to be a plain file. False proves nothing. */
  isKnownFile(file: string): boolean {
    return this.#paths.plainFiles.has(file);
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
        return this.#paths.kindOf(file);
      case 'real':
        return realPath(file);
      case 'target':
        return this.#paths.firstFile(file, detail);
      case 'above':
        return this.#paths.nearest(file, detail);
    }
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

  /** The hash of a file's content; null where it cannot be read. */
  hashOf(file: string): string | null {
    return this.observe('file', file)[3];
  }

  /** Whether an observation holds although its value is another by now: its file was only glanced at. */
  looksTheSame(kind: ObservationKind, file: string, detail: string): boolean {
    if (kind !== 'file' || detail === '' || kindOnDisk(file) !== 'file') return false;
    const topic = detail.slice(0, detail.indexOf('|')) as Topic;
    return glanceDetail(topic, glanceAtText(savedText(file), topic)) === detail;
  }

  /** Whether any of the dependencies no longer holds. */
  readonly differsFrom = anyObservation(
    ([kind, file, detail, value]) =>
      this.observe(kind, file, detail)[3] !== value && !this.looksTheSame(kind, file, detail),
  );
}
