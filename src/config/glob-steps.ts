// Where a picomatch glob stands in a pattern tree. The steps let through at least the paths that the glob matches.
import { ANY_DEPTH, type Step } from './pattern-tree.js';

const SPECIAL = /[*?+[\]{}()|\\"]/;

/** What stays within one name: `*`, `?`, `+`, and groups of plain words, such as `[id]`, `(shop)` and `@(js|ts)`. */
const WILDCARD = /[@+]?\([\w.-]+(?:\|[\w.-]+)*\)|\[+(?:\w-\w|[\w.])+\]+|\*(?![*(])|[?+]/;

/** A negated or optional group may match no name at all. */
const OPEN_GROUP = /[!?]\(|\)\?/;

const CHOICE = /\{([^{}]*,[^{}]*)\}/;
const MOST_CHOICES = 64;

const isPlainName = (name: string): boolean => !SPECIAL.test(name) && !/^\.{0,2}$/.test(name);

/** Whether the steps let through no other paths than the glob matches, so that picomatch is not needed. */
export const hasExactSteps = (glob: string): boolean =>
  glob.split('/').every((name) => name === '**' || isPlainName(name));

function stepsOf(glob: string): Step[] {
  // A bare `|` parts the whole glob in two, and quotes and escapes may hide the end of a group.
  if (/[|"]/.test(glob.replace(/\([^()\\"]*\)/g, ''))) return [ANY_DEPTH];
  const steps: Step[] = [];
  for (const name of glob.split('/')) {
    if (name === '**' || isPlainName(name)) {
      steps.push(name === '**' ? ANY_DEPTH : name);
      continue;
    }
    const texts = name.split(WILDCARD);
    if (texts.length === 1 || OPEN_GROUP.test(name) || texts.some((text) => SPECIAL.test(text)))
      return [...steps, ANY_DEPTH];
    steps.push({ texts, key: texts.join('/') });
  }
  return steps;
}

/** `a.{js,ts}` as `a.js` and `a.ts`. */
function withChoicesSpelledOut(glob: string, most: number): string[] {
  const found = CHOICE.exec(glob);
  const choices = found?.[1]?.split(',') ?? [];
  if (!found || choices.length > most || /\.\.|[\\"[(]|\}\+/.test(glob.slice(found.index))) return [glob];
  const [before, after] = [glob.slice(0, found.index), glob.slice(found.index + found[0].length)];
  return choices.flatMap((choice) => withChoicesSpelledOut(before + choice + after, most / choices.length));
}

/** A path that the glob matches passes one of these lists of steps. A glob also matches its own text. */
export function globSteps(glob: string): Step[][] {
  if (!glob.includes('{')) return [stepsOf(glob)];
  return [glob.split('/'), ...withChoicesSpelledOut(glob, MOST_CHOICES).map(stepsOf)];
}
