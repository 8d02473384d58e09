// What a file is to Next.js, by its path.
import { segmentsOf } from '../file/places.js';
import type { SourceFile } from '../file/source-file.js';
import { folderOf } from '../modules/locations.js';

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
