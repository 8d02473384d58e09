// Whether the props of an element, or the entries of an object or type, are in order.

/** One thing that an order goes by. The first criterion that tells two items apart decides. */
export interface Criterion<T, Id extends string> {
  readonly messageId: Id;
  readonly compare: (a: T, b: T) => number;
  /** Of two items that it finds the wrong way round, the earlier is at fault, as with "callbacks last". */
  readonly blamesEarlier?: true;
  /** After a fault, the items that follow are compared with the later item. */
  readonly restarts?: true;
}

export const first = <T, Id extends string>(messageId: Id, test: (item: T) => boolean): Criterion<T, Id> => ({
  messageId,
  compare: (a, b) => Number(test(b)) - Number(test(a)),
});

export const last = <T, Id extends string>(messageId: Id, test: (item: T) => boolean): Criterion<T, Id> => ({
  messageId,
  compare: (a, b) => Number(test(a)) - Number(test(b)),
  blamesEarlier: true,
});

/** By UTF-16 code units, so capitals come first. */
export const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** A stretch of items that may change places, and the index of its first in the whole list. */
export interface Run<T> {
  readonly from: number;
  readonly items: readonly T[];
}

/** The runs of two or more items between barriers such as spreads, for which `itemOf` gives null. */
export function runsOf<N, T>(nodes: readonly N[], itemOf: (node: N) => T | null): Run<T>[] {
  const runs: Run<T>[] = [];
  let items: T[] = [];
  for (let index = 0; index <= nodes.length; index++) {
    const item = index < nodes.length ? itemOf(nodes[index] as N) : null;
    if (item) {
      items.push(item);
      continue;
    }
    if (items.length > 1) runs.push({ from: index - items.length, items });
    items = [];
  }
  return runs;
}

export interface Fault<T, Id> {
  readonly item: T;
  readonly messageId: Id;
  /** The item that it is the wrong way round with. */
  readonly other: T;
}

/** Each item is compared with the last one before it that was in its place. */
export function faultsIn<T, Id extends string>(
  items: readonly T[],
  criteria: readonly Criterion<T, Id>[],
): Fault<T, Id>[] {
  const faults: Fault<T, Id>[] = [];
  let earlier = items[0] as T;
  let blamed: Id[] = [];
  for (const later of items.slice(1)) {
    const decisive = criteria.find(({ compare }) => compare(earlier, later) !== 0);
    const wrong = decisive !== undefined && decisive.compare(earlier, later) > 0;
    if (wrong && !decisive.blamesEarlier) {
      faults.push({ item: later, messageId: decisive.messageId, other: earlier });
    } else if (wrong && !blamed.includes(decisive.messageId)) {
      blamed.push(decisive.messageId);
      faults.push({ item: earlier, messageId: decisive.messageId, other: later });
    }
    if (!wrong || decisive.restarts) [earlier, blamed] = [later, []];
  }
  return faults;
}

export const sorted = <T>(items: readonly T[], criteria: readonly Criterion<T, string>[]): T[] =>
  items.toSorted((a, b) => criteria.reduce((order, { compare }) => order || compare(a, b), 0));
