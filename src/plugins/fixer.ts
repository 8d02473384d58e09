// What a rule's `fix` function is given, and what becomes of its result.
import { joinEdits } from '../engine/file/fixes.js';
import type { LintFix } from '../results/results.js';
import type { Located, Range } from './estree/types.js';

interface TextEdit {
  readonly range: Range;
  readonly text: string;
}

const edit = (start: number, end: number, text: string): TextEdit => ({ range: [start, end], text });

const FIXER = Object.freeze({
  insertTextAfter: ({ range }: Located, text: string) => edit(range[1], range[1], text),
  insertTextAfterRange: (range: Range, text: string) => edit(range[1], range[1], text),
  insertTextBefore: ({ range }: Located, text: string) => edit(range[0], range[0], text),
  insertTextBeforeRange: (range: Range, text: string) => edit(range[0], range[0], text),
  replaceText: ({ range }: Located, text: string) => edit(range[0], range[1], text),
  replaceTextRange: (range: Range, text: string) => edit(range[0], range[1], text),
  remove: ({ range }: Located) => edit(range[0], range[1], ''),
  removeRange: (range: Range) => edit(range[0], range[1], ''),
});

export type FixFunction = (fixer: typeof FIXER) => TextEdit | Iterable<TextEdit> | null | undefined;

/** One replacement for all the edits that the function gives; null where it gives none. */
export function fixFrom(source: string, fix: FixFunction | null | undefined): LintFix | null {
  const made = typeof fix === 'function' ? fix(FIXER) : null;
  if (!made) return null;
  const edits = (Symbol.iterator in made ? [...made] : [made]).map(({ range: [start, end], text }) => {
    if (!Number.isInteger(start) || !Number.isInteger(end) || start < 0 || end < start)
      throw new RangeError(`A fix has the range [${start}, ${end}], which is no part of the text.`);
    return { start, end, text: String(text) };
  });
  const joined = joinEdits(source, edits, (text) => text);
  return joined && { range: [joined.start, joined.end], text: joined.text };
}
