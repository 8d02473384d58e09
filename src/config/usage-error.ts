/** A mistake in the command line or the configuration. Its message is all that the user needs to see. */
export class UsageError extends Error {
  override readonly name = 'UsageError';

  /** The command and the linter are separate bundles, each with a copy of this class. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === UsageError
      ? value instanceof Error && value.name === 'UsageError'
      : super[Symbol.hasInstance](value);
  }
}

/** The edit distance, where a swap of neighbours counts as one edit. */
function distance(a: string, b: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        (previous[j] as number) + 1,
        (row[j - 1] as number) + 1,
        (previous[j - 1] as number) + Number(a[i - 1] !== b[j - 1]),
        swapped ? (older[j - 2] as number) + 1 : Infinity,
      );
    }
    [older, previous] = [previous, row];
  }
  return previous[b.length] as number;
}

const withoutPrefix = (name: string): string => name.slice(name.lastIndexOf('/') + 1).toLowerCase();

/** A sentence that offers the nearest valid name, with a space before it; empty where none is near. */
export function didYouMean(wrong: string, valid: Iterable<string>): string {
  const typed = withoutPrefix(wrong.slice(0, 200));
  let best = '';
  let least = Math.max(2, typed.length / 2) + 0.5;
  for (const name of valid) {
    const known = withoutPrefix(name);
    const partial = typed.length > 3 && known.length > 3 && (known.includes(typed) || typed.includes(known));
    const own = Math.min(distance(typed, known), partial ? 2.4 : Infinity);
    // Of the names that differ only in their prefix, the one that was typed wins.
    const edits = own - Number(name.includes('/') && wrong.includes(name.slice(0, name.lastIndexOf('/') + 1))) / 20;
    if (edits < least) [best, least] = [name, edits];
  }
  return best && ` Did you mean "${best}"?`;
}
