// Which of the modules behind a file's `export *` statements has a name.
import { dialectOf } from '../../syntax/parser.js';
import type { SourceFile } from '../file/source-file.js';
import { exportsOf, namesDeclaredBy } from './exports.js';

/** All that lies behind the `export *` statements of a module, however deep. Modules are given by their paths. */
export interface Barrel {
  /** The modules that export each name themselves. */
  readonly byName: ReadonlyMap<string, readonly string[]>;
  /** For each of those names, the specifier of the first of the module's own statements that leads to it. */
  readonly starByName: ReadonlyMap<string, string>;
  /** The modules with `export =` or `module.exports =`, which may have any name. */
  readonly unlisted: readonly string[];
  /** The specifier of the first module that is not read. */
  readonly unread: string | null;
}

export function append<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  if (!lists.get(key)?.push(value)) lists.set(key, [value]);
}

/** In a declaration file, what is declared at the top level is exported without saying so. */
const impliedNames = ({ filename, tree }: SourceFile): string[] =>
  dialectOf(filename) === 'dts' ? tree.program.body.flatMap(namesDeclaredBy).map(({ name }) => name) : [];

export function readBarrel(root: SourceFile, open: (from: SourceFile, specifier: string) => SourceFile | null): Barrel {
  const byName = new Map<string, string[]>();
  const starByName = new Map<string, string>();
  let star = '';
  const unlisted: string[] = [];
  let unread: string | null = null;
  const seen = new Set([root.filename]);
  const due: (readonly [from: SourceFile, specifier: string])[] = [];
  const follow = (file: SourceFile): void => {
    for (const specifier of exportsOf(file).stars.toReversed()) due.push([file, specifier]);
  };
  follow(root);
  for (let next = due.pop(); next; next = due.pop()) {
    if (next[0] === root) star = next[1];
    const file = open(next[0], next[1]);
    if (!file) unread ??= next[1];
    if (!file || seen.has(file.filename)) continue;
    seen.add(file.filename);
    const { named, whole } = exportsOf(file);
    for (const name of new Set([...named.keys(), ...impliedNames(file)])) {
      append(byName, name, file.filename);
      if (!starByName.has(name)) starByName.set(name, star);
    }
    if (whole) unlisted.push(file.filename);
    else follow(file);
  }
  return { byName, starByName, unlisted, unread };
}
