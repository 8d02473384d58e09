// Guesses which of a barrel's `export *` statements gives a name. No two of them may give the same name, so the order of
// the search is free. A guess that proves right spares parsing the whole barrel, and an edit to another member
// matters only if it changes what that exports.
import { remembered } from '../file/remembered.js';
import type { SourceFile } from '../file/source-file.js';
import { append } from './barrels.js';
import { exportsOf } from './exports.js';
import type { Modules } from './modules.js';

/** The specifiers of a file's `export *` statements, by their file names in lower case and without `-` and `_`. */
function starsByWord(file: SourceFile): Map<string, string[]> {
  const words = new Map<string, string[]>();
  for (const specifier of exportsOf(file).stars) {
    const name = /([^/]+?)(?:\/index)?(?:\.\w+)?$/.exec(specifier)?.[1] ?? '';
    append(words, name.replace(/[-_]/g, '').toLowerCase(), specifier);
  }
  return words;
}

/** No file has a longer name that is worth a guess. */
const LONGEST_WORD = 48;
/** Each file that asks tries the guesses itself, whereas the whole barrel is read once for all. */
const MOST_GUESSES = 8;

function findNamesakes(file: SourceFile, name: string): string[] {
  const words = file.fact(starsByWord);
  const lower = name.toLowerCase();
  const likely: string[] = [];
  for (let length = Math.min(lower.length, LONGEST_WORD); length > 0; length--) {
    for (let start = 0; start + length <= lower.length; start++) {
      const specifiers = words.get(lower.slice(start, start + length));
      if (specifiers) likely.push(...specifiers.slice(0, MOST_GUESSES));
    }
  }
  return likely.slice(0, MOST_GUESSES);
}

/** The statements whose file name is part of a name, the longest first. */
export const starsNamedLike = remembered(findNamesakes);

/** By each name that seems to lie behind the barrel, the statements that lead to it. Only barrels are parsed for this. */
function indexByText(modules: Modules, root: SourceFile): Map<string, string[]> {
  const index = new Map<string, string[]>();
  const seen = new Set([root.filename]);
  const due = exportsOf(root).stars.map((star): readonly [SourceFile, string, string] => [root, star, star]);
  for (const [from, specifier, star] of due) {
    const path = modules.pathOf(from, specifier);
    if (path === null || seen.has(path)) continue;
    seen.add(path);
    const { names, hasStars } = modules.project.glanceAt(path, 'exports');
    for (const name of names) append(index, name, star);
    const inner = hasStars ? modules.load(path) : null;
    if (inner) for (const next of exportsOf(inner).stars) due.push([inner, next, star]);
  }
  return index;
}

function starsByText(modules: Modules, { filename }: SourceFile, name: string): readonly string[] {
  const index = modules.project.once(`barrel index ${modules.packages} ${filename}`, (project) => {
    const own = modules.recordingIn(project);
    const saved = own.load(filename);
    return saved && indexByText(own, saved);
  });
  return index?.get(name)?.slice(0, MOST_GUESSES) ?? [];
}

export interface Guess<T> {
  /** The specifier of the barrel's own statement. */
  readonly star: string;
  readonly found: T;
}

/** The first result of `take` for a module behind the barrel that exports the name itself. Null proves nothing. */
export function guessInBarrel<T>(
  modules: Modules,
  barrel: SourceFile,
  name: string,
  take: (module: SourceFile) => T | null,
): Guess<T> | null {
  const search = (starsOf: (file: SourceFile) => readonly string[]): Guess<T> | null => {
    const seen = new Set([barrel.filename]);
    const due = starsOf(barrel).map((star): readonly [SourceFile, string, string] => [barrel, star, star]);
    for (const [from, specifier, star] of due) {
      const module = modules.imported(from, specifier);
      if (!module || seen.has(module.filename)) continue;
      seen.add(module.filename);
      const { named, stars, whole } = exportsOf(module);
      const isOwner = named.has(name) || whole !== null;
      const found = isOwner || stars.length === 0 ? take(module) : null;
      if (found !== null) return { star, found };
      if (!isOwner && stars.length > 0) for (const next of starsOf(module)) due.push([module, next, star]);
    }
    return null;
  };
  return search((file) => starsNamedLike(file, name)) ?? search((file) => starsByText(modules, file, name));
}
