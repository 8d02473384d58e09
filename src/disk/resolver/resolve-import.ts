// Resolves imports as TypeScript does for a bundler. The libraries that do this do not tell which paths they tried, and
// the cache, watch mode and `--changed` need exactly those. A test holds it equal to the compiler.
import path from 'node:path';
import { isInPackage } from '../../analysis/file/installed.js';
import { isInside } from '../../config/folders.js';
import type { DiskRecorder } from '../disk-recorder.js';
import { isSourceFile } from '../source-names.js';
import { entryPointsOf, FileLookup } from './file-lookup.js';
import { installedCopy, lookUpFolder, packageAround, splitSpecifier } from './installed.js';
import { PackageLookup } from './package-lookup.js';
import { pathIn, tsconfigOf, type Tsconfig } from './tsconfig.js';

const RELATIVE = /^\.\.?(?:$|[\\/])/;
/** As `./a/` or `..`. */
const FOLDER_ONLY = /(?:^|[\\/])\.{0,2}$/;

/** Steps up or `./`, and then only names. */
const PLAINLY_RELATIVE = /^(?:\.\/|((?:\.\.\/)+))((?:[^./][^/]*\/)*[^./][^/]*)$/;

/** As `path.resolve`, which goes through both paths character by character. */
function pathFrom(file: string, specifier: string): string {
  const plain = path.sep === '/' ? PLAINLY_RELATIVE.exec(specifier) : null;
  if (!plain || !file.startsWith('/') || file.includes('./')) return path.resolve(file, '..', specifier);
  let end = file.lastIndexOf('/');
  for (let steps = (plain[1]?.length ?? 0) / 3; steps > 0 && end > 0; steps--) end = file.lastIndexOf('/', end - 1);
  return `${file.slice(0, end)}/${plain[2]}`;
}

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
  /** The group under which the answers of `resolveOwnImport` are kept. */
  readonly own: object;
}

const findConfig = (disk: DiskRecorder, from: string): Tsconfig | null =>
  isInPackage(from) ? null : tsconfigOf(disk, from);

const configOf = (disk: DiskRecorder, from: string): Tsconfig | null => disk.once('config of', from, findConfig);

function scopeIn(disk: DiskRecorder, config: Tsconfig | null, inner: string): Scope {
  const folder = disk.once('packages of', inner, lookUpFolder);
  return disk.once(config ?? 'no config', `scope ${folder}`, () => ({ config, folder, own: {} }));
}

const findScope = (disk: DiskRecorder, from: string): Scope => scopeIn(disk, configOf(disk, from), path.dirname(from));

function byPath(disk: DiskRecorder, config: Tsconfig | null, named: string, isFolder: boolean): string | null {
  return disk.once(config ?? 'no config', isFolder ? `folder ${named}` : named, (own) => {
    const files = filesFor(own, config);
    const paths = config?.rootDirs.length ? new Set([named, ...inRootDirs(named, config.rootDirs)]) : [named];
    for (const one of paths) {
      const found = isFolder ? files.folder(one) : files.fileOrFolder(one);
      if (found !== null) return sourceOrNull(found);
    }
    return null;
  });
}

function byAlias(disk: DiskRecorder, config: Tsconfig | null, specifier: string): string | null {
  if (!config || !(config.paths || config.baseUrl)) return null;
  const files = filesFor(disk, config);
  const mapped = files.mapped(config.paths, specifier, (target) => pathIn(config.file, config.pathsBase, target));
  if (mapped !== undefined || config.baseUrl === null) return mapped ?? null;
  return files.fileOrFolder(path.resolve(config.baseUrl, specifier));
}

function byName(disk: DiskRecorder, { config, folder }: Scope, specifier: string): string | null {
  const aliased = byAlias(disk, config, specifier);
  if (aliased !== null) return aliased;
  if (path.isAbsolute(specifier)) return byPath(disk, config, path.resolve(specifier), FOLDER_ONLY.test(specifier));
  const outside = (root: string, other: string): string | null =>
    other.startsWith('#') ? null : byName(disk, scopeIn(disk, config, root), other);
  // A file may `require` a package that offers nothing to `import`.
  const find = (mode: 'import' | 'require'): string | null =>
    new PackageLookup(disk, config, mode).find(folder, specifier, outside);
  return find('import') ?? find('require');
}

const inScope = (disk: DiskRecorder, scope: Scope, specifier: string): string | null =>
  disk.once(scope, specifier, (own) => sourceOrNull(byName(own, scope, specifier)));

/** The real path of the source file that an import in the file `from` leads to. Every look at the disk is recorded. */
export function resolveImport(disk: DiskRecorder, from: string, specifier: string): string | null {
  if (RELATIVE.test(specifier))
    return byPath(disk, configOf(disk, from), pathFrom(from, specifier), FOLDER_ONLY.test(specifier));
  return inScope(disk, disk.once('scope of', from, findScope), specifier);
}

/** Whether a name that is no alias leads into `node_modules`. It reads no `package.json` there. */
function namesInstalledPackage(disk: DiskRecorder, folder: string, specifier: string): boolean {
  const [name] = splitSpecifier(specifier);
  const copy = /^[@\w]/.test(name) ? installedCopy(disk, folder, name) : null;
  if (!copy || !isInPackage(copy.folder)) return false;
  const root = packageAround(disk, folder);
  return root === null || entryPointsOf(disk, root).name !== name;
}

/** As `resolveImport`, but null too for a file of an installed package. */
export function resolveOwnImport(disk: DiskRecorder, from: string, specifier: string): string | null {
  const ownOrNull = (file: string | null): string | null => (file === null || isInPackage(file) ? null : file);
  if (RELATIVE.test(specifier)) return ownOrNull(resolveImport(disk, from, specifier));
  const scope = disk.once('scope of', from, findScope);
  return disk.once(scope.own, specifier, (own) => {
    const aliased = byAlias(own, scope.config, specifier);
    if (aliased !== null) return ownOrNull(sourceOrNull(aliased));
    return namesInstalledPackage(own, scope.folder, specifier) ? null : ownOrNull(inScope(own, scope, specifier));
  });
}
