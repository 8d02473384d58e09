import { glanceAtText, type Glances, type Topic } from '../../syntax/glances.js';
import type { Span } from '../../syntax/nodes.js';
import type { CompilerAnswer, CompilerOptions } from '../react/react-compiler.js';
import type { Settings } from './settings.js';
import type { SourceFile } from './source-file.js';
import { FALSY_UNKNOWN } from '../types/falsy.js';

/** How other files are analysed: with the settings of the file being linted. */
export type Reading = Pick<SourceFile, 'settings' | 'shortcuts'>;

export interface FolderEntry {
  readonly name: string;
  /** Also true for a link to a folder. */
  readonly isFolder: boolean;
}

export interface Manifest {
  readonly folder: string;
  readonly fields: Readonly<Record<string, unknown>>;
}

export interface InstalledPackage {
  /** With all links followed. */
  readonly folder: string;
  readonly version: string | null;
}

/**
 * The way to everything outside the file being linted. Every call is recorded, so that the cache, watch mode and
 * `--changed` know what a result depends on. So whatever is learnt through it may be kept only on the linted file, in a
 * summary or through `once`: never in a rule, and never in the facts of another file, which are shared.
 *
 * Paths are absolute. Those that are passed in may use `/` on every platform, and `..`.
 */
export interface Project {
  /** The source file that an import in the file `from` leads to; null where there is none. */
  resolve(from: string, specifier: string): string | null;
  /** As `resolve`, but null too for a file of an installed package, which is quicker to tell than to find. */
  resolveOwn(from: string, specifier: string): string | null;
  /** A source file as it is saved. Null where it cannot be read or parsed. */
  load(path: string, reading: Reading): SourceFile | null;
  /** What is at a path, with links followed. */
  kindOf(path: string): 'file' | 'folder' | null;
  /** Sorted by name. Empty where there is no such folder. */
  entriesOf(folder: string): readonly FolderEntry[];
  /** An edit that leaves the answer as it is does not count as a change for the cache. */
  glanceAt<T extends Topic>(path: string, topic: T): Glances[T];
  /** The path of the file or folder with that name in `folder`, or else in the nearest folder above it. */
  nearest(folder: string, name: string): string | null;
  /** The nearest `package.json` of a file. Any edit of it then counts as a change, so prefer `declaredRange`. */
  manifestOf(file: string): Manifest | null;
  /** The range with which the nearest `package.json` of a file lists a package, as any kind of dependency. */
  declaredRange(file: string, name: string): string | null;
  /** The copy of a package that a file would import. */
  installedPackage(file: string, name: string): InstalledPackage | null;
  /** What the compiler says of the expression in that range, in the flags of `types/falsy.ts`. Unknown without one. */
  falsyValuesAt(linted: SourceFile, expression: Span): number;
  /** Runs the React Compiler that `file` would import; null without one. An empty text checks only the options. */
  askReactCompiler(file: string, text: string, options: CompilerOptions): CompilerAnswer | null;
  /**
   * Does `work` once in a run for each key, and shares its result and its record between all who ask. The work must
   * depend on nothing but the key and the project that it is given.
   */
  once<T>(key: string, work: (project: Project) => T): T;
  /** The same project with an empty record of its own. */
  branch(): Project;
  /** Makes all that a finished branch has recorded part of this record. */
  include(branch: Project): void;
}

const nothing = (): null => null;

/** For a text that stands alone. */
export const NO_PROJECT: Project = {
  resolve: nothing,
  resolveOwn: nothing,
  load: nothing,
  kindOf: nothing,
  entriesOf: () => [],
  glanceAt: (_, topic) => glanceAtText(null, topic),
  nearest: nothing,
  manifestOf: nothing,
  declaredRange: nothing,
  installedPackage: nothing,
  falsyValuesAt: () => FALSY_UNKNOWN,
  askReactCompiler: nothing,
  once: (_, work) => work(NO_PROJECT),
  branch: () => NO_PROJECT,
  include: nothing,
};

const keys = new WeakMap<Settings, string>();

/** The same text for equal settings, which can then share what is learnt of other files. */
export function settingsKey(settings: Settings): string {
  let key = keys.get(settings);
  if (key === undefined) keys.set(settings, (key = JSON.stringify(settings.shared)));
  return key;
}
