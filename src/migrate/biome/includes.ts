// Biome's lists of files. The last pattern that matches decides, and `!` leaves a file out.
import { fromMinimatch } from '../globs.js';
import { anyOf, both, EVERYWHERE, noneOf, type Scope } from '../scope.js';
import { stringsOf, type Values } from '../setup.js';

/** Biome 1 has `include` and `ignore`, whose patterns match at any depth, and match folders too. */
function patternsOf({ includes, include, ignore }: Values): string[] | null {
  if (includes) return stringsOf(includes);
  if (!include && !ignore) return null;
  const anywhere = (patterns: unknown): string[] =>
    stringsOf(patterns)
      .map((pattern) => `**/${pattern.replace(/^(?:\.\/|\*\*\/)|\/$/g, '')}`)
      .flatMap((glob) => (/\/\*\*$|\*[^/]*\.\w+$/.test(glob) ? [glob] : [glob, `${glob}/**`]));
  return [...(include ? anywhere(include) : ['**']), ...anywhere(ignore).map((glob) => `!${glob}`)];
}

const globOf = (pattern: string): string => fromMinimatch(pattern.replace(/^!+/, ''));

type Relocate = (glob: string) => string[];

const scopeOf = (patterns: readonly string[], relocate: Relocate): Scope =>
  patterns.reduce<Scope>((scope, pattern) => {
    const globs = relocate(globOf(pattern));
    return pattern.startsWith('!') ? both(scope, noneOf(globs)) : [...scope, ...anyOf(globs)];
  }, []);

/** The files of an override. */
export function overridden(override: Values, relocate: Relocate): Scope {
  return scopeOf(patternsOf(override) ?? [], relocate);
}

/** In `files` and `linter`, what is left out and that no later pattern can take back in. It may be a folder. */
export function ignoredBy(section: Values): string[] {
  const patterns = patternsOf(section) ?? [];
  const last = patterns.findLastIndex((pattern) => !pattern.startsWith('!'));
  return patterns.slice(last + 1).map(globOf);
}

/** What `files` or `linter` includes, but for what `ignoredBy` gives. */
export function includedBy(section: Values, relocate: Relocate): Scope {
  const patterns = patternsOf(section);
  if (!patterns) return EVERYWHERE;
  const head = patterns.slice(0, patterns.length - ignoredBy(section).length);
  const withContents = (pattern: string): string[] =>
    pattern.startsWith('!') && !pattern.endsWith('/**') ? [pattern, `${pattern}/**`] : [pattern];
  return scopeOf(head.flatMap(withContents), relocate);
}
