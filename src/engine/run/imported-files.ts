import path from 'node:path';
import { LRUCache } from 'lru-cache';
import { settingsKey, type Reading } from '../../analysis/file/project.js';
import type { Settings } from '../../analysis/file/settings.js';
import { SourceFile } from '../../analysis/file/source-file.js';
import type { Observation } from '../../disk/dependency.js';
import { DiskRecorder } from '../../disk/disk-recorder.js';
import { hashOf, NO_STAMP, type Stamp } from '../../disk/fingerprint.js';
import { readPlainFile } from '../../disk/read-source.js';
import { dialectOf, type Parser } from '../../syntax/parser.js';
import { Tree } from '../../syntax/tree.js';
import type { Content } from './threads/read-ahead.js';

interface Imported {
  readonly seen: Observation;
  /** Null where the file cannot be read. */
  readonly text: string | null;
  readonly hash: string | null;
  readonly stamp: Stamp;
  /** Undefined until it is wanted, and null where the text cannot be parsed. */
  tree: Tree | null | undefined;
  file: SourceFile | null;
}

type Parsed = Pick<Tree, 'text' | 'words' | 'links'>;

/** It has no nodes yet. */
const freshTree = ({ text, words, links }: Parsed): Tree => new Tree(text, words, links);

/** What is left of a linted file, for an import that may still lead to it. */
interface Linted extends Parsed {
  /** Undefined where it is the hash of the text. */
  readonly hash: string | undefined;
}

const areAlike = (a: Settings, b: Settings): boolean => a === b || settingsKey(a) === settingsKey(b);

/** In characters of source. */
const MOST_IMPORTED = 12 * 2 ** 20;
const MOST_LINTED = 2 * 2 ** 20;

const textsUpTo = <T extends { readonly text: string | null }>(maxSize: number): LRUCache<string, T> =>
  new LRUCache({ maxSize, sizeCalculation: ({ text }) => Math.min((text?.length ?? 0) + 100, maxSize) });

/**
 * The files that imports lead to. A file is read and parsed once for its imports and its own lint, whichever comes
 * first, so this serves one run. The two share only the parser's output: a lint makes many nodes, and keeping those
 * would burden the garbage collector.
 */
export class ImportedFiles {
  /** Its branches share the run's looks at the disk, and the work that is done once. */
  readonly recorder = new DiskRecorder();
  readonly #parser: Parser;
  /** Both are made at the first import, so a run that follows none keeps nothing. */
  #imported: LRUCache<string, Imported> | null = null;
  #linted: LRUCache<string, Linted> | null = null;

  constructor(parser: Parser) {
    this.#parser = parser;
  }

  /** The file's text, which is not parsed for this. */
  read(file: string): Imported {
    return this.#imported?.get(file) ?? this.#read(path.resolve(file), false);
  }

  get(file: string, { settings, shortcuts }: Reading): Imported {
    const imported = this.#imported?.get(file) ?? this.#read(path.resolve(file), true);
    const { seen, text } = imported;
    if (imported.tree === undefined) imported.tree = text === null ? null : this.#parse(seen[1], text);
    if (imported.tree && !(imported.file && areAlike(imported.file.settings, settings))) {
      imported.file = new SourceFile(seen[1], imported.tree, settings);
      imported.file.shortcuts = shortcuts;
    }
    return imported;
  }

  /** For the file's own lint, what has been read of it as an import; null where there is nothing. */
  contentOf(file: string): Content | null {
    const imported = this.#imported?.peek(file);
    if (!imported || imported.text === null || imported.hash === null) return null;
    const { text, hash, stamp, tree } = imported;
    return { text, utf8: undefined, tree: tree ? freshTree(tree) : undefined, hash, stamp };
  }

  /** Keeps the tree of a saved file that is being linted. Without a hash, the file must be just the text in UTF-8. */
  keep(file: string, tree: Tree, hash: string | undefined): void {
    const { text, words, links } = tree;
    const imported = this.#imported?.peek(file);
    if (!imported) this.#linted?.set(file, { text, words, links, hash });
    else if (imported.text === text) imported.tree ??= freshTree(tree);
  }

  #read(file: string, wantsTree: boolean): Imported {
    const kept = (this.#imported ??= textsUpTo<Imported>(MOST_IMPORTED));
    let imported = kept.get(file);
    if (!imported) kept.set(file, (imported = this.#fromLint(file) ?? this.#fromDisk(file, wantsTree)));
    return imported;
  }

  #fromLint(file: string): Imported | null {
    const linted = (this.#linted ??= textsUpTo<Linted>(MOST_LINTED)).peek(file);
    if (!linted) return null;
    this.#linted.delete(file);
    const { text, hash = hashOf(text) } = linted;
    return this.#entry(file, text, hash, NO_STAMP, freshTree(linted));
  }

  #fromDisk(file: string, wantsTree: boolean): Imported {
    const saved = readPlainFile(file);
    if (!saved) return this.#entry(file, null, null, NO_STAMP, null);
    const { text, utf8, hash, stamp } = saved;
    return this.#entry(file, text, hash, stamp, wantsTree ? this.#parse(file, text, utf8) : undefined);
  }

  #entry(file: string, text: string | null, hash: string | null, stamp: Stamp, tree: Imported['tree']): Imported {
    return { seen: this.recorder.disk.observe('file', file, '', hash), text, hash, stamp, tree, file: null };
  }

  #parse(file: string, text: string, utf8?: Uint8Array): Tree | null {
    try {
      return this.#parser.parse(text, dialectOf(file), utf8);
    } catch {
      // Its own result reports why, if it is linted. Here it only teaches nothing.
      return null;
    }
  }
}
