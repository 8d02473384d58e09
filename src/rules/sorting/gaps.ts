// What lies between two items of a list, and which item each comment there belongs to.
import type { SourceFile } from '../../analysis/file/source-file.js';
import type { Comment } from '../../syntax/tokens.js';

/**
 * A gap reads: comments that end the earlier item, the separator, comments that trail the earlier item on its line,
 * comments that lead the later item. Each offset is where that part ends, but for `leadStart`.
 */
export interface Gap {
  readonly itemEnd: number;
  readonly separatorEnd: number;
  readonly trailEnd: number;
  readonly leadStart: number;
  /** Whether the trailing comments end with a line comment. */
  readonly trailEndsLine: boolean;
  /** Whether a line break follows the trailing comments. */
  readonly breaks: boolean;
  /** Whether a line break follows any of the leading comments, or is in one. */
  readonly leadHasLines: boolean;
}

export type GapPlace = 'opening' | 'between' | 'closing';

const LINE_BREAK = /[\r\n\u2028\u2029]/;

/** A comment that turns rules off or on for whatever follows it. */
const OPENS_REGION = /^\s*(?:eslint|fastreact)-(?:disable|enable)(?!-)/;

function separatorIn(text: string, start: number, end: number, comments: readonly Comment[]): number {
  let from = start;
  for (const next of [...comments, { start: end, end }]) {
    const found = text.slice(from, next.start).search(/[,;]/);
    if (found >= 0) return from + found;
    from = next.end;
  }
  return -1;
}

const ONLY_SPACE = /^[ \t\r\n]*$/;

/** Null where a comment could belong to either side, or cannot move. */
export function readGap(file: SourceFile, start: number, end: number, place: GapPlace): Gap | null {
  const { text } = file;
  const between = text.slice(start, end);
  if (ONLY_SPACE.test(between)) {
    const breaks = LINE_BREAK.test(between);
    return {
      itemEnd: start,
      separatorEnd: start,
      trailEnd: start,
      leadStart: end,
      trailEndsLine: false,
      breaks,
      leadHasLines: false,
    };
  }
  const spansLines = (from: number, to: number): boolean => LINE_BREAK.test(text.slice(from, to));
  const comments = between.includes('/') ? file.source.commentsBetween(start, end) : [];
  if (comments.some(({ value }) => OPENS_REGION.test(value))) return null;
  const separator = separatorIn(text, start, end, comments);
  const inner = comments.filter((comment) => comment.end <= separator);
  if (inner.at(-1)?.type === 'Line') return null;
  const separatorEnd = separator < 0 ? start : separator + 1;
  const outer = comments.slice(inner.length);
  const ownLine = outer.findIndex((comment, i) => spansLines(outer[i - 1]?.end ?? separatorEnd, comment.start));
  let trail = ownLine < 0 ? outer : outer.slice(0, ownLine);
  if (place !== 'closing' && trail.length > 0 && ownLine < 0 && !spansLines((trail.at(-1) as Comment).end, end)) {
    if (place === 'between' && separator < 0) return null;
    trail = [];
  }
  const lead = outer[trail.length];
  if (lead && place === 'closing') return null;
  const trailEnd = trail.at(-1)?.end ?? separatorEnd;
  const leadStart = lead?.start ?? end;
  return {
    itemEnd: inner.at(-1)?.end ?? start,
    separatorEnd,
    trailEnd,
    leadStart,
    trailEndsLine: trail.at(-1)?.type === 'Line',
    breaks: spansLines(trailEnd, leadStart),
    leadHasLines: spansLines(leadStart, end),
  };
}
