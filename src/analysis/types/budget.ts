// The limit on the work for one question. It ends cycles, and types that double at each level.

/** Real questions take tens of steps, and a few hundred through a library's generics. */
const MOST_STEPS = 4000;
const DEEPEST = 120;

let steps = 0;
let depth = 0;

export function renewBudget(): void {
  steps = MOST_STEPS;
  depth = 0;
}

export const isExhausted = (): boolean => steps <= 0;

/** Takes one step, or gives the fallback where none is left. */
export function step<A, B, R>(work: (a: A, b: B) => R, a: A, b: B, fallback: R): R {
  if (depth >= DEEPEST || steps-- <= 0) return fallback;
  depth++;
  const result = work(a, b);
  depth--;
  return result;
}
