import fs from 'node:fs';
import path from 'node:path';

/** The folder and each one above it. */
export function upwards(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...upwards(parent)];
}

/** The file of that name in the folder or the nearest one above it. */
export const nearestFile = (folder: string, name: string): string | null =>
  upwards(folder)
    .map((one) => path.join(one, name))
    .find((file) => fs.existsSync(file)) ?? null;

/** The top folder of the git work tree that holds the folder; outside of one, the folder itself. */
export const checkoutRoot = (folder: string): string =>
  path.dirname(nearestFile(folder, '.git') ?? path.join(folder, '.git'));

const withSlash = (folder: string): string => (folder.endsWith(path.sep) ? folder : folder + path.sep);

export const isInside = (folder: string, file: string): boolean =>
  file === folder || file.startsWith(withSlash(folder));

/** The path from a folder to a file, both absolute, with `/` on every platform. */
export function relativePath(folder: string, file: string): string {
  const prefix = withSlash(folder);
  const relative = file.startsWith(prefix) ? file.slice(prefix.length) : path.relative(folder, file);
  return path.sep === '/' ? relative : relative.replaceAll(path.sep, '/');
}

/** What is at a path, a link being a thing of its own; undefined where there is nothing, or it cannot be reached. */
export function entryAt(file: string): fs.Stats | undefined {
  try {
    return fs.lstatSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** The path with all links followed; null where it leads nowhere. */
export function realPath(file: string): string | null {
  try {
    return entryAt(file) ? fs.realpathSync.native(file) : null;
  } catch {
    return null;
  }
}
