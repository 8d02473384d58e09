// What the `tsconfig.json` or `jsconfig.json` of a file says about its imports.
import path from 'node:path';
import type { DiskRecorder } from '../disk-recorder.js';
import { installedCopy, splitSpecifier } from './installed.js';
import { bestMatch, exportsTable, filledIn, firstTarget, stringsIn } from './patterns.js';
import { isRecord } from '../../config/check-value.js';

export const PROJECT_FILES: readonly string[] = ['tsconfig.json', 'jsconfig.json'];

/** Its paths are absolute. */
export interface Tsconfig {
  readonly file: string;
  readonly baseUrl: string | null;
  readonly paths: unknown;
  /** What the targets in `paths` are relative to. */
  readonly pathsBase: string;
  readonly rootDirs: readonly string[];
  readonly moduleSuffixes: readonly string[];
  readonly customConditions: readonly string[];
  readonly references: readonly string[];
  readonly includes: (file: string) => boolean;
}

const OPTIONS = ['baseUrl', 'paths', 'rootDirs', 'moduleSuffixes', 'customConditions'];
const INHERITED = ['files', 'include', 'exclude', ...OPTIONS.map((name) => `compilerOptions ${name}`)];
const FIELDS = ['extends', 'references', ...INHERITED];

/** By name, each field's value and the folder of the file that sets it. */
type Fields = Map<string, readonly [value: unknown, folder: string]>;

const jsonAt = (disk: DiskRecorder, stem: string): string | null =>
  disk.observe('target', stem, stem.endsWith('.json') ? '' : '.json');

function extendedFile(disk: DiskRecorder, folder: string, link: string): string | null {
  if (/^\.\.?[\\/]/.test(link) || path.isAbsolute(link)) {
    // Its own paths are relative to the link, not to what that leads to.
    const named = path.resolve(folder, link);
    return disk.observe('entry', named) === 'file' || named.endsWith('.json') ? named : `${named}.json`;
  }
  const [name, rest] = splitSpecifier(link);
  const root = /^\.\.?$/.test(link) ? path.resolve(folder, link) : installedCopy(disk, folder, name)?.folder;
  if (root === undefined) return null;
  const [exports, main] = disk.fields(path.join(root, 'package.json'), ['exports', 'tsconfig']) ?? [];
  if (exports) {
    const match = bestMatch(exportsTable(exports), rest ? `./${rest}` : '.', true);
    const load = (target: string): string | null =>
      jsonAt(disk, path.join(root, filledIn(target, match?.star ?? null)));
    return firstTarget(match?.entry, ['require', 'types', 'node'], load) ?? null;
  }
  const named = rest || stringsIn(main)[0];
  return (named && jsonAt(disk, path.resolve(root, named))) || jsonAt(disk, path.join(root, rest, 'tsconfig'));
}

/** Adds the fields of a file, over those of the files that it extends. It gives the file's own references. */
function readInto(fields: Fields, disk: DiskRecorder, file: string, chain: readonly string[]): unknown {
  const [links, references, ...values] = (chain.includes(file) ? null : disk.fields(file, FIELDS)) ?? [];
  const folder = path.dirname(file);
  for (const link of stringsIn(links)) {
    const extended = extendedFile(disk, folder, link);
    if (extended !== null) readInto(fields, disk, extended, [...chain, file]);
  }
  INHERITED.forEach((name, i) => {
    if (values[i] !== undefined) fields.set(name.replace(/.* /, ''), [values[i], folder]);
  });
  return references;
}

/** A pattern of `include` or `exclude`, which has `*`, `?` and `**`, as one for a path or any folder above it. */
function patternOf(glob: string): RegExp {
  const parts = glob.split(path.sep).map((part) => {
    const name = part.replace(/[^\w*?]/g, '\\$&').replace(/[*?]/g, (sign) => (sign === '*' ? '[^/]*' : '[^/]'));
    return part === '**' ? '(?:[^/]*/)*' : `${name}/`;
  });
  return new RegExp(`^${parts.join('').replace(/\/+/g, '/')}`, process.platform === 'linux' ? '' : 'i');
}

/** `${configDir}` stands for the folder of the configuration that is used, not of the one that has it. */
export const pathIn = (config: string, folder: string, written: string): string =>
  path.resolve(
    folder,
    written.replace(/^\$\{configDir\}/, () => path.dirname(config)),
  );

function readTsconfig(disk: DiskRecorder, file: string): Tsconfig {
  const fields: Fields = new Map();
  const references = readInto(fields, disk, file, []);
  const folder = path.dirname(file);
  const pathsOf = (name: string): string[] => {
    const [value, base = folder] = fields.get(name) ?? [];
    return stringsIn(value).map((one) => pathIn(file, base, one));
  };
  const baseUrl = pathsOf('baseUrl')[0] ?? null;
  const files = new Set(pathsOf('files'));
  const isListed = ['files', 'include'].some((name) => fields.get(name)?.[0]);
  const included = (isListed ? pathsOf('include') : [folder]).map(patternOf);
  const excluded = pathsOf('exclude').map(patternOf);
  return {
    file,
    baseUrl,
    paths: fields.get('paths')?.[0],
    pathsBase: baseUrl ?? fields.get('paths')?.[1] ?? folder,
    rootDirs: pathsOf('rootDirs'),
    moduleSuffixes: stringsIn(fields.get('moduleSuffixes')?.[0]),
    customConditions: stringsIn(fields.get('customConditions')?.[0]),
    references: [references]
      .flat()
      .flatMap((one) => (isRecord(one) ? stringsIn(one.path) : []))
      .map((one) => path.resolve(folder, one, one.endsWith('.json') ? '' : 'tsconfig.json')),
    includes(source) {
      const name = `${source.replaceAll(path.sep, '/')}/`;
      const fits = (pattern: RegExp): boolean => pattern.test(name);
      return files.has(source) || (included.some(fits) && !excluded.some(fits));
    },
  };
}

/** The configurations that a file might belong to: those that this one refers to, at any depth, and then itself. */
function projectsOf(disk: DiskRecorder, file: string): Tsconfig[] {
  const files = new Set([file]);
  const projects: Tsconfig[] = [];
  for (const one of files) {
    const project = disk.once('tsconfig', one, (own) => readTsconfig(own, one));
    for (const reference of project.references) files.add(reference);
    projects.push(project);
  }
  return [...projects.slice(1), projects[0] as Tsconfig];
}

/** The nearest configuration that includes the file, by itself or by a reference. Where none does, the nearest. */
export function tsconfigOf(disk: DiskRecorder, source: string): Tsconfig | null {
  let nearest: Tsconfig | null = null;
  for (let inner = source; path.dirname(inner) !== inner;) {
    const file = disk.observe('above', path.dirname(inner), PROJECT_FILES.join('|'));
    if (file === null) break;
    const projects = disk.once('projects', file, (own) => projectsOf(own, file));
    const owner = projects.find(({ includes }) => includes(source));
    if (owner) return owner;
    nearest ??= projects.at(-1) as Tsconfig;
    inner = path.dirname(file);
  }
  return nearest;
}
