// From a rule's edits to a fix, and from fixes to new text.
import { enclosingFunction } from '../../analysis/code/ancestors.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import type { Edit } from '../../rules/edit.js';
import type { Fix } from '../../rules/rule.js';
import type { Span } from '../../syntax/nodes.js';
import { keepsComments } from './kept-comments.js';
import type { LintFix, LintMessage } from '../../results/results.js';

export function joinEdits(text: string, edits: readonly Edit[], lineBreaks: (text: string) => string): Edit | null {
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

/** The line break that most of a text's lines end with. */
export function usualLineBreak({ text }: { readonly text: string }): string {
  if (!text.includes('\r')) return '\n';
  const counts = new Map<string, number>();
  for (const [found] of text.matchAll(/\r\n?|\n/g)) counts.set(found, (counts.get(found) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? '\n';
}

const BARE_LINE_FEED = /(?<!\r)\n/g;

/** Gives inserted line breaks the file's form. */
function lineBreaksFor(file: SourceFile, edits: readonly Edit[], usual: string): (text: string) => string {
  const replacesLineFeed = ({ start, end }: Edit): boolean => file.text.slice(start, end).search(BARE_LINE_FEED) >= 0;
  // Where line ends are mixed, a `\n` may be old text that has moved, and is as right there as the usual form.
  if (usual === '\n' || edits.some(replacesLineFeed)) return (text) => text;
  return (text) => text.replace(BARE_LINE_FEED, usual);
}

/** The characters that a fix spans and inserts. It reads no text. */
export function sizeOf(fix: NonNullable<Fix>): number {
  if ('text' in fix) return fix.end - fix.start + fix.text.length;
  let start = Infinity;
  let end = 0;
  let inserted = 0;
  for (const edit of fix) {
    start = Math.min(start, edit.start);
    end = Math.max(end, edit.end);
    inserted += edit.text.length;
  }
  return Math.max(end - start, 0) + inserted;
}

/** Outside an async function, `await <a>…` is read as comparisons whenever its text also parses as such. */
const ambiguousElements = ({ tree, text }: SourceFile): Span[] =>
  tree.all('AwaitExpression').filter((node) => text[node.argument.start] === '<' && !enclosingFunction(node)?.async);

/** One replacement for all the edits; null where there is none, it changes nothing, or it may lose a comment. */
export function makeFix(file: SourceFile, fix: Fix | undefined, lineBreak = file.fact(usualLineBreak)): LintFix | null {
  if (!fix) return null;
  const edits = 'text' in fix ? [fix] : fix;
  const isReady = edits.length === 1 && lineBreak === '\n';
  const edit = isReady ? edits[0] : joinEdits(file.text, edits, lineBreaksFor(file, edits, lineBreak));
  if (!edit || edit.text === file.text.slice(edit.start, edit.end) || !keepsComments(file, edit)) return null;
  for (const { start, end } of file.fact(ambiguousElements)) if (edit.start < end && start < edit.end) return null;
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
