// Where the routes of a file's application are.
import type { Project } from '../../analysis/file/project.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import { folderOf } from '../../analysis/file/places.js';
import type { RouteFolders } from '../../analysis/next/routes.js';
import { nameMatcher } from '../name-pattern.js';

/** How far down `**` looks for an application. */
const DEEPEST = 4;

function foldersAt(project: Project, folder: string, parts: readonly string[]): string[] {
  const [part, ...rest] = parts;
  if (part === undefined) return project.kindOf(folder) === 'folder' ? [folder] : [];
  if (part === '**') {
    const depths = Array.from({ length: DEEPEST + 1 }, (_, depth) => Array<string>(depth).fill('*'));
    return depths.flatMap((stars) => foldersAt(project, folder, [...stars, ...rest]));
  }
  if (!/[*?{]/.test(part)) return foldersAt(project, `${folder}/${part}`, rest);
  const fits = nameMatcher([part]);
  return project
    .entriesOf(folder)
    .filter(({ name, isFolder }) => isFolder && name !== 'node_modules' && fits(name))
    .flatMap(({ name }) => foldersAt(project, `${folder}/${name}`, rest));
}

/** A relative pattern starts from the nearest package in which it names a folder: the application, or its monorepo. */
function foldersNamed(project: Project, start: string, pattern: string): string[] {
  const [first = '', ...rest] = pattern.split(/[\\/]/);
  if (/^(?:[\\/]|\w:)/.test(pattern)) return foldersAt(project, first, rest);
  for (let base = start; ;) {
    const found = foldersAt(project, base, [first, ...rest]);
    const above = found.length === 0 && folderOf(base) !== base && project.nearest(folderOf(base), 'package.json');
    if (!above) return found;
    base = folderOf(above);
  }
}

const below = (roots: readonly string[], name: string): string[] =>
  roots.flatMap((root) => [`${root}/${name}`, `${root}/src/${name}`]);

/** `pagesFolders` stand in for the `pages` folders of the roots. */
export function routeFoldersOf(file: SourceFile, pagesFolders: readonly string[]): RouteFolders {
  const { project, settings } = file;
  const folder = folderOf(file.filename);
  const marker =
    project.nearest(folder, 'package.json') ?? project.nearest(folder, 'pages') ?? project.nearest(folder, 'app');
  const start = marker === null ? folder : folderOf(marker);
  const rootDirs = [settings.shared.next?.rootDir ?? []].flat();
  return project.once(`route folders ${JSON.stringify([start, rootDirs, pagesFolders])}`, (shared) => {
    const all = (patterns: readonly string[]): string[] => patterns.flatMap((one) => foldersNamed(shared, start, one));
    const roots = rootDirs.length > 0 ? all(rootDirs) : [start];
    return { pages: pagesFolders.length > 0 ? all(pagesFolders) : below(roots, 'pages'), app: below(roots, 'app') };
  });
}
