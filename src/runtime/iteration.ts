// What the code that `scripts/streamline/` writes calls. No source file needs to import it.

/** An array with at least the first `count` items, for a pattern to take by index. */
export function firstItems<T>(items: Iterable<T>, count: number): readonly T[] {
  if (Array.isArray(items)) return items as readonly T[];
  const first: T[] = [];
  for (const item of items) if (first.push(item) === count) break;
  return first;
}

/** As the method, which in V8 takes many times as long, for arrays without holes. */
export function flatMap<T, U>(items: readonly T[], map: (item: T, index: number, items: readonly T[]) => U | U[]): U[] {
  const all: U[] = [];
  for (let i = 0, { length } = items; i < length; i++) {
    const mapped = map(items[i] as T, i, items);
    if (Array.isArray(mapped)) for (let j = 0; j < mapped.length; j++) all.push(mapped[j] as U);
    else all.push(mapped);
  }
  return all;
}
