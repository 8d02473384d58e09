// Tells when the packages that a configuration imports, or any that those import, may have been installed anew.
import fs from 'node:fs';
import path from 'node:path';
import { upwards } from './folders.js';
import { LOCK_FILE_NAMES } from './lock-files.js';

/** Each install writes one of these. */
const INSTALL_RECORDS = [
  ...['.package-lock.json', '.modules.yaml', '.yarn-state.yml', '.yarn-integrity'].map(
    (name) => `node_modules/${name}`,
  ),
  ...LOCK_FILE_NAMES,
];

/** The places where the `package.json` of an imported package is looked for, up to the one that has it. */
export function manifestPlaces(specifier: string, from: string): string[] {
  const name = /^(?:@[^/]+\/)?[^/]*/.exec(specifier)?.[0] ?? '';
  const places = upwards(path.dirname(from)).map((folder) => path.join(folder, 'node_modules', name, 'package.json'));
  return places.slice(0, places.findIndex((place) => fs.existsSync(place)) + 1 || undefined);
}

/** The files that an install writes for the projects round a file. */
export const installRecords = (file: string): string[] =>
  upwards(path.dirname(file))
    .filter((folder) => fs.existsSync(path.join(folder, 'package.json')))
    .flatMap((folder) => INSTALL_RECORDS.map((name) => path.join(folder, name)));

/** It differs once the file has been written, replaced or removed. */
export function stampAt(file: string): string | null {
  try {
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : null;
  } catch {
    return null;
  }
}
