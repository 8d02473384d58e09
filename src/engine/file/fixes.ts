// From a rule's edits to a fix, and from fixes to new text.
import type { SourceFile } from '../../analysis/source-file.js';
import type { Edit } from '../../rules/edit.js';
import type { Fix } from '../../rules/rule.js';
import type { LintFix, LintMessage } from './results.js';

function joinEdits(text: string, edits: readonly Edit[], lineBreaks: (text: string) => string): Edit | null {
  const [first, ...rest] = edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
  if (!first) return null;
  let { end } = first;
  let joined = lineBreaks(first.text);
  for (const edit of rest) {
    if (edit.start < end) throw new Error('the edits of a fix overlap');
    joined += text.slice(end, edit.start) + lineBreaks(edit.text);
    end = edit.end;
  }
  return { start: first.start, end, text: joined };
}

const squeeze = (text: string): string => text.replace(/\s+/g, '');

function keepsComments(file: SourceFile, { start, end, text }: Edit): boolean {
  if (!file.text.slice(start, end).includes('/')) return true;
  const comments = file.source.commentsBetween(start, end);
  if (comments.length === 0) return true;
  const from = Math.min(start, comments[0]?.start ?? start);
  const to = Math.max(end, comments.at(-1)?.end ?? end);
  const kept = squeeze(file.text.slice(from, start) + text + file.text.slice(end, to));
  let cursor = 0;
  return comments.every(({ value }) => {
    // Most fixes keep the comments in order, so the search goes on from the last one.
    const next = kept.indexOf(squeeze(value), cursor);
    cursor = next < 0 ? kept.indexOf(squeeze(value)) : next;
    return cursor >= 0;
  });
}

/** The line break that most of the file's lines end with. */
function usualLineBreak({ text }: SourceFile): string {
  if (!text.includes('\r')) return '\n';
  const counts = new Map<string, number>();
  for (const [found] of text.matchAll(/\r\n?|\n/g)) counts.set(found, (counts.get(found) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? '\n';
}

/** One replacement for all the edits; null where there is none, it changes nothing, or it would lose a comment. */
export function makeFix(file: SourceFile, fix: Fix | undefined): LintFix | null {
  if (!fix) return null;
  const lineBreaks = (text: string): string =>
    text.includes('\n') && file.fact(usualLineBreak) !== '\n'
      ? text.replace(/(?<!\r)\n/g, file.fact(usualLineBreak))
      : text;
  const edit = joinEdits(file.text, 'text' in fix ? [fix] : fix, lineBreaks);
  if (!edit || edit.text === file.text.slice(edit.start, edit.end) || !keepsComments(file, edit)) return null;
  return { range: [edit.start, edit.end], text: edit.text };
}

/** One pass, as in ESLint: of fixes that overlap or touch, the first is applied and the others wait. */
export function applyFixes(text: string, messages: readonly LintMessage[]): string {
  const fixes = messages.flatMap(({ fix }) => fix ?? []);
  fixes.sort((a, b) => a.range[0] - b.range[0] || a.range[1] - b.range[1]);
  let fixed = '';
  let done = -1;
  for (const { range, text: replacement } of fixes) {
    if (range[0] <= done) continue;
    fixed += text.slice(Math.max(done, 0), range[0]) + replacement;
    done = range[1];
  }
  return fixed + text.slice(Math.max(done, 0));
}
