// Which files a plugin is made of.
import fs from 'node:fs';
import path from 'node:path';
import { isInPackage } from '../../analysis/file/installed.js';
import { entryAt, isInside } from '../folders.js';
import { moduleSources, type ModuleSources } from '../module-sources.js';

/** An import whose name is worked out as the module runs, as in `require('./rules/' + name)`. */
const COMPUTED_IMPORT =
  /\b(?:require|import)\(\s*(?:[^\s'"`)]|`[^`]*\$\{|['"][^'"\n]*['"]\s*\+)|['"](?:requireindex|require-all|import-modules)['"]/;

const FOLDER_NAME = /['"`](?:\.?\/)?(\w[\w./-]*?)\/?(?:['"`]|\$\{)/g;

function modulesBelow(folder: string): string[] {
  return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    if (entry.name === 'node_modules' || entry.name.startsWith('.')) return [];
    return entry.isDirectory() ? modulesBelow(file) : /\.(?:[cm]?[jt]s|json)$/.test(file) ? [file] : [];
  });
}

/** Where a computed import may lead: below the file's folder, or, where that holds the whole project, below those that it names. */
function foldersReadBy(file: string, text: string, root: string): string[] {
  const folder = path.dirname(file);
  if (!isInside(folder, root)) return [folder];
  const named = Array.from(text.matchAll(FOLDER_NAME), ([, name = '']) => path.join(folder, name));
  return named.filter((one) => entryAt(one)?.isDirectory());
}

/** As `moduleSources`, with the files that the plugin may import by a computed name. `root` is the project's folder. */
export function pluginFiles(entry: string, root: string, installed: Set<string>): ModuleSources {
  const files = new Map(moduleSources(entry, installed));
  // Nobody adds a rule to an installed package, so its version stands for the files that it does not name.
  if (isInPackage(entry)) return files;
  for (const [file, text] of files) {
    if (text === null || !COMPUTED_IMPORT.test(text)) continue;
    for (const other of foldersReadBy(file, text, root).flatMap(modulesBelow).sort()) {
      if (!files.has(other)) for (const [one, source] of moduleSources(other, installed)) files.set(one, source);
    }
  }
  return files;
}
