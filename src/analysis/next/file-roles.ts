// What a file is to Next.js, by its path.
import { folderOf, segmentsOf } from '../file/places.js';
import type { SourceFile } from '../file/source-file.js';

/** The names from the file's package down. The folders above say nothing: containers hold whole projects in `/app`. */
function pathInPackage({ filename, project }: SourceFile): readonly string[] {
  const manifest = project.nearest(folderOf(filename), 'package.json');
  return segmentsOf(filename).slice(manifest === null ? 0 : segmentsOf(manifest).length - 1);
}

export const isInAppFolder = (file: SourceFile): boolean => file.fact(pathInPackage).includes('app');

/** `pages/_document.js`, under any ending, or a file of the folder `pages/_document/`. */
export const isCustomDocument = (file: SourceFile): boolean =>
  file.fact(pathInPackage).some((name, i, names) => names[i - 1] === 'pages' && name.startsWith('_document'));

/** A file under `pages/` that is no API route. */
export function isInPagesFolder(file: SourceFile): boolean {
  const names = file.fact(pathInPackage);
  return names.includes('pages') && names[names.indexOf('pages') + 1] !== 'api';
}

/** A route that draws an image with `ImageResponse`, where no component of Next.js can be used. */
export const isImageRoute = (file: SourceFile): boolean =>
  isInAppFolder(file) &&
  file.fact(pathInPackage).some((name) => /^(?:opengraph|twitter)-image|^(?:apple-)?icon\d*\./.test(name));

/** `error` and `global-error` must be client components, and a `route` renders none. */
const SERVER_COMPONENT_FILE =
  /[\\/](?:page|layout|template|default|loading|(?:global-)?not-found|forbidden|unauthorized)\.[jt]sx?$/;

function usesNext({ filename, project }: SourceFile): boolean {
  if (project.declaredRange(filename, 'next') !== null) return true;
  const manifest = project.nearest(folderOf(filename), 'package.json');
  return (
    manifest !== null &&
    ['js', 'mjs', 'ts'].some((ending) => project.kindOf(`${folderOf(manifest)}/next.config.${ending}`) !== null)
  );
}

/** A file whose default export the app router renders, on the server unless it says otherwise. */
export function isAppRouteFile(file: SourceFile): boolean {
  if (!SERVER_COMPONENT_FILE.test(file.filename)) return false;
  const names = file.fact(pathInPackage);
  // A folder whose name starts with `_` holds no routes.
  return names[Number(names[0] === 'src')] === 'app' && !names.some((name) => name.startsWith('_')) && usesNext(file);
}
