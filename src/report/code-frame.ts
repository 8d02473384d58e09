import type { Lines } from '../syntax/lines.js';
import type { ReportContext } from './format.js';
import { markedRange, type Place } from './marked-range.js';
import { paint, printable, type Style } from './terminal.js';

const MOST_LINES = 3;
/** Of a longer line, only the part round the finding is shown. */
const MOST_COLUMNS = 140;
const WIDE =
  /[\p{Emoji_Presentation}\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\u3000-\u303f\uff01-\uff60]/gu;

const shown = (text: string): string => printable(text).replaceAll('\t', '  ');

/** How many cells of a terminal the text fills. */
const widthOf = (text: string): number =>
  [
    ...shown(text)
      .replace(/\p{M}|\p{Cf}/gu, '')
      .replace(WIDE, '..'),
  ].length;

/** The part of a line that is shown, from the offset `left` on. */
const excerpt = (whole: string, left: number): string =>
  (left > 0 ? '…' : '') +
  shown(whole.slice(left, left + MOST_COLUMNS)) +
  (left + MOST_COLUMNS < whole.length ? '…' : '');

export interface FrameOptions extends Pick<ReportContext, 'color'> {
  /** Of the underline. */
  readonly style: Style;
  /** Whether the line above and the line below are shown too, where they are not blank. */
  readonly withContext: boolean;
}

/** The first lines of a place, with its range underlined. Empty where the text has no such line. */
export function codeFrame(lines: Lines, place: Place, options: FrameOptions): string {
  if (place.line > lines.lineCount) return '';
  const { line: first, column, endLine, endColumn } = markedRange(lines, place);
  const end = endColumn === 1 && endLine > first ? endLine - 1 : endLine;
  const last = Math.min(end, first + MOST_LINES - 1, lines.lineCount);
  const isContext = (line: number): boolean =>
    options.withContext && line >= 1 && line <= lines.lineCount && /\S/.test(lines.lineText(line));
  const hasBelow = last === end && isContext(last + 1);
  const width = String(hasBelow ? last + 1 : last).length + 2;
  const row = (label: number | '', text: string): string =>
    `${paint(options, 'dim', `${String(label).padStart(width)} │`)} ${text}\n`;
  const contextRow = (line: number): string => row(line, paint(options, 'dim', excerpt(lines.lineText(line), 0)));

  let frame = isContext(first - 1) ? contextRow(first - 1) : '';
  for (let line = first; line <= last; line++) {
    const whole = lines.lineText(line);
    const from = line === first ? column - 1 : whole.length - whole.trimStart().length;
    const to = line === endLine ? endColumn - 1 : whole.length;
    const left = whole.length > MOST_COLUMNS ? Math.max(0, from - MOST_COLUMNS / 4) : 0;
    const marked = whole.slice(from, Math.min(to, left + MOST_COLUMNS));
    const marks = '─'.repeat(Math.max(widthOf(marked), line === first ? 1 : 0));
    const indent = ' '.repeat(Number(left > 0) + widthOf(whole.slice(left, from)));
    frame += row(line, excerpt(whole, left));
    if (marks) frame += row('', indent + paint(options, options.style, marks));
  }
  return hasBelow ? frame + contextRow(last + 1) : frame;
}
