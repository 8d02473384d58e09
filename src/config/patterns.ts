import path from 'node:path';
import { isInside, relativePath } from './folders.js';
import { globSteps, hasExactSteps } from './glob-steps.js';
import { PatternTree } from './pattern-tree.js';

/** Tests an absolute path. */
export type PathTest = (file: string, isFolder?: boolean) => boolean;

type GlobTest = (relative: string) => boolean;

let compiler: Promise<(pattern: string) => GlobTest> | undefined;

async function loadCompiler(): Promise<(pattern: string) => GlobTest> {
  const { default: picomatch } = await import('picomatch');
  return (pattern) => {
    const plainFolders = pattern.replace(/(?<=^|\/)(?:\([^|/]*\)|\[[^/]*\])(?=\/)/g, (name) =>
      name.replace(/[()[\]]/g, '\\$&'),
    );
    const matches = picomatch([...new Set([pattern, plainFolders])], { dot: true, nonegate: true });
    return (relative) => matches(relative);
  };
}

/** A test of paths with `/`. A pattern also matches its own text, so that `app/[id]/page.tsx` needs no escapes. */
export const globTest = async (pattern: string): Promise<GlobTest> => (await (compiler ??= loadCompiler()))(pattern);

/** A pattern of a list, without the marks at its ends. */
export const globOf = (pattern: string): string => pattern.replace(/^!?(?:\.?\/)?|\/$/g, '');

export const isNegated = (pattern: string): boolean => pattern.startsWith('!');

export function addGlob<T>(tree: PatternTree<T>, glob: string, value: T): void {
  if (glob !== '') for (const steps of globSteps(glob)) tree.root.add(steps, value);
}

/** The path from `base`; null for `base` itself, and for what is outside of it. */
export const pathBelow = (base: string, file: string): string | null =>
  file !== base && isInside(base, file) ? relativePath(base, file) : null;

interface Entry {
  /** Its place in the list. */
  readonly index: number;
  readonly test: (relative: string, isFolder: boolean) => boolean;
}

function treeOf(patterns: readonly string[], compile: ((pattern: string) => GlobTest) | null): PatternTree<Entry> {
  const tree = new PatternTree<Entry>();
  const negations = new PatternTree<null>();
  const hasNegation = patterns.some(isNegated);
  const add = (glob: string, index: number, applies: Entry['test']): void => {
    let matches: GlobTest | undefined;
    const test: Entry['test'] = (relative, isFolder) =>
      applies(relative, isFolder) && (!compile || (matches ??= compile(glob))(relative));
    addGlob(tree, glob, { index, test: hasExactSteps(glob) ? applies : test });
  };
  patterns.forEach((pattern, index) => {
    const glob = globOf(pattern);
    const applies: Entry['test'] = (_, isFolder) => isFolder || !pattern.endsWith('/');
    if (isNegated(pattern)) addGlob(negations, glob, null);
    // `a/**` names what is in the folder, so that a later `!a/b` can take some of that back.
    const contents = hasNegation && glob.endsWith('/**') ? `${glob}/*` : glob;
    add(contents, index, applies);
    // Where all in a folder is named and no `!` reaches into it, so is the folder, with any configuration in it.
    if (contents.endsWith('/*') && !isNegated(pattern) && !pattern.endsWith('/'))
      add(contents.slice(0, -2), index, (folder, isFolder) => isFolder && negations.nodesAt(folder).length === 0);
  });
  return tree;
}

/**
 * Patterns relative to `base`, of which the last that matches decides; one that starts with `!` takes a match back,
 * and one that ends with `/` is for folders only.
 */
export async function pathTest(patterns: readonly string[], base: string): Promise<PathTest> {
  if (patterns.length === 0) return () => false;
  const arePlain = patterns.every((pattern) => !isNegated(pattern) && hasExactSteps(globOf(pattern)));
  const compile = arePlain ? null : await (compiler ??= loadCompiler());
  let tree: PatternTree<Entry> | undefined;
  return (file, isFolder = false) => {
    const relative = pathBelow(base, file);
    if (relative === null) return false;
    let last = -1;
    for (const { values } of (tree ??= treeOf(patterns, compile)).nodesAt(relative))
      for (const { index, test } of values) if (index > last && test(relative, isFolder)) last = index;
    return last >= 0 && !isNegated(patterns[last] as string);
  };
}

/** In an override, a pattern with no `/` matches at any depth. */
export const atAnyDepth = (pattern: string): string =>
  pattern.includes('/') ? pattern : pattern.replace(/^!?/, '$&**/');

/**
 * A pattern as it was typed in a shell. On Windows, `\` parts the names. It is an escape only before a special
 * character, in a pattern that has `/` too.
 */
export function withForwardSlashes(pattern: string): string {
  if (path.sep === '/') return pattern;
  return pattern.replace(pattern.includes('/') ? /\\(?![[\](){}])/g : /\\/g, '/');
}
