import { LRUCache } from 'lru-cache';
import type { Project } from '../../analysis/file/project.js';
import type { Settings } from '../../analysis/file/settings.js';
import { SourceFile } from '../../analysis/file/source-file.js';
import { FALSY_UNKNOWN } from '../../analysis/types/falsy.js';
import type { Dependency } from '../../disk/dependency.js';
import { hashOf } from '../../disk/fingerprint.js';
import type { Span } from '../../syntax/nodes.js';
import { dialectOf, type Parser } from '../../syntax/parser.js';
import type { Tree } from '../../syntax/tree.js';
import type { Compiler } from './typescript/compiler.js';
import { ImportResolver } from '../../disk/import-resolver.js';
import { decodeSource, readBytes } from '../../disk/read-source.js';

interface Imported {
  hash: string | null;
  tree: Tree | null;
  file: SourceFile | null;
}

/** In characters of source. */
const MOST_KEPT = 12 * 2 ** 20;

/** The files that imports lead to, each parsed once. It reads each file once too, so it serves one run. */
export class ImportedFiles {
  readonly resolver = new ImportResolver();
  readonly #parser: Parser;
  #kept: LRUCache<string, Imported> | null = null;

  constructor(parser: Parser) {
    this.#parser = parser;
  }

  get(path: string, settings: Settings): Imported {
    this.#kept ??= new LRUCache({
      maxSize: MOST_KEPT,
      sizeCalculation: ({ tree }) => Math.min((tree?.text.length ?? 0) + 100, MOST_KEPT),
    });
    let imported = this.#kept.get(path);
    if (!imported) this.#kept.set(path, (imported = this.#read(path)));
    if (imported.tree && imported.file?.settings !== settings)
      imported.file = new SourceFile(path, imported.tree, settings);
    return imported;
  }

  #read(path: string): Imported {
    const imported: Imported = { hash: null, tree: null, file: null };
    try {
      const { bytes } = readBytes(path, false);
      imported.hash = hashOf(bytes);
      const { text, utf8 } = decodeSource(bytes);
      imported.tree = this.#parser.parse(text, dialectOf(path), utf8);
    } catch {
      // Its own result reports why, if it is linted. Here it only teaches nothing.
    }
    return imported;
  }
}

/** The project as one linted file sees it, with a record of all that the file asks. */
export class RecordingProject implements Project {
  askedCompiler: true | undefined;
  readonly #files: ImportedFiles;
  readonly #compiler: Compiler | null;
  #asked: Map<string, Dependency> | null = null;
  /** The same file is the same object for as long as the linted file asks. */
  #loaded: Map<string, SourceFile | null> | null = null;

  constructor(files: ImportedFiles, compiler: Compiler | null) {
    this.askedCompiler = undefined;
    this.#compiler = compiler;
    this.#files = files;
  }

  get dependencies(): Dependency[] {
    return this.#asked ? [...this.#asked.values()] : [];
  }

  resolve(from: SourceFile, specifier: string): string | null {
    const resolved = this.#files.resolver.resolve(from.filename, specifier);
    (this.#asked ??= new Map()).set(`${from.filename}\0${specifier}`, ['import', from.filename, specifier, resolved]);
    return resolved;
  }

  load(linted: SourceFile, path: string): SourceFile | null {
    if (path === linted.filename) return linted;
    let file = this.#loaded?.get(path);
    if (file !== undefined) return file;
    const imported = this.#files.get(path, linted.settings);
    if (imported.file) imported.file.shortcuts = linted.shortcuts;
    (this.#asked ??= new Map()).set(path, ['file', path, imported.hash]);
    (this.#loaded ??= new Map()).set(path, (file = imported.file));
    return file;
  }

  falsyValuesAt({ filename, text }: SourceFile, expression: Span): number {
    if (!this.#compiler) return FALSY_UNKNOWN;
    this.askedCompiler = true;
    return this.#compiler.falsyValuesAt(filename, text, expression);
  }
}
