// Globs as sets of paths. All are anchored at one folder, so `*.js` names only the files directly in it.
import picomatch from 'picomatch';
import { isInside, relativePath } from '../config/folders.js';

const escapeGlob = (text: string): string => text.replace(/[*?()[\]{}]|^!/g, '\\$&');

/** A pattern of minimatch, which ESLint uses, as one that picomatch reads the same way. */
export const fromMinimatch = (pattern: string): string =>
  pattern
    .replace(/^(?:\.\/)+/, '')
    .replace(/(?<![\\?*+@!])\(([^()]*)\)/g, (_, inner: string) => `\\(${inner.replaceAll('|', '\\|')}\\)`)
    .replace(/(?<!\\)\[!/g, '[^')
    .replace(/(?<=[^/{,*])\*{2,}|\*{2,}(?=[^/},*])/g, '*');

export function expandBraces(glob: string): string[] {
  const found = /(?<!\\)\{([^{}]*,[^{}]*)\}/.exec(glob);
  if (!found) return [glob];
  const [before, after] = [glob.slice(0, found.index), glob.slice(found.index + found[0].length)];
  return [...new Set((found[1] as string).split(',').flatMap((one) => expandBraces(before + one + after)))];
}

/** Joins `a.ts` and `a.tsx` to `a.{ts,tsx}`. */
export function joinEndings(globs: readonly string[]): string[] {
  const byStem = new Map<string, Set<string>>();
  for (const glob of globs) {
    const [, stem = glob, endings = ''] = /^(.*\*.*\.)(\w+|\{[\w,]+\})$/.exec(glob) ?? [];
    byStem.set(stem, new Set([...(byStem.get(stem) ?? []), ...expandBraces(endings)]));
  }
  return [...byStem].map(
    ([stem, endings]) => stem + (endings.size > 1 ? `{${[...endings].join()}}` : [...endings].join()),
  );
}

const isPlain = (segment: string): boolean => !/[*?[{(]/.test(segment.replace(/\\./g, ''));

const matches = (segment: string, name: string): boolean =>
  segment !== '' && picomatch.isMatch(name, segment, { dot: true, nonegate: true });

/** What a name must look like to fit both segments. Null where none does, and undefined where no segment says it. */
function meetSegments(a: string, b: string): string | null | undefined {
  if (a === b || b === '*') return a;
  if (a === '*') return b;
  if (isPlain(a)) return matches(b, a.replace(/\\(.)/g, '$1')) ? a : null;
  if (isPlain(b)) return meetSegments(b, a);
  const [x, y] = [a, b].map(
    (segment) => /^([\w.-]*)\*([\w.-]*)$/.exec(segment)?.slice(1) as [string, string] | undefined,
  );
  if (!x || !y) return undefined;
  const start = x[0].startsWith(y[0]) ? x[0] : y[0].startsWith(x[0]) ? y[0] : null;
  const end = x[1].endsWith(y[1]) ? x[1] : y[1].endsWith(x[1]) ? y[1] : null;
  if (start === null || end === null) return null;
  const both = `${start}*${end}`;
  // `a.ts` fits `a.*` and `*.ts`, but not `a.*.ts`.
  const overlaps = [...start].some((_, i) => end.startsWith(start.slice(i)));
  return overlaps && both !== a && both !== b ? undefined : both;
}

type Segments = readonly (string | undefined)[];

function meetPaths(a: readonly string[], b: readonly string[]): Segments[] {
  const [[x, ...xs], [y, ...ys]] = [a, b];
  const after = (first: string | undefined, rests: Segments[]): Segments[] =>
    rests.map((rest) => (first === '**' && rest[0] === '**' ? rest : [first, ...rest]));
  if (x === undefined || y === undefined) return x === y ? [[]] : [];
  if (x === '**' && y === '**') return after('**', [...meetPaths(xs, b), ...meetPaths(a, ys)]);
  if (x === '**') return [...meetPaths(xs, b), ...after(y, meetPaths(a, ys))];
  if (y === '**') return meetPaths(b, a);
  const first = meetSegments(x, y);
  return first === null ? [] : after(first, meetPaths(xs, ys));
}

const segmentsOf = (glob: string): string[][] =>
  expandBraces(glob).map((one) => one.replace(/(?<=^|\/)\*\*$/, '**/*').split('/'));

/** Globs for the files that match both; null where globs cannot say it. */
export function intersect(a: string, b: string): string[] | null {
  if (a === b || b === '**') return [a];
  if (a === '**') return [b];
  const paths = segmentsOf(a).flatMap((x) => segmentsOf(b).flatMap((y) => meetPaths(x, y)));
  if (paths.some((segments) => segments.includes(undefined))) return null;
  return [...new Set(paths.map((segments) => segments.join('/').replace(/(?<=^|\/)\*\*\/\*$/, '**')))];
}

/** What is left of a glob for the paths below a folder. */
function descend([first, ...rest]: readonly string[], names: readonly string[]): string[] {
  if (first === undefined) return [];
  if (names.length === 0) return [[first, ...rest].join('/')];
  if (first === '**') return [...descend([first, ...rest], names.slice(1)), ...descend(rest, names)];
  return matches(first, names[0] as string) ? descend(rest, names.slice(1)) : [];
}

/** A glob that is anchored at `from`, as globs that are anchored at `to`. */
export function relocate(glob: string, from: string, to: string): string[] {
  if (from === to) return [glob];
  if (isInside(to, from)) return [`${escapeGlob(relativePath(to, from))}/${glob}`];
  if (!isInside(from, to)) return [];
  const names = relativePath(from, to).split('/');
  const forms = /\{[^}]*\//.test(glob) || !glob.startsWith('**/') ? expandBraces(glob) : [glob];
  return joinEndings(forms.flatMap((one) => descend(one.split('/'), names)).filter(Boolean));
}
