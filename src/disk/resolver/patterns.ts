// The tables that map a name to paths: `paths` in a `tsconfig.json`; `typesVersions`, `exports` and `imports` in a package.
import { isRecord } from '../../config/check-value.js';

export const stringsIn = (value: unknown): string[] =>
  (Array.isArray(value) ? (value as unknown[]) : [value]).filter((one) => typeof one === 'string');

interface Match {
  readonly entry: unknown;
  /** What the key's `*` stands for; null for a key without one. */
  readonly star: string | null;
}

/** The exact key wins, and else the one with the longest text before its `*`. Only packages then prefer the longest key. */
export function bestMatch(table: unknown, name: string, prefersLongKeys: boolean): Match | null {
  if (!isRecord(table)) return null;
  if (Object.hasOwn(table, name) && !name.includes('*')) return { entry: table[name], star: null };
  let best = '';
  for (const key of Object.keys(table)) {
    const at = key.indexOf('*');
    const lead = at - best.indexOf('*') || (prefersLongKeys ? key.length - best.length : 0);
    if (at < 0 || lead <= 0 || name.length < key.length - 1) continue;
    if (name.startsWith(key.slice(0, at)) && name.endsWith(key.slice(at + 1))) best = key;
  }
  const at = best.indexOf('*');
  return best ? { entry: table[best], star: name.slice(at, name.length - (best.length - at - 1)) } : null;
}

export const filledIn = (pattern: string, star: string | null): string =>
  star === null ? pattern : pattern.replaceAll('*', () => star);

/** Whether a range of TypeScript versions takes in the newest, which is so where it has no upper end. */
export const takesNewest = (range: string): boolean =>
  range.split('||').some((one) => /^\s*(?:\*|>=?\s*[\w.-]+)\s*$/.test(one));

/** The first result of `load` for the targets in an entry of `exports` or `imports`. Null for one that is barred. */
export function firstTarget(
  entry: unknown,
  conditions: readonly string[],
  load: (target: string) => string | null,
): string | null | undefined {
  if (typeof entry === 'string') return load(entry) ?? undefined;
  if (entry === null) return null;
  const applies = (key: string): boolean =>
    key === 'default' || conditions.includes(key) || (key.startsWith('types@') && takesNewest(key.slice(6)));
  const choices = isRecord(entry) ? Object.entries(entry).flatMap(([key, one]) => (applies(key) ? [one] : [])) : entry;
  for (const choice of Array.isArray(choices) ? choices : []) {
    const found = firstTarget(choice, conditions, load);
    if (found !== undefined) return found;
  }
  return undefined;
}

/** `exports` may be the entry of `.` alone. */
export const exportsTable = (exports: unknown): unknown =>
  isRecord(exports) && Object.keys(exports).some((key) => key.startsWith('.')) ? exports : { '.': exports };
