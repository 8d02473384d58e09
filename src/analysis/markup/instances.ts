// One use of a component: its outline, with the props that the tag gives it.
import type { Outline } from './outlines.js';
import { ALL_PROPS, NOTHING, UNKNOWN, type Choice, type Shape, type Tag, type Test } from './shapes.js';

export interface Instance {
  /** The component's name, as the tag has it. */
  readonly name: string;
  readonly outline: Outline;
  readonly tag: Tag;
  /** The instance whose outline holds `tag`; null where that is written in the linted code. */
  readonly outer: Instance | null;
  /** Shared by all instances that stem from one tag of the linted code. */
  readonly use: Use;
}

export interface Use {
  /** Counts down. What is left to work out at 0 is unknown. */
  steps: number;
}

/** A shape, and the instance whose props it refers to. */
export interface Bound<S extends Shape = Shape> {
  readonly shape: S;
  readonly instance: Instance | null;
}

const SOMETHING: Bound = { shape: UNKNOWN, instance: null };

/** What a tag gives as that prop; null where it surely gives none. */
export function propOfTag({ entries, children }: Tag, instance: Instance | null, name: string): Bound | null {
  if (children && name === 'children') return { shape: children, instance };
  for (let i = entries.length - 1; i >= 0; i--) {
    const entry = entries[i];
    if (entry?.kind === 'spread') return SOMETHING;
    if (entry?.kind === 'attribute' && entry.name === name) return { shape: entry.value, instance };
    const given = entry?.kind === 'props' && !entry.omitted.includes(name) ? propOf(instance, name) : null;
    if (given) return given;
  }
  return null;
}

export function propOf(instance: Instance | null, name: string): Bound | null {
  if (!instance) return SOMETHING;
  return propOfTag(instance.tag, instance.outer, name) ?? (instance.outline.mayHaveDefaults ? SOMETHING : null);
}

/** The content of a tag. It reads no attribute of one that has children, as most have. */
export const contentOf = (tag: Tag, instance: Instance | null): Bound | null =>
  tag.children ? { shape: tag.children, instance } : propOfTag(tag, instance, 'children');

/** Replaces props by what is given for them, and takes the branches that this decides. It never gives a prop. */
export function resolve(shape: Shape, instance: Instance | null): Bound {
  if (instance && --instance.use.steps < 0) return SOMETHING;
  if (shape.kind === 'choice' && instance) {
    const outcome = decide(shape.test, instance);
    if (typeof outcome === 'boolean') return resolve(outcome ? shape.yes : shape.no, instance);
  }
  if (shape.kind !== 'prop') return { shape, instance };
  const given = propOf(instance, shape.name);
  const value = given && resolve(given.shape, given.instance);
  const isAbsent = !value || (value.shape.kind === 'constant' && value.shape.value === undefined);
  return isAbsent ? resolve(shape.fallback ?? NOTHING, instance) : value;
}

/** `varies` may go either way from one render to the next. `unsure` is fixed by this use, in a way that we cannot tell. */
type Outcome = boolean | 'varies' | 'unsure';

function decide(test: Test, instance: Instance): Outcome {
  if (test.kind === 'not') {
    const outcome = decide(test.test, instance);
    return typeof outcome === 'boolean' ? !outcome : outcome;
  }
  if (test.kind === 'all') {
    const outcomes = test.tests.map((one) => decide(one, instance));
    return outcomes.includes(false)
      ? false
      : outcomes.includes('unsure')
        ? 'unsure'
        : !outcomes.includes('varies') || 'varies';
  }
  const bound = resolve(test.of, instance);
  const { shape } = bound;
  if (test.kind === 'reads') return shape.kind === 'unknown' && bound !== SOMETHING ? 'varies' : 'unsure';
  if (shape.kind === 'choice') return isUnsure({ shape, instance: bound.instance }) ? 'unsure' : 'varies';
  if (shape.kind === 'constant') {
    return test.kind === 'truthy' ? Boolean(shape.value) : (shape.value ?? null) === (test.value ?? null);
  }
  const isObject = shape.kind === 'tag' || shape.kind === 'list' || (shape.kind === 'unknown' && shape.isTruthy);
  // What a spread or `defaultProps` might give is mostly not given.
  return isObject ? test.kind === 'truthy' : bound === SOMETHING ? 'unsure' : 'varies';
}

/** Whether a choice that `resolve` has left open may always go one way, so that neither branch is sure to be rendered. */
export const isUnsure = ({ shape, instance }: Bound<Choice>): boolean =>
  instance !== null && decide(shape.test, instance) === 'unsure';

/** Whether a tag, or one in it, hands on a prop whose value passes the test. */
export function handsOn(
  { passed }: Tag,
  instance: Instance | null,
  test: (value: Shape, name: string) => boolean,
): boolean {
  const passes = (name: string): boolean => {
    const given = propOf(instance, name);
    return test(given ? resolve(given.shape, given.instance).shape : NOTHING, name);
  };
  return passed.some((name) => (name === ALL_PROPS ? someGivenProp(instance, passes) : passes(name)));
}

/** Tries `children` whether it is given or not, and then the names on the tags that lead to the instance. */
function someGivenProp(instance: Instance | null, test: (name: string) => boolean): boolean {
  if (test('children')) return true;
  for (let step = instance; step; step = step.tag.entries.some(({ kind }) => kind === 'props') ? step.outer : null) {
    if (step.tag.entries.some((entry) => entry.kind === 'attribute' && test(entry.name))) return true;
  }
  return false;
}
