// What a path or a glob of the command line stands for.
import fs from 'node:fs';
import path from 'node:path';
import { realPath } from '../../../config/folders.js';
import type { PathSpelling } from '../../../config/path-spelling.js';
import { PatternTree } from '../../../config/pattern-tree.js';
import { addGlob, globTest, pathBelow } from '../../../config/patterns.js';
import { isNeverEntered } from '../../../disk/source-names.js';

/** What a path leads to. A link that leads nowhere counts as a file, so that reading it reports why. */
export function kindOf(file: string): 'file' | 'folder' | 'other' | null {
  try {
    const stats = fs.statSync(file);
    return stats.isFile() ? 'file' : stats.isDirectory() ? 'folder' : 'other';
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT') return fs.lstatSync(file, { throwIfNoEntry: false }) ? 'file' : null;
    return code === 'ENOTDIR' || code === 'ENAMETOOLONG' ? null : 'file';
  }
}

export interface NamedPath {
  readonly kind: 'file' | 'folder' | 'other' | 'glob' | 'missing';
  /** Absolute. For a glob, the folder that it starts in. */
  readonly path: string;
  /** For a glob: tests a path from that folder. */
  readonly matches?: (relative: string) => boolean;
  /** For a glob: whether it may match something below a folder, which is given by its path from there too. */
  readonly mayEnter?: (relative: string) => boolean;
}

/** A path that exists is never read as a glob. */
export async function readNamedPath(pattern: string, cwd: string, spelling: PathSpelling): Promise<NamedPath> {
  const kind = kindOf(path.resolve(cwd, pattern));
  if (kind) return { kind, path: kind === 'folder' ? spelling.ofFolder(pattern) : spelling.ofFile(pattern) };
  const parts = pattern.replaceAll(path.sep, '/').split('/');
  const folderOf = (count: number): string => path.resolve(cwd, [...parts.slice(0, count), ''].join('/'));
  let plain = 0;
  while (plain < parts.length - 1 && kindOf(folderOf(plain + 1)) === 'folder') plain++;
  const glob = parts.slice(plain).join('/');
  if (!/[*?[{(]/.test(glob)) return { kind: 'missing', path: spelling.ofFile(pattern) };
  const tree = new PatternTree<null>();
  addGlob(tree, glob, null);
  const mayEnter = (relative: string): boolean => relative === '' || tree.nodesAt(relative).length > 0;
  return { kind: 'glob', path: spelling.ofFolder(folderOf(plain)), matches: await globTest(glob), mayEnter };
}

/** Those of the files that the path stands for. They need not exist, and git knows each by its real path only. */
export function filesNamedBy({ kind, path: named, matches }: NamedPath, files: ReadonlySet<string>): string[] {
  if (files.size === 0) return [];
  const real = realPath(named) ?? named;
  if (kind !== 'glob' && (files.has(named) || files.has(real))) return [files.has(named) ? named : real];
  if (kind === 'file') return [];
  return [...files].filter((file) => {
    const relative = pathBelow(named, file) ?? pathBelow(real, file);
    return relative !== null && !relative.split('/').some(isNeverEntered) && (matches?.(relative) ?? true);
  });
}
