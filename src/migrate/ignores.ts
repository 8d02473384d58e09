// Lists of ignore patterns. Between reading and printing, they mean what a flat configuration's global ignores mean.
import picomatch from 'picomatch';
import { isInside, relativePath, upwards } from '../config/folders.js';
import { intersect, relocate } from './globs.js';
import type { Notes } from './notes.js';

const split = (pattern: string): [sign: string, glob: string] =>
  pattern.startsWith('!') ? ['!', pattern.slice(1)] : ['', pattern];

/** The lines of an `.eslintignore` file or of `ignorePatterns`, which follow the rules of `.gitignore`. */
export function fromGitignore(lines: readonly string[]): string[] {
  return (
    lines
      .map((line) => line.replace(/(?<!\\)\s+$/, ''))
      .filter((line) => line !== '' && !line.startsWith('#'))
      .map(split)
      // In that format, `./a` matches nothing.
      .filter(([, glob]) => !glob.startsWith('./'))
      .map(([sign, glob]) => {
        const anchored = glob.slice(0, -1).includes('/') || glob === '**' ? glob.replace(/^\//, '') : `**/${glob}`;
        return sign + anchored.replace(/(?<!\\)[(){}]/g, '\\$&').replace(/\/\*\*$/, '/**/*');
      })
  );
}

/** The patterns of the folder `from`, for the folder `to`. */
export function relocateIgnores(patterns: readonly string[], from: string, to: string, notes: Notes): string[] {
  const steps = patterns.map(split);
  const isIgnored = (folder: string): boolean =>
    steps.findLast(([, glob]) =>
      picomatch.isMatch(relativePath(from, folder), glob.replace(/\/$/, '') || '/', { dot: true }),
    )?.[0] === '';
  if (upwards(to).some((folder) => folder !== from && isInside(from, folder) && isIgnored(folder)))
    notes.add(`The ignore patterns of ${notes.shown(from)} name this whole folder.`);
  return steps.flatMap(([sign, glob]) => relocate(glob, from, to).map((one) => sign + one));
}

export const NEVER_ENTERED = /^(?:\*\*\/)?(?:node_modules|\.git)(?:\/|\/\*|\/\*\*|\/\*\*\/\*)?$/;

/**
 * As a configuration's `ignores`. In ESLint, `a/**` names the folder too, so no `!` takes anything in it back. Here it
 * names only what is in the folder, as `a/**\/*` does there.
 */
export function asOurIgnores(patterns: readonly string[]): string[] {
  const steps = patterns.map(split).filter(([, glob]) => !NEVER_ENTERED.test(glob));
  const ours = steps.flatMap(([sign, glob], i) => {
    if (!glob.endsWith('/**')) return sign + glob.replace(/\/\*\*\/\*$/, '/**');
    const mayReopen = ([later, other]: [string, string]): boolean =>
      later === '!' && intersect(glob, other.replace(/\/$/, ''))?.length !== 0;
    const needsFolder = sign === '!' || steps.slice(i + 1).some(mayReopen);
    return needsFolder ? [sign + glob.slice(0, -2), sign + glob] : glob;
  });
  return ours.filter((pattern, i) => ours.lastIndexOf(pattern) === i);
}
