// Resolves imports as TypeScript does for a bundler. The libraries that do this do not tell which paths they tried, and
// the cache, watch mode and `--changed` need exactly those. A test holds it equal to the compiler.
import path from 'node:path';
import { isInside } from '../../config/folders.js';
import type { DiskRecorder } from '../disk-recorder.js';
import { isSourceFile } from '../source-names.js';
import { FileLookup } from './file-lookup.js';
import { lookUpFolder } from './installed.js';
import { PackageLookup } from './package-lookup.js';
import { pathIn, tsconfigOf, type Tsconfig } from './tsconfig.js';

const RELATIVE = /^\.\.?(?:$|[\\/])/;
/** As `./a/` or `..`. */
const FOLDER_ONLY = /(?:^|[\\/])\.{0,2}$/;
const INSTALLED = /[\\/]node_modules[\\/]/;

const sourceOrNull = (file: string | null): string | null => (file !== null && isSourceFile(file) ? file : null);

const filesFor = (disk: DiskRecorder, config: Tsconfig | null): FileLookup =>
  new FileLookup(disk, 'both', config?.moduleSuffixes ?? []);

/** The folders of `rootDirs` count as one, so a path in one of them stands for that in each other too. */
function inRootDirs(named: string, rootDirs: readonly string[]): string[] {
  const own = rootDirs.filter((root) => isInside(root, named)).sort((a, b) => b.length - a.length)[0];
  return own === undefined ? [] : rootDirs.map((root) => path.join(root, path.relative(own, named)));
}

/** Files with the same configuration, which see the same packages, share what a name leads to. */
interface Scope {
  readonly config: Tsconfig | null;
  /** Where the search for a package starts. */
  readonly folder: string;
}

const configOf = (disk: DiskRecorder, from: string): Tsconfig | null =>
  disk.once('config of', from, (own) => (INSTALLED.test(from) ? null : tsconfigOf(own, from)));

function scopeIn(disk: DiskRecorder, config: Tsconfig | null, inner: string): Scope {
  const folder = disk.once('packages of', inner, (own) => lookUpFolder(own, inner));
  return disk.once(config ?? 'no config', folder, () => ({ config, folder }));
}

function byPath(disk: DiskRecorder, config: Tsconfig | null, named: string, isFolder: boolean): string | null {
  return disk.once(config ?? 'no config', `${isFolder} ${named}`, (own) => {
    const files = filesFor(own, config);
    for (const one of new Set([named, ...inRootDirs(named, config?.rootDirs ?? [])])) {
      const found = isFolder ? files.folder(one) : files.fileOrFolder(one);
      if (found !== null) return sourceOrNull(found);
    }
    return null;
  });
}

function byAlias(disk: DiskRecorder, config: Tsconfig, specifier: string): string | null {
  const files = filesFor(disk, config);
  const mapped = files.mapped(config.paths, specifier, (target) => pathIn(config.file, config.pathsBase, target));
  if (mapped !== undefined || config.baseUrl === null) return mapped ?? null;
  return files.fileOrFolder(path.resolve(config.baseUrl, specifier));
}

function byName(disk: DiskRecorder, { config, folder }: Scope, specifier: string): string | null {
  const aliased = config && (config.paths || config.baseUrl) ? byAlias(disk, config, specifier) : null;
  if (aliased !== null) return aliased;
  if (path.isAbsolute(specifier)) return byPath(disk, config, path.resolve(specifier), FOLDER_ONLY.test(specifier));
  const outside = (root: string, other: string): string | null =>
    other.startsWith('#') ? null : byName(disk, scopeIn(disk, config, root), other);
  // A file may `require` a package that offers nothing to `import`.
  const find = (mode: 'import' | 'require'): string | null =>
    new PackageLookup(disk, config, mode).find(folder, specifier, outside);
  return find('import') ?? find('require');
}

/** The real path of the source file that an import in the file `from` leads to. Every look at the disk is recorded. */
export function resolveImport(disk: DiskRecorder, from: string, specifier: string): string | null {
  if (RELATIVE.test(specifier))
    return byPath(disk, configOf(disk, from), path.resolve(from, '..', specifier), FOLDER_ONLY.test(specifier));
  const scope = disk.once('scope of', from, (own) => scopeIn(own, configOf(own, from), path.dirname(from)));
  return disk.once(scope, specifier, (own) => sourceOrNull(byName(own, scope, specifier)));
}
