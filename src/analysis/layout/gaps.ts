// The white space and comments between tokens, read on the spot: layout rules ask about nearly every tag, and this
// spares them reading tokens. Offsets must lie between tokens, so never inside JSX text or a string.
import type { Span } from '../../syntax/nodes.js';
import { commentEnd } from '../../syntax/trivia.js';
import type { SourceFile } from '../file/source-file.js';

const SPACE = /\s/;

function isSpaceAt(text: string, at: number): boolean {
  const unit = text.charCodeAt(at);
  return unit === 32 || (unit >= 9 && unit <= 13) || (unit > 127 && SPACE.test(text.charAt(at)));
}

const isLineBreak = (unit: number): boolean => unit === 10 || unit === 13 || unit === 0x2028 || unit === 0x2029;

export const isEmpty = ({ start, end }: Span): boolean => start === end;

/** Whether a gap holds a line break. For a node, `spansLines` is quicker. */
export function hasLineBreak({ text }: SourceFile, { start, end }: Span): boolean {
  for (let at = start; at < end; at++) if (isLineBreak(text.charCodeAt(at))) return true;
  return false;
}

export const spansLines = ({ source }: SourceFile, { start, end }: Span): boolean => !source.sameLine(start, end);

/** The white space from `start` to the next token or comment. */
export function spaceAfter({ text }: SourceFile, start: number): Span {
  let end = start;
  while (isSpaceAt(text, end)) end++;
  return { start, end };
}

/** The comment that the white space ends; only a line break or a slash can end one. */
function commentBehind(file: SourceFile, space: Span): Span | undefined {
  if (file.text[space.start - 1] !== '/' && !hasLineBreak(file, space)) return undefined;
  return file.source.commentsBetween(space.start - 1, space.start)[0];
}

function blankBefore({ text }: SourceFile, end: number): Span {
  let start = end;
  while (isSpaceAt(text, start - 1)) start--;
  return { start, end };
}

/** The white space from the last token or comment to `end`. A line comment keeps the spaces that end it. */
export function spaceBefore(file: SourceFile, end: number): Span {
  const blank = blankBefore(file, end);
  const comment = isEmpty(blank) ? undefined : commentBehind(file, blank);
  return comment ? { start: comment.end, end } : blank;
}

/** Whether the white space opens with the line break that ends a line comment. */
export function endsLineComment(file: SourceFile, space: Span): boolean {
  const comment = commentBehind(file, space);
  return comment !== undefined && file.text.startsWith('//', comment.start);
}

/** All from `start` to the next token. */
export function gapAfter(file: SourceFile, start: number): Span {
  const { text } = file;
  let { end } = spaceAfter(file, start);
  while (text[end] === '/' && (text[end + 1] === '*' || text[end + 1] === '/')) {
    ({ end } = spaceAfter(file, commentEnd(text, end)));
  }
  return { start, end };
}

/** All from the last token to `end`. */
export function gapBefore(file: SourceFile, end: number): Span {
  let blank = blankBefore(file, end);
  for (let comment = commentBehind(file, blank); comment; comment = commentBehind(file, blank)) {
    blank = blankBefore(file, comment.start);
  }
  return { start: blank.start, end };
}

/** Whether the gap holds no comment. */
export const isBlank = (file: SourceFile, gap: Span): boolean => spaceAfter(file, gap.start).end >= gap.end;

/** The runs of white space round the gap's comments, empty ones too. */
export function spacesIn(file: SourceFile, gap: Span): Span[] {
  if (isBlank(file, gap)) return [gap];
  const comments = file.source.commentsBetween(gap.start, gap.end);
  const starts = [gap.start, ...comments.map(({ end }) => end)];
  return starts.map((start, i) => ({ start, end: comments[i]?.start ?? gap.end }));
}

/** Whether the gap holds white space outside its comments. */
export const hasSpace = (file: SourceFile, gap: Span): boolean => !isEmpty(gap) && !spacesIn(file, gap).every(isEmpty);

/** The spaces and tabs before `end`, where nothing else is before it on its line. This may be asked of JSX text. */
export function indentBefore({ text }: SourceFile, end: number): Span | null {
  let start = end;
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
  // Not U+2028 or U+2029: in JSX text, Babel renders the spaces after them.
  return text[start - 1] === '\n' || text[start - 1] === '\r' ? { start, end } : null;
}

/** Whether the token at `offset` is the first of its line, comments aside, and not the first of the file. */
export function startsLine(file: SourceFile, offset: number): boolean {
  const gap = gapBefore(file, offset);
  return gap.start > 0 && hasLineBreak(file, gap);
}
