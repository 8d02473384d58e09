import fs from 'node:fs';
import path from 'node:path';
import { pathTest } from '../config/patterns.js';
import { asOurIgnores, NEVER_ENTERED } from './ignores.js';
import { ENDINGS } from './scope.js';

function entriesOf(folder: string): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch {
    return [];
  }
}

/**
 * Gives the source files below `root` that are not ignored. `visit` is called, parents first, for each folder below
 * `root` that may hold a linter's configuration, and may change what `ignores` gives.
 */
export async function walk(
  root: string,
  ignores: () => readonly string[],
  visit: (folder: string) => void | Promise<void>,
): Promise<string[]> {
  let isIgnored = await pathTest(asOurIgnores(ignores()), root);
  const files: string[] = [];
  const folders = [root];
  for (const folder of folders) {
    const entries = entriesOf(folder);
    if (folder !== root && entries.some(({ name }) => /eslint|oxlint|biome\.json|^package\.json$/.test(name))) {
      const before = ignores().length;
      await visit(folder);
      if (ignores().length !== before) isIgnored = await pathTest(asOurIgnores(ignores()), root);
    }
    for (const entry of entries) {
      const [file, isFolder] = [path.join(folder, entry.name), entry.isDirectory()];
      const counts = isFolder
        ? !NEVER_ENTERED.test(entry.name)
        : entry.isFile() && ENDINGS.includes(path.extname(file).slice(1));
      if (counts && !isIgnored(file, isFolder)) (isFolder ? folders : files).push(file);
    }
  }
  return files;
}
