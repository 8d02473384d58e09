// The relaxed notation of `--rule` and of `/* eslint … */` comments: JSON whose quotes and outer braces are optional.
import { UsageError } from './usage-error.js';

const TOKEN = /\s*(?:([[\]{},:])|"((?:[^"\\]|\\.)*)"|'((?:[^'\\]|\\.)*)'|([^\s[\]{},:"']+)|(\S))/g;
const KEYWORDS = new Map<string, unknown>([
  ['true', true],
  ['false', false],
  ['null', null],
]);
const DEEPEST = 50;

type Token = { readonly sign: string } | { readonly value: unknown };

function unquote(body: string): string {
  try {
    return JSON.parse(
      `"${body.replace(/\\.|"/g, (part) => (part === '"' ? '\\"' : part === "\\'" ? "'" : part))}"`,
    ) as string;
  } catch {
    // A pattern such as "\d" keeps its backslash.
    return body;
  }
}

function tokenize(text: string): Token[] {
  return [...text.trimEnd().matchAll(TOKEN)].map(([, sign, double, single, word, stray]): Token => {
    if (stray !== undefined) throw new UsageError(`A ${stray} is never closed.`);
    if (sign !== undefined) return { sign };
    if (word === undefined) return { value: unquote(double ?? single ?? '') };
    return { value: KEYWORDS.has(word) ? KEYWORDS.get(word) : /^-?\d+(\.\d+)?$/.test(word) ? Number(word) : word };
  });
}

/** Reads `a: 1, b: [x, { c: y }]` as an object with no prototype. */
export function parseLooseObject(text: string): Record<string, unknown> {
  const tokens = tokenize(text).reverse();
  const take = (sign: string): boolean => {
    const next = tokens.at(-1);
    return next !== undefined && 'sign' in next && next.sign === sign && tokens.pop() !== undefined;
  };
  const scalar = (): unknown => {
    const next = tokens.pop();
    if (next && 'value' in next) return next.value;
    throw new UsageError(next ? `A "${next.sign}" is where a value should be.` : 'The text ends too early.');
  };
  const members = (ended: () => boolean, depth: number): Record<string, unknown> => {
    const object = Object.create(null) as Record<string, unknown>;
    while (!ended()) {
      const key = String(scalar());
      if (!take(':')) throw new UsageError(`A ":" is missing after "${key}".`);
      object[key] = value(depth);
      take(',');
    }
    return object;
  };
  const value = (depth: number): unknown => {
    if (depth > DEEPEST) throw new UsageError('The brackets are nested too deeply.');
    if (take('{')) return members(() => take('}'), depth + 1);
    if (!take('[')) return scalar();
    const items: unknown[] = [];
    while (!take(']')) {
      items.push(value(depth + 1));
      take(',');
    }
    return items;
  };
  const object = take('{') ? members(() => take('}'), 0) : members(() => tokens.length === 0, 0);
  if (tokens.length > 0) throw new UsageError('Text follows the closing brace.');
  return object;
}
