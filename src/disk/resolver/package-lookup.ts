// From the name of a package, or a `#name` within one, to a file.
import path from 'node:path';
import type { DiskRecorder } from '../disk-recorder.js';
import { entryPointsOf, FileLookup, versionedPaths, type Wanted } from './file-lookup.js';
import { installedCopy, packageAround, splitSpecifier, type Copy } from './installed.js';
import { bestMatch, exportsTable, filledIn, firstTarget } from './patterns.js';
import type { Tsconfig } from './tsconfig.js';

const LEAVES_PACKAGE = /(?:^|[\\/])(?:\.\.?|node_modules)(?:$|[\\/])/;

const typesPackageOf = (name: string): string => `@types/${name.replace(/^@(.*)\//, '$1__')}`;

export class PackageLookup {
  readonly #disk: DiskRecorder;
  readonly #suffixes: readonly string[];
  readonly #conditions: readonly string[];

  constructor(disk: DiskRecorder, config: Tsconfig | null, mode: 'import' | 'require') {
    this.#disk = disk;
    this.#suffixes = config?.moduleSuffixes ?? [];
    this.#conditions = [mode, 'types', ...(config?.customConditions ?? [])];
  }

  #files(wanted: Wanted): FileLookup {
    return new FileLookup(this.#disk, wanted, this.#suffixes);
  }

  /** `outside` resolves a target of `imports` that names a package. */
  #byTable(
    root: string,
    table: unknown,
    name: string,
    wanted: Wanted,
    outside?: (name: string) => string | null,
  ): string | null {
    const match = bestMatch(table, name, true);
    if (!match) return null;
    const load = (target: string): string | null => {
      const filled = filledIn(target, match.star);
      if (!target.startsWith('./')) return /^(?:\.\.)?\/|^#/.test(target) ? null : (outside?.(filled) ?? null);
      return LEAVES_PACKAGE.test(filled.slice(2)) ? null : this.#files(wanted).named(path.join(root, filled));
    };
    return firstTarget(match.entry, this.#conditions, load) ?? null;
  }

  #exported(root: string, exports: unknown, rest: string, wanted: Wanted): string | null {
    return this.#byTable(root, exportsTable(exports), rest ? `./${rest}` : '.', wanted);
  }

  #inPackage(root: string, rest: string, wanted: Wanted): string | null {
    const entries = entryPointsOf(this.#disk, root);
    if (entries.exports) return this.#exported(root, entries.exports, rest, wanted);
    const files = this.#files(wanted);
    if (rest === '') return files.folder(root);
    const mapped = files.mapped(versionedPaths(entries), rest, (target) => path.resolve(root, target));
    return mapped === undefined ? files.fileOrFolder(path.resolve(root, rest)) : mapped;
  }

  /** The nearest `node_modules` that has what is wanted counts. In each, a package comes before its `@types`. */
  #installed(start: string, specifier: string, wanted: Wanted): string | null {
    const [name, rest] = splitSpecifier(specifier);
    for (let folder = start; ;) {
      const own = installedCopy(this.#disk, folder, name);
      const typed =
        wanted === 'types' && own?.owner !== folder ? installedCopy(this.#disk, folder, typesPackageOf(name)) : null;
      const owner = [own?.owner ?? '', typed?.owner ?? ''].reduce((a, b) => (b.length > a.length ? b : a));
      const inCopy = (copy: Copy | null): string | null =>
        copy && (copy.owner ?? '') === owner ? this.#inPackage(copy.folder, rest, wanted) : null;
      const found =
        inCopy(own) ?? (wanted === 'types' ? inCopy(installedCopy(this.#disk, folder, typesPackageOf(name))) : null);
      if (found !== null || owner === '' || path.dirname(owner) === owner) return found;
      folder = path.dirname(owner);
    }
  }

  /** `outside` resolves what the package's `imports` hands on to another package. */
  find(
    folder: string,
    specifier: string,
    outside: (folder: string, specifier: string) => string | null,
  ): string | null {
    const root = packageAround(this.#disk, folder);
    const { name: ownName, exports, imports } = root === null ? {} : entryPointsOf(this.#disk, root);
    if (specifier.startsWith('#'))
      return root && this.#byTable(root, imports, specifier, 'both', (other) => outside(root, other));
    const [name, rest] = splitSpecifier(specifier);
    const own =
      root && exports && ownName === name
        ? (this.#exported(root, exports, rest, 'types') ?? this.#exported(root, exports, rest, 'code'))
        : null;
    if (own !== null || specifier.includes(':') || name === '') return own;
    return this.#installed(folder, specifier, 'types') ?? this.#installed(folder, specifier, 'code');
  }
}
