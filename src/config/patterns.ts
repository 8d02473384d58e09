import { isInside, relativePath } from './folders.js';

/** Tests an absolute path. */
export type PathTest = (file: string, isFolder?: boolean) => boolean;

/** A test of paths with `/`. A pattern also matches its own text, so that `app/[id]/page.tsx` needs no escapes. */
export async function globTest(pattern: string): Promise<(relative: string) => boolean> {
  const { default: picomatch } = await import('picomatch');
  const plainFolders = pattern.replace(/(?<=^|\/)(?:\([^|/]*\)|\[[^/]*\])(?=\/)/g, (name) =>
    name.replace(/[()[\]]/g, '\\$&'),
  );
  const matches = picomatch([...new Set([pattern, plainFolders])], { dot: true, nonegate: true });
  return (relative) => matches(relative);
}

/**
 * Patterns relative to `base`, of which the last that matches decides; one that starts with `!` takes a match back,
 * and one that ends with `/` is for folders only.
 */
export async function pathTest(patterns: readonly string[], base: string): Promise<PathTest> {
  const steps = await Promise.all(
    patterns.map(async (pattern) => {
      const glob = pattern.replace(/^!?(?:\.?\/)?|\/$/g, '');
      // `a/**` names what is in the folder; a later `!a/b` needs the folder itself to stay open.
      const reopened = glob.endsWith('/**') && patterns.some((other) => other.startsWith('!'));
      const test = glob === '' ? () => false : await globTest(reopened ? `${glob}/*` : glob);
      return { test, matches: !pattern.startsWith('!'), foldersOnly: pattern.endsWith('/') };
    }),
  );
  return (file, isFolder = false) => {
    if (steps.length === 0 || file === base || !isInside(base, file)) return false;
    const relative = relativePath(base, file);
    return steps.findLast((step) => (isFolder || !step.foldersOnly) && step.test(relative))?.matches ?? false;
  };
}

/** In an override, a pattern with no `/` matches at any depth. */
export const atAnyDepth = (pattern: string): string =>
  pattern.includes('/') ? pattern : pattern.replace(/^!?/, '$&**/');
