// Whether a change keeps every comment. A comment may move, and its lines may get other indentation.
import type { SourceFile } from '../../analysis/file/source-file.js';
import type { Edit } from '../../rules/edit.js';
import { readComments } from '../../syntax/tokens.js';
import type { Tree } from '../../syntax/tree.js';
import { commentEnd, spaceEnd } from '../../syntax/trivia.js';

const evenSpaces = (text: string): string =>
  text.replace(/(?<!\s)\s*?[\r\n\u2028\u2029]\s*/g, '\n').replace(/[^\S\n]{2,}|[^\S\n ]/g, ' ');

/** Adds `step` to the count of each comment wherever the text spells it whole, from its opening to its end. */
function countSpellings(text: string, counts: Map<string, number>, step: number): void {
  const lengths = new Set(Array.from(counts.keys(), (comment) => comment.length));
  // Openings that come before an end share it, so a line full of URLs is read once.
  const ends = { '/': 0, '*': 0 };
  for (let at = text.indexOf('/'); at >= 0; at = text.indexOf('/', at + 1)) {
    const second = text[at + 1];
    if (second !== '/' && second !== '*') continue;
    if (ends[second] < at + 4) ends[second] = commentEnd(text, at);
    if (!lengths.has(ends[second] - at)) continue;
    const spelled = text.slice(at, ends[second]);
    const count = counts.get(spelled);
    if (count !== undefined) counts.set(spelled, count + step);
  }
}

/**
 * Whether the replacement spells each comment of its range as often as the old text does. It has no tree yet, so
 * whether they still stand where a comment can is left to `losesComment`.
 */
export function keepsComments(file: SourceFile, { start, end, text }: Edit): boolean {
  const old = file.text;
  if (!old.slice(start, end).includes('/')) return true;
  const comments = file.source.commentsBetween(start, end);
  if (comments.length === 0) return true;
  const from = Math.min(start, comments[0]?.start ?? start);
  // One character more shows whether a line comment at the end would swallow what follows.
  const to = spaceEnd(old, Math.max(end, comments.at(-1)?.end ?? end)) + 1;
  const counts = new Map(comments.map((one) => [evenSpaces(old.slice(one.start, one.end).trimEnd()), 0]));
  countSpellings(evenSpaces(`${old.slice(from, to)}\n`), counts, -1);
  countSpellings(evenSpaces(`${old.slice(from, start)}${text}${old.slice(end, to)}\n`), counts, 1);
  return [...counts.values()].every((count) => count >= 0);
}

const commentsOf = (tree: Tree): string[] =>
  readComments(tree).map(({ start, end }) => evenSpaces(tree.text.slice(start, end).trimEnd()));

export function losesComment(before: Tree, after: Tree): boolean {
  const left = new Map<string, number>();
  for (const comment of commentsOf(after)) left.set(comment, (left.get(comment) ?? 0) + 1);
  return commentsOf(before).some((comment) => {
    const count = left.get(comment) ?? 0;
    left.set(comment, count - 1);
    return count === 0;
  });
}
