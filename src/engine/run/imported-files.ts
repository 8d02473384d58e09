import path from 'node:path';
import { LRUCache } from 'lru-cache';
import {
  settingsKey,
  type FolderEntry,
  type InstalledPackage,
  type Manifest,
  type Project,
  type Reading,
} from '../../analysis/file/project.js';
import { SourceFile } from '../../analysis/file/source-file.js';
import { FALSY_UNKNOWN } from '../../analysis/types/falsy.js';
import { readManifest } from '../../config/json-file.js';
import { DEPENDENCY_SECTIONS } from '../../config/react-version.js';
import {
  observationsIn,
  type Dependency,
  type Observation,
  type ObservationKind,
  type SharedRecord,
} from '../../disk/dependency.js';
import { DiskState } from '../../disk/disk-state.js';
import type { Span } from '../../syntax/nodes.js';
import { dialectOf, type Parser } from '../../syntax/parser.js';
import type { Tree } from '../../syntax/tree.js';
import type { Compiler } from './typescript/compiler.js';

interface Imported {
  readonly seen: Observation;
  tree: Tree | null;
  file: SourceFile | null;
}

/** In characters of source. */
const MOST_KEPT = 12 * 2 ** 20;

/** The files that imports lead to, each parsed once. It reads each file once too, so it serves one run. */
export class ImportedFiles {
  readonly disk = new DiskState();
  readonly shared = new Map<string, { readonly value: unknown; readonly project: Project }>();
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
    const { seen, source } = this.disk.read(file);
    const imported: Imported = { seen, tree: null, file: null };
    try {
      imported.tree = source && this.#parser.parse(source.text, dialectOf(file), source.utf8);
    } catch {
      // Its own result reports why, if it is linted. Here it only teaches nothing.
    }
    return imported;
  }
}

/** The project as one linted file or one piece of shared work sees it, with a record of all that it asks. */
export class RecordingProject implements Project {
  askedCompiler: true | undefined;
  readonly #files: ImportedFiles;
  readonly #compiler: Compiler | null;
  #asked: Set<Observation | SharedRecord> | null = null;
  #record: SharedRecord | null = null;
  /** The same file is the same object for as long as it is asked for. */
  #loaded: Map<string, SourceFile | null> | null = null;

  constructor(files: ImportedFiles, compiler: Compiler | null) {
    this.askedCompiler = undefined;
    this.#compiler = compiler;
    this.#files = files;
  }

  get dependencies(): Dependency[] {
    return this.#asked ? observationsIn([...this.#asked]) : [];
  }

  #observe(kind: ObservationKind, file: string, detail?: string): string | null {
    const seen = this.#files.disk.observe(kind, path.resolve(file), detail);
    (this.#asked ??= new Set()).add(seen);
    return seen[3];
  }

  resolve(from: string, specifier: string): string | null {
    return this.#observe('import', from, specifier);
  }

  load(file: string, reading: Reading): SourceFile | null {
    const known = this.#loaded?.get(file);
    if (known !== undefined) return known;
    const imported = this.#files.get(path.resolve(file), reading);
    (this.#asked ??= new Set()).add(imported.seen);
    (this.#loaded ??= new Map()).set(file, imported.file);
    return imported.file;
  }

  kindOf(file: string): 'file' | 'folder' | null {
    return this.#observe('entry', file) as 'file' | 'folder' | null;
  }

  entriesOf(folder: string): readonly FolderEntry[] {
    const names = this.#observe('folder', folder);
    return (names ? names.split('\0') : []).map((one) => ({ name: one.replace('/', ''), isFolder: one.endsWith('/') }));
  }

  textOf(file: string): string | null {
    return this.once(`text ${file}`, (project) => {
      const { seen, source } = this.#files.disk.read(path.resolve(file));
      ((project as RecordingProject).#asked ??= new Set()).add(seen);
      return source?.text ?? null;
    });
  }

  nearest(folder: string, name: string): string | null {
    return this.#observe('above', folder, name);
  }

  manifestOf(file: string): Manifest | null {
    const found = this.nearest(path.dirname(file), 'package.json');
    if (found === null || this.textOf(found) === null) return null;
    return this.once(`manifest ${found}`, () => ({ folder: path.dirname(found), fields: readManifest(found) ?? {} }));
  }

  #firstString(manifest: string, fields: readonly string[]): string | null {
    const values = JSON.parse(this.#observe('fields', manifest, fields.join()) ?? '[]') as unknown[];
    return values.find((value) => typeof value === 'string') ?? null;
  }

  declaredRange(file: string, name: string): string | null {
    const found = this.nearest(path.dirname(file), 'package.json');
    const fields = DEPENDENCY_SECTIONS.map((section) => `${section} ${name}`);
    return found && this.#firstString(found, fields);
  }

  installedPackage(file: string, name: string): InstalledPackage | null {
    const found = this.nearest(path.dirname(file), `node_modules/${name}/package.json`);
    const real = found && this.#observe('real', found);
    return real ? { folder: path.dirname(real), version: this.#firstString(real, ['version']) } : null;
  }

  falsyValuesAt({ filename, text }: SourceFile, expression: Span): number {
    if (!this.#compiler) return FALSY_UNKNOWN;
    this.askedCompiler = true;
    return this.#compiler.falsyValuesAt(filename, text, expression);
  }

  once<T>(key: string, work: (project: Project) => T): T {
    let shared = this.#files.shared.get(key);
    if (!shared) {
      const project = this.branch();
      this.#files.shared.set(key, (shared = { value: work(project), project }));
    }
    this.include(shared.project);
    return shared.value as T;
  }

  branch(): Project {
    return new RecordingProject(this.#files, null);
  }

  include(branch: Project): void {
    const other = branch as RecordingProject;
    other.#loaded = null;
    if (other.#asked) (this.#asked ??= new Set()).add((other.#record ??= { parts: [...other.#asked] }));
  }
}
