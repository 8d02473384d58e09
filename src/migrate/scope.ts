// Which files a part of an ESLint configuration applies to, and how overrides say the same.
import { expandBraces, intersect, joinEndings } from './globs.js';

/** The files that match every glob of `all`, and none of `none`. */
export interface Term {
  readonly all: readonly string[];
  readonly none: readonly string[];
}

/** The files of any of the terms. */
export type Scope = readonly Term[];

export const EVERYWHERE: Scope = [{ all: [], none: [] }];

export const anyOf = (globs: readonly string[]): Scope => globs.map((glob) => ({ all: [glob], none: [] }));

export const noneOf = (globs: readonly string[]): Scope => [{ all: [], none: globs }];

export const both = (a: Scope, b: Scope): Scope =>
  a.flatMap((x) => b.map((y) => ({ all: [...x.all, ...y.all], none: [...x.none, ...y.none] })));

export interface Selector {
  readonly files: readonly string[];
  readonly ignores: readonly string[];
}

/** Lists of globs such that a file matches all of `all` where it matches one glob of each list. */
function factorsOf(all: readonly string[]): string[][] {
  const factors = [['**']];
  for (const glob of all) {
    const met = factors.map((factor) => factor.map((one) => intersect(one, glob)));
    const at = met.findIndex((parts) => !parts.includes(null));
    if (at < 0) factors.push([glob]);
    else factors[at] = (met[at] as string[][]).flat();
  }
  return factors;
}

/** An override reads a pattern with no `/` at any depth. */
function spelled(glob: string): string {
  if (/^\*\*(?:\/\*)?$/.test(glob)) return '**';
  if (/^\*\*\/[^/!][^/]*$/.test(glob)) return glob.slice(3);
  return glob.includes('/') && !glob.startsWith('!') ? glob : `./${glob}`;
}

const spelledAll = (globs: readonly string[]): string[] => joinEndings(globs).map(spelled);

/** One override for each selector has the scope's effect. `tooIntricate` gets each term that no selector can state. */
export function selectorsOf(scope: Scope, tooIntricate: (term: Term) => void): Selector[] {
  const byIgnores = new Map<string, string[]>();
  for (const term of scope) {
    const factors = factorsOf(term.all);
    const [files = [], within, third] = factors;
    if (factors.some((factor) => factor.length === 0)) continue;
    if (third) {
      tooIntricate(term);
      continue;
    }
    const relevant = term.none.filter((glob) => files.some((one) => intersect(one, glob)?.length !== 0));
    const outside = within ? ['**', ...spelledAll(within).map((glob) => `!${glob}`)] : [];
    const key = JSON.stringify([...outside, ...spelledAll(relevant)]);
    byIgnores.set(key, [...(byIgnores.get(key) ?? []), ...files]);
  }
  return [...byIgnores].map(([key, files]) => ({ files: spelledAll(files), ignores: JSON.parse(key) as string[] }));
}

export const ENDINGS = ['js', 'jsx', 'mjs', 'cjs', 'ts', 'tsx', 'mts', 'cts'];

/** Whether it selects every file that fastreact can lint. */
export function selectsAll({ files, ignores }: Selector): boolean {
  const globs = files.flatMap(expandBraces);
  return ignores.length === 0 && (globs.includes('**') || ENDINGS.every((ending) => globs.includes(`*.${ending}`)));
}

/** The endings that it names and fastreact does not read. */
export const foreignEndings = ({ files }: Selector): string[] =>
  files
    .flatMap(expandBraces)
    .flatMap((glob) => /\.(\w+)(?:$|\/\*)/.exec(glob.slice(glob.includes('*') ? glob.indexOf('*') : 0))?.[1] ?? [])
    .filter((ending) => !ENDINGS.includes(ending));
