import path from 'node:path';
import { LRUCache } from 'lru-cache';
import { settingsKey, type Reading } from '../../analysis/file/project.js';
import type { Settings } from '../../analysis/file/settings.js';
import { SourceFile } from '../../analysis/file/source-file.js';
import type { Observation } from '../../disk/dependency.js';
import { DiskRecorder } from '../../disk/disk-recorder.js';
import { readPlainFile } from '../../disk/read-source.js';
import { dialectOf, type Parser } from '../../syntax/parser.js';
import type { Tree } from '../../syntax/tree.js';

interface Imported {
  readonly seen: Observation;
  /** Null where the file cannot be read. */
  readonly text: string | null;
  readonly hash: string | null;
  /** Undefined until it is wanted, and null where the text cannot be parsed. */
  tree: Tree | null | undefined;
  file: SourceFile | null;
}

const areAlike = (a: Settings, b: Settings): boolean => a === b || settingsKey(a) === settingsKey(b);

/** In characters of source. */
const MOST_KEPT = 12 * 2 ** 20;

/** The files that imports lead to, each parsed once. It reads each file once too, so it serves one run. */
export class ImportedFiles {
  /** Its branches share the run's looks at the disk, and the work that is done once. */
  readonly recorder = new DiskRecorder();
  readonly #parser: Parser;
  #imported: LRUCache<string, Imported> | null = null;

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

  #read(file: string, wantsTree: boolean): Imported {
    this.#imported ??= new LRUCache({
      maxSize: MOST_KEPT,
      sizeCalculation: ({ text }) => Math.min((text?.length ?? 0) + 100, MOST_KEPT),
    });
    let imported = this.#imported.get(file);
    if (imported) return imported;
    const { text = null, hash = null, utf8 } = readPlainFile(file) ?? {};
    const tree = text !== null && wantsTree ? this.#parse(file, text, utf8) : undefined;
    imported = { seen: this.recorder.disk.observe('file', file, '', hash), text, hash, tree, file: null };
    this.#imported.set(file, imported);
    return imported;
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
