import path from 'node:path';
import { LRUCache } from 'lru-cache';
import { settingsKey, type Reading } from '../../analysis/file/project.js';
import type { Settings } from '../../analysis/file/settings.js';
import { SourceFile } from '../../analysis/file/source-file.js';
import type { Observation } from '../../disk/dependency.js';
import { DiskRecorder } from '../../disk/disk-recorder.js';
import { DiskState, glanceDetail } from '../../disk/disk-state.js';
import type { Listings } from '../../disk/file-system.js';
import { hashOf } from '../../disk/fingerprint.js';
import { readPlainFile } from '../../disk/read-source.js';
import { glanceAtText, type Glances, type Topic } from '../../syntax/glances.js';
import { dialectOf, type Parser } from '../../syntax/parser.js';
import type { Tree } from '../../syntax/tree.js';

interface Imported {
  readonly seen: Observation;
  /** Null where the file cannot be read. */
  readonly text: string | null;
  /** Undefined until it is wanted, and null where the text cannot be parsed. */
  tree: Tree | null | undefined;
  file: SourceFile | null;
}

interface Glanced<T extends Topic> {
  readonly glance: Glances[T];
  readonly seen: Observation;
}

export interface ImportOptions {
  /** False where no one will check the records against the disk, which spares the hashes. */
  readonly fingerprints?: boolean;
  readonly listings?: Listings;
}

const areAlike = (a: Settings, b: Settings): boolean => a === b || settingsKey(a) === settingsKey(b);

/** In characters of source. */
const MOST_KEPT = 12 * 2 ** 20;

/** The files that imports lead to, each parsed once. It reads each file once too, so it serves one run. */
export class ImportedFiles {
  /** Its branches share the run's looks at the disk, and the work that is done once. */
  readonly recorder: DiskRecorder;
  readonly #parser: Parser;
  readonly #fingerprints: boolean;
  readonly #glances: { readonly [T in Topic]: Map<string, Glanced<T>> } = { imports: new Map(), exports: new Map() };
  #imported: LRUCache<string, Imported> | null = null;

  constructor(parser: Parser, { fingerprints = true, listings }: ImportOptions = {}) {
    this.recorder = new DiskRecorder(new DiskState(undefined, listings));
    this.#parser = parser;
    this.#fingerprints = fingerprints;
  }

  glanceAt<T extends Topic>(file: string, topic: T): Glanced<T> {
    let glanced = this.#glances[topic].get(file);
    if (glanced) return glanced;
    const { seen, text } = this.#imported?.get(file) ?? this.#read(file, false);
    const glance = glanceAtText(text, topic);
    const detail = text !== null && this.#fingerprints ? glanceDetail(topic, glance) : '';
    this.#glances[topic].set(file, (glanced = { glance, seen: ['file', seen[1], detail, seen[3]] }));
    return glanced;
  }

  get(file: string, { settings, shortcuts }: Reading): Imported {
    const imported = this.#imported?.get(file) ?? this.#read(file, true);
    const { seen, text } = imported;
    if (imported.tree === undefined) imported.tree = text === null ? null : this.#parse(seen[1], text);
    if (imported.tree && !(imported.file && areAlike(imported.file.settings, settings))) {
      imported.file = new SourceFile(seen[1], imported.tree, settings);
      imported.file.shortcuts = shortcuts;
    }
    return imported;
  }

  #read(given: string, wantsTree: boolean): Imported {
    const { disk } = this.recorder;
    const isKnown = disk.isKnownFile(given);
    const file = isKnown ? given : path.resolve(given);
    this.#imported ??= new LRUCache({
      maxSize: MOST_KEPT,
      sizeCalculation: ({ text }) => Math.min((text?.length ?? 0) + 100, MOST_KEPT),
    });
    let imported = this.#imported.get(file);
    if (imported) return imported;
    const source = readPlainFile(file, isKnown);
    const text = source?.text ?? null;
    const hash = source && (this.#fingerprints ? hashOf(source.bytes) : '');
    const tree = source && wantsTree ? this.#parse(file, source.text, source.utf8) : undefined;
    imported = { seen: ['file', file, '', hash], text, tree, file: null };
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
