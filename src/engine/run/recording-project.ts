import path from 'node:path';
import type { FolderEntry, InstalledPackage, Manifest, Project, Reading } from '../../analysis/file/project.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import type { CompilerAnswer, CompilerOptions } from '../../analysis/react/react-compiler.js';
import { FALSY_UNKNOWN } from '../../analysis/types/falsy.js';
import { isRecord } from '../../config/check-value.js';
import { DEPENDENCY_SECTIONS } from '../../config/react-version.js';
import type { Dependency } from '../../disk/dependency.js';
import type { DiskRecorder } from '../../disk/disk-recorder.js';
import { installedCopy, lookUpFolder, packageAround } from '../../disk/resolver/installed.js';
import { stringsIn } from '../../disk/resolver/patterns.js';
import { resolveImport, resolveOwnImport } from '../../disk/resolver/resolve-import.js';
import type { Glances, Topic } from '../../syntax/glances.js';
import type { Span } from '../../syntax/nodes.js';
import type { ImportedFiles } from './imported-files.js';
import { askReactCompiler } from './react-compiler.js';
import type { Compiler } from './typescript/compiler.js';

/** The project as one linted file or one piece of shared work sees it, with a record of all that it asks. */
export class RecordingProject implements Project {
  askedCompiler: true | undefined;
  private readonly files: ImportedFiles;
  private readonly compiler: Compiler | null;
  private readonly recorder: DiskRecorder;
  /** The same file is the same object for as long as the work goes on. */
  private loaded: Map<string, SourceFile | null> | null = null;

  constructor(files: ImportedFiles, compiler: Compiler | null, recorder = files.recorder.branch()) {
    this.askedCompiler = undefined;
    this.compiler = compiler;
    this.files = files;
    this.recorder = recorder;
  }

  get dependencies(): Dependency[] {
    return this.recorder.dependencies;
  }

  resolve(from: string, specifier: string): string | null {
    return resolveImport(this.recorder, from, specifier);
  }

  resolveOwn(from: string, specifier: string): string | null {
    return resolveOwnImport(this.recorder, from, specifier);
  }

  load(file: string, reading: Reading): SourceFile | null {
    const known = this.loaded?.get(file);
    if (known !== undefined) return known;
    const imported = this.files.get(file, reading);
    this.recorder.add(imported.seen);
    (this.loaded ??= new Map()).set(file, imported.file);
    return imported.file;
  }

  kindOf(file: string): 'file' | 'folder' | null {
    return this.recorder.observe('entry', path.resolve(file)) as 'file' | 'folder' | null;
  }

  entriesOf(folder: string): readonly FolderEntry[] {
    this.recorder.observe('folder', path.resolve(folder));
    return this.recorder.disk.entriesOf(path.resolve(folder)) ?? [];
  }

  glanceAt<T extends Topic>(file: string, topic: T): Glances[T] {
    const { glance, seen } = this.files.glanceAt(file, topic);
    this.recorder.add(seen);
    return glance;
  }

  nearest(folder: string, name: string): string | null {
    return this.recorder.observe('above', path.resolve(folder), name);
  }

  /** The work is shared by the files of a folder. */
  private inFolderOf<T>(file: string, key: string, work: (recorder: DiskRecorder, folder: string) => T): T {
    const folder = path.dirname(file);
    return this.recorder.once(key, folder, (own) => work(own, path.resolve(folder)));
  }

  manifestOf(file: string): Manifest | null {
    return this.inFolderOf(file, 'manifest', (own, inner) => {
      const folder = packageAround(own, inner);
      const fields = folder && own.fields(path.join(folder, 'package.json'), [''])?.[0];
      return folder === null ? null : { folder, fields: isRecord(fields) ? fields : {} };
    });
  }

  declaredRange(file: string, name: string): string | null {
    return this.inFolderOf(file, `range ${name}`, (own, inner) => {
      const folder = packageAround(own, inner);
      const fields = DEPENDENCY_SECTIONS.map((section) => `${section} ${name}`);
      return folder && (stringsIn(own.fields(path.join(folder, 'package.json'), fields))[0] ?? null);
    });
  }

  installedPackage(file: string, name: string): InstalledPackage | null {
    return this.inFolderOf(file, `installed ${name}`, (own, inner) => {
      const folder = installedCopy(own, lookUpFolder(own, inner), name)?.folder;
      if (folder === undefined) return null;
      return { folder, version: stringsIn(own.fields(path.join(folder, 'package.json'), ['version']))[0] ?? null };
    });
  }

  falsyValuesAt({ filename, text }: SourceFile, expression: Span): number {
    if (!this.compiler) return FALSY_UNKNOWN;
    this.askedCompiler = true;
    return this.compiler.falsyValuesAt(filename, text, expression);
  }

  askReactCompiler(file: string, text: string, options: CompilerOptions): CompilerAnswer | null {
    return askReactCompiler(this, file, text, options);
  }

  once<T>(key: string, work: (project: Project) => T): T {
    return this.recorder.once('project', key, (own) => work(new RecordingProject(this.files, null, own)));
  }

  branch(): Project {
    return new RecordingProject(this.files, null);
  }

  include(branch: Project): void {
    const other = branch as RecordingProject;
    other.loaded = null;
    this.recorder.include(other.recorder);
  }
}
