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

const filesFor = (disk: DiskRecorder, config: Tsconfig | null): FileLookup =>
  new FileLookup(disk, 'both', config?.moduleSuffixes ?? []);

/** The folders of `rootDirs` count as one, so a path in one of them stands for that in each other too. */
function inRootDirs(named: string, rootDirs: readonly string[]): string[] {
  const own = rootDirs.filter((root) => isInside(root, named)).sort((a, b) => b.length - a.length)[0];
  return own === undefined ? [] : rootDirs.map((root) => path.join(root, path.relative(own, named)));
}

function byPath(disk: DiskRecorder, config: Tsconfig | null, named: string, isFolder: boolean): string | null {
  return disk.once(`path ${config?.file}\0${isFolder}${named}`, (own) => {
    const files = filesFor(own, config);
    for (const one of new Set([named, ...inRootDirs(named, config?.rootDirs ?? [])])) {
      const found = isFolder ? files.folder(one) : files.fileOrFolder(one);
      if (found !== null) return found;
    }
    return null;
  });
}

function byAlias(disk: DiskRecorder, config: Tsconfig, specifier: string): string | null {
  return disk.once(`alias ${config.file}\0${specifier}`, (own) => {
    const files = filesFor(own, config);
    const mapped = files.mapped(config.paths, specifier, (target) => pathIn(config.file, config.pathsBase, target));
    if (mapped !== undefined || config.baseUrl === null) return mapped ?? null;
    return files.fileOrFolder(path.resolve(config.baseUrl, specifier));
  });
}

function byName(disk: DiskRecorder, config: Tsconfig | null, folder: string, specifier: string): string | null {
  const aliased = config && (config.paths || config.baseUrl) ? byAlias(disk, config, specifier) : null;
  if (aliased !== null) return aliased;
  if (path.isAbsolute(specifier)) return byPath(disk, config, path.resolve(specifier), FOLDER_ONLY.test(specifier));
  const start = disk.once(`packages of ${folder}`, (own) => lookUpFolder(own, folder));
  return disk.once(`package ${config?.file}\0${start}\0${specifier}`, (own) => {
    const outside = (root: string, other: string): string | null =>
      other.startsWith('#') ? null : byName(own, config, root, other);
    // A file may `require` a package that offers nothing to `import`.
    const find = (mode: 'import' | 'require'): string | null =>
      new PackageLookup(own, config, mode).find(start, specifier, outside);
    return find('import') ?? find('require');
  });
}

/** The real path of the source file that an import in the file `from` leads to. Every look at the disk is recorded. */
export function resolveImport(disk: DiskRecorder, from: string, specifier: string): string | null {
  const config = INSTALLED.test(from) ? null : disk.once(`config of ${from}`, (own) => tsconfigOf(own, from));
  const folder = path.dirname(from);
  const found = RELATIVE.test(specifier)
    ? byPath(disk, config, path.resolve(folder, specifier), FOLDER_ONLY.test(specifier))
    : byName(disk, config, folder, specifier);
  return found !== null && isSourceFile(found) ? found : null;
}
