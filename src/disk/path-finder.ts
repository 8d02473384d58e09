// Finds which of several paths exist. A cached run asks this thousands of times, so it uses the folders that have just
// been read in place of system calls, and joins paths without `node:path`.
import fs from 'node:fs';
import path from 'node:path';
import { entryAt, realPath } from '../config/folders.js';
import { EntryKind, type Listing, type Listings } from './file-system.js';
import { packageInPnp } from './plug-n-play.js';

type Kind = 'file' | 'folder' | null;

const IS_LINUX = process.platform === 'linux';

/** With links followed. */
export function kindOnDisk(file: string): Kind {
  try {
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    return stats?.isFile() ? 'file' : stats?.isDirectory() ? 'folder' : null;
  } catch {
    return null;
  }
}

/** What is known of one folder. */
class Folder {
  readonly path: string;
  /** Undefined where it has not been read. */
  readonly kinds: Map<string, EntryKind> | undefined;
  /** By a list of names, the nearest path that has one of them. */
  readonly nearest = new Map<string, string | null>();
  /** Whether no link is on the way to it, once that has been asked. */
  isReal: boolean | undefined;

  constructor(folder: string, listing: Listing | undefined) {
    this.path = folder;
    this.kinds = listing && new Map();
    for (let i = 0; listing && i < listing[0].length; i++)
      this.kinds?.set(listing[0][i] as string, listing[1][i] as EntryKind);
  }

  /** The name may be a relative path. */
  kindOf(name: string): Kind {
    const slash = name.indexOf('/');
    const first = slash < 0 ? name : name.slice(0, slash);
    const kind = this.kinds?.get(first);
    if (this.kinds && kind === undefined && first !== '' && first !== '.' && first !== '..') return null;
    if (slash < 0 && kind === EntryKind.File) return 'file';
    return slash < 0 && kind === EntryKind.Folder ? 'folder' : kindOnDisk(`${this.path}${path.sep}${name}`);
  }
}

/** It keeps what it has seen, so it serves one run. Paths are absolute and normalised, and lists have `|` between items. */
export class PathFinder {
  /** Those that `firstFile` has found with no link on the way. */
  readonly plainFiles = new Set<string>();
  readonly #listings: Listings | undefined;
  readonly #folders = new Map<string, Folder>();
  readonly #lists = new Map<string, readonly string[]>();

  constructor(listings?: Listings) {
    this.#listings = listings;
  }

  #folder(name: string): Folder {
    let folder = this.#folders.get(name);
    if (!folder) this.#folders.set(name, (folder = new Folder(name, this.#listings?.get(name))));
    return folder;
  }

  #itemsOf(list: string): readonly string[] {
    let items = this.#lists.get(list);
    if (!items) this.#lists.set(list, (items = list.split('|')));
    return items;
  }

  #isReal(folder: Folder): boolean {
    if (folder.isReal !== undefined) return folder.isReal;
    const parent = this.#folder(path.dirname(folder.path));
    const isListed = parent.kinds?.get(path.basename(folder.path)) === EntryKind.Folder;
    return (folder.isReal = isListed ? this.#isReal(parent) : realPath(folder.path) === folder.path);
  }

  kindOf(file: string): Kind {
    return this.#folder(path.dirname(file)).kindOf(path.basename(file));
  }

  /** The real path of the first file that one of the endings makes of the stem. */
  firstFile(stem: string, endings: string): string | null {
    const cut = stem.lastIndexOf(path.sep);
    const folder = this.#folder(stem.slice(0, cut));
    const start = stem.slice(cut + 1);
    for (const ending of this.#itemsOf(endings)) {
      const name = start + ending;
      const file = stem + ending;
      const entry = folder.kinds ? folder.kinds.get(name) : entryAt(file);
      if (entry === undefined) continue;
      // Elsewhere the name may be spelled in another case, which only the real path shows.
      const isPlain = typeof entry === 'number' ? entry === EntryKind.File : entry.isFile() && IS_LINUX;
      if (isPlain && this.#isReal(folder)) return (this.plainFiles.add(file), file);
      if (kindOnDisk(file) === 'file') return realPath(file);
    }
    return null;
  }

  /** The path of the first of the names to exist in the folder, or else in the nearest folder above it. */
  nearest(start: string, names: string): string | null {
    const folder = this.#folder(start);
    let found = folder.nearest.get(names);
    if (found === undefined) found = packageInPnp(start, names);
    if (found === undefined) {
      const name = this.#itemsOf(names).find((one) => folder.kindOf(one) !== null);
      const parent = path.dirname(start);
      found = name !== undefined ? path.join(start, name) : parent === start ? null : this.nearest(parent, names);
    }
    folder.nearest.set(names, found);
    return found;
  }
}
