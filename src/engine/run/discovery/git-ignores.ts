import fs from 'node:fs';
import path from 'node:path';
import type { Ignore } from 'ignore';
import { isInside, relativePath, upwards } from '../../../config/folders.js';
import { readTextFile } from '../../../config/json-file.js';

/** The `.gitignore` files in force in a folder, innermost first. */
export interface GitIgnores {
  readonly folder: string;
  readonly patterns: Ignore;
  /** Matches at least the paths that any pattern does, and takes a tenth of the time to turn the others down. */
  readonly gate: RegExp;
  readonly outer: GitIgnores | null;
}

/** A pattern matches only paths that hold its plain words in order. Its first two do, up to any bracket or escape. */
function gateOf(text: string): RegExp {
  const lines = text.split(/\r?\n/).filter((line) => line.trim() !== '' && !line.startsWith('#'));
  const wordsOf = (line: string): string[] => line.replace(/[[\\].*/s, '').match(/[\w.-]+/g) ?? [];
  const sources = lines.map((line) => wordsOf(line).slice(0, 2).join('[^]*').replaceAll('.', '\\.'));
  return new RegExp(sources.join('|'));
}

/** Adds the folder's own file. One that cannot be read names nothing, as in git. */
export async function withGitIgnoreOf(folder: string, outer: GitIgnores | null): Promise<GitIgnores | null> {
  let text: string;
  try {
    text = readTextFile(path.join(folder, '.gitignore'));
  } catch {
    return outer;
  }
  const { default: ignore } = await import('ignore');
  return {
    folder,
    patterns: ignore({ ignorecase: false, allowRelativePaths: true }).add(text),
    gate: gateOf(text),
    outer,
  };
}

/** Whether the innermost file that speaks of the path ignores it. */
export function isGitIgnored(ignores: GitIgnores | null, file: string, isFolder: boolean): boolean {
  for (let level = ignores; level; level = level.outer) {
    const relative = relativePath(level.folder, file);
    if (!level.gate.test(relative)) continue;
    const { ignored, unignored } = level.patterns.test(isFolder ? `${relative}/` : relative);
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** The folders above `folder` whose files count, outermost first: up to its repository's root, or else up to `cwd`. */
function foldersAbove(folder: string, cwd: string): string[] {
  const all = upwards(folder);
  const root = all.find((one) => fs.existsSync(path.join(one, '.git'))) ?? (isInside(cwd, folder) ? cwd : folder);
  return all.slice(1, all.indexOf(root) + 1).reverse();
}

/** The files in force above a folder. */
export async function gitIgnoresAbove(folder: string, cwd: string): Promise<GitIgnores | null> {
  let ignores: GitIgnores | null = null;
  for (const one of foldersAbove(folder, cwd)) ignores = await withGitIgnoreOf(one, ignores);
  return ignores;
}
