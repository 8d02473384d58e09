// From a path as an import writes it to a file: by its extensions, or as a folder with a `package.json` or an index.
import path from 'node:path';
import { isRecord } from '../../config/check-value.js';
import type { DiskRecorder } from '../disk-recorder.js';
import { bestMatch, filledIn, stringsIn, takesNewest } from './patterns.js';

/** In `node_modules`, all places are searched for types before any is for code. */
export type Wanted = 'types' | 'code' | 'both';

/** By the extension that is written, those that are tried in its place. */
const EXTENSIONS: readonly (readonly [written: RegExp, types: readonly string[], code: readonly string[]])[] = [
  [/\.(?:d\.mts|m[jt]s)$/, ['.mts', '.d.mts'], ['.mjs']],
  [/\.(?:d\.cts|c[jt]s)$/, ['.cts', '.d.cts'], ['.cjs']],
  [/\.[jt]sx$/, ['.tsx', '.ts', '.d.ts'], ['.jsx', '.js']],
  [/\.(?:d\.ts|[jt]s)$/, ['.ts', '.tsx', '.d.ts'], ['.js', '.jsx']],
];
const PLAIN = EXTENSIONS[3] as (typeof EXTENSIONS)[number];
const PLAIN_ENDINGS = [...PLAIN[1], ...PLAIN[2]].join('|');

const TYPESCRIPT = /\.(?:[cm]?ts|tsx)$/;

const ENTRY_FIELDS = ['name', 'exports', 'imports', 'typesVersions', 'typings', 'types', 'main'] as const;

/** The fields of a `package.json` that say where imports of the package, and within it, lead. */
export type EntryPoints = Readonly<Partial<Record<(typeof ENTRY_FIELDS)[number], unknown>>>;

export function entryPointsOf(disk: DiskRecorder, folder: string): EntryPoints {
  const values = disk.fields(path.join(folder, 'package.json'), ENTRY_FIELDS);
  return values ? Object.fromEntries(ENTRY_FIELDS.map((name, i) => [name, values[i]])) : {};
}

/** The table of `typesVersions` that is meant for the newest TypeScript. */
export const versionedPaths = ({ typesVersions }: EntryPoints): unknown =>
  isRecord(typesVersions) ? Object.entries(typesVersions).find(([range]) => takesNewest(range))?.[1] : undefined;

/** Each method gives a real path, or null. */
export class FileLookup {
  readonly #disk: DiskRecorder;
  readonly #wanted: Wanted;
  readonly #suffixes: readonly string[];

  /** `suffixes` are those of `moduleSuffixes`, such as `.ios`. */
  constructor(disk: DiskRecorder, wanted: Wanted, suffixes: readonly string[]) {
    this.#disk = disk;
    this.#wanted = wanted;
    this.#suffixes = suffixes;
  }

  #first(stem: string, types: readonly string[], code: readonly string[]): string | null {
    const isUsual = types === PLAIN[1] && this.#wanted === 'both' && this.#suffixes.length === 0;
    if (isUsual) return this.#disk.observe('target', stem, PLAIN_ENDINGS);
    const extensions = this.#wanted === 'both' ? [...types, ...code] : this.#wanted === 'types' ? types : code;
    const suffixes = this.#suffixes;
    const endings =
      suffixes.length > 0 ? extensions.flatMap((extension) => suffixes.map((one) => one + extension)) : extensions;
    return endings.length > 0 ? this.#disk.observe('target', stem, endings.join('|')) : null;
  }

  /** The very file, where its extension is that of a source file. */
  #exactly(file: string): string | null {
    const extension = /\.(?:d\.[cm]?ts|[cm]?[jt]s|[jt]sx)$/.exec(file);
    return extension && this.#first(file.slice(0, extension.index), [extension[0]], [extension[0]]);
  }

  /** `a.js` stands for `a.ts` too, and `a.css` for `a.d.css.ts`. */
  #byExtension(file: string): string | null {
    if (file.lastIndexOf('.') < file.lastIndexOf(path.sep)) return null;
    for (const [written, types, code] of EXTENSIONS) {
      if (written.test(file)) return this.#first(file.replace(written, ''), types, code);
    }
    const extension = path.extname(file);
    return extension && !extension.includes('|')
      ? this.#first(file.slice(0, -extension.length), [`.d${extension}.ts`], [])
      : null;
  }

  file(file: string): string | null {
    return this.#byExtension(file) ?? this.#first(file, PLAIN[1], PLAIN[2]);
  }

  /** A path that a `package.json` names, which must have its extension. */
  named(file: string): string | null {
    const isExact = TYPESCRIPT.test(file) && this.#wanted !== 'code';
    return isExact ? this.#disk.observe('target', file, '') : this.#byExtension(file);
  }

  fileOrFolder(file: string): string | null {
    return this.file(file) ?? this.folder(file);
  }

  folder(folder: string): string | null {
    if (this.#disk.observe('entry', folder) !== 'folder') return null;
    const entries = entryPointsOf(this.#disk, folder);
    const { typings, types, main } = entries;
    const [named] = stringsIn(this.#wanted === 'code' ? [main] : [typings, types, main]).filter((one) => one !== '');
    const entry = path.resolve(folder, named ?? 'index');
    const load = (file: string): string | null =>
      this.named(file) ?? this.file(file) ?? this.file(path.join(file, 'index'));
    const name = path.relative(folder, entry).replaceAll(path.sep, '/');
    const mapped = this.mapped(versionedPaths(entries), name, (target) => path.resolve(folder, target), load);
    if (mapped !== undefined) return mapped;
    return (named === undefined ? null : load(entry)) ?? this.file(path.join(folder, 'index'));
  }

  /** By a table such as `paths`. Undefined where no key fits the name. */
  mapped(
    table: unknown,
    name: string,
    locate: (target: string) => string,
    load = (file: string) => this.fileOrFolder(file),
  ): string | null | undefined {
    const match = bestMatch(table, name, false);
    if (!match) return undefined;
    for (const target of stringsIn(match.entry)) {
      const file = locate(filledIn(target, match.star));
      const found = (/\.[cm]?[jt]sx?$/.test(target) ? this.#exactly(file) : null) ?? load(file);
      if (found !== null) return found;
    }
    return null;
  }
}
