import { LRUCache } from 'lru-cache';
import { settingsKey, type Reading } from '../../analysis/file/project.js';
import { SourceFile } from '../../analysis/file/source-file.js';
import type { Observation } from '../../disk/dependency.js';
import { DiskRecorder } from '../../disk/disk-recorder.js';
import { dialectOf, type Parser } from '../../syntax/parser.js';
import type { Tree } from '../../syntax/tree.js';

interface Imported {
  readonly seen: Observation;
  tree: Tree | null;
  file: SourceFile | null;
}

/** In characters of source. */
const MOST_KEPT = 12 * 2 ** 20;

/** The files that imports lead to, each parsed once. It reads each file once too, so it serves one run. */
export class ImportedFiles {
  /** Its branches share the run's looks at the disk, and the work that is done once. */
  readonly recorder = new DiskRecorder();
  readonly #parser: Parser;
  #kept: LRUCache<string, Imported> | null = null;

  constructor(parser: Parser) {
    this.#parser = parser;
  }

  get(file: string, { settings, shortcuts }: Reading): Imported {
    this.#kept ??= new LRUCache({
      maxSize: MOST_KEPT,
      sizeCalculation: ({ tree }) => Math.min((tree?.text.length ?? 0) + 100, MOST_KEPT),
    });
    let imported = this.#kept.get(file);
    if (!imported) this.#kept.set(file, (imported = this.#read(file)));
    if (imported.tree && (!imported.file || settingsKey(imported.file.settings) !== settingsKey(settings))) {
      imported.file = new SourceFile(file, imported.tree, settings);
      imported.file.shortcuts = shortcuts;
    }
    return imported;
  }

  #read(file: string): Imported {
    const { seen, source } = this.recorder.disk.read(file);
    const imported: Imported = { seen, tree: null, file: null };
    try {
      imported.tree = source && this.#parser.parse(source.text, dialectOf(file), source.utf8);
    } catch {
      // Its own result reports why, if it is linted. Here it only teaches nothing.
    }
    return imported;
  }
}
