// What the project's `package.json` files depend on.
import path from 'node:path';
import { isInside, upwards } from '../config/folders.js';
import { readManifest } from '../config/json-file.js';
import { DEPENDENCY_SECTIONS } from '../config/react-version.js';
import { valuesOf } from './setup.js';

function declaredIn(folder: string, name: string): string | undefined {
  const manifest = readManifest(path.join(folder, 'package.json'));
  const ranges = DEPENDENCY_SECTIONS.map((section) => valuesOf(manifest?.[section])[name]);
  return ranges.find((range) => typeof range === 'string');
}

/** The range that the folder's package asks for, or else a package above it. */
export const declaredAbove = (folder: string, name: string): string | undefined =>
  upwards(folder).reduce<string | undefined>((found, one) => found ?? declaredIn(one, name), undefined);

/** The folders below `root` that hold some of the files, at any depth. */
export function foldersBelow(root: string, files: readonly string[]): string[] {
  const folders = new Set([...new Set(files.map((file) => path.dirname(file)))].flatMap(upwards));
  return [...folders].filter((one) => one !== root && isInside(root, one)).sort();
}

/** Those of them whose package depends on `name`. */
export const packagesUsing = (name: string, root: string, files: readonly string[]): string[] =>
  foldersBelow(root, files).filter((one) => declaredIn(one, name) !== undefined);

export const isUsed = (name: string, root: string, files: readonly string[]): boolean =>
  declaredAbove(root, name) !== undefined || packagesUsing(name, root, files).length > 0;
