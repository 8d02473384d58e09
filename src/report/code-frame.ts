import type { LintMessage } from '../results/results.js';
import type { Lines } from '../syntax/lines.js';
import type { ReportContext } from './format.js';
import { paint, printable } from './terminal.js';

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

/** The first lines of a finding's range, with the range underlined. */
export function codeFrame(lines: Lines, message: LintMessage, context: Pick<ReportContext, 'color'>): string {
  const { line: first, column, endLine = first, endColumn = column + 1, severity } = message;
  const last = Math.min(
    endColumn === 1 && endLine > first ? endLine - 1 : endLine,
    first + MOST_LINES - 1,
    lines.lineCount,
  );
  const gutter = String(last).length + 2;
  let frame = '';
  for (let line = first; line <= last; line++) {
    const whole = lines.lineText(line);
    const from = line === first ? column - 1 : whole.length - whole.trimStart().length;
    const to = line === endLine ? endColumn - 1 : whole.length;
    const left = whole.length > MOST_COLUMNS ? Math.max(0, from - MOST_COLUMNS / 4) : 0;
    const right = left + MOST_COLUMNS;
    const cut = left > 0 ? '…' : '';
    const text = cut + shown(whole.slice(left, right)) + (right < whole.length ? '…' : '');
    const marks = '─'.repeat(Math.max(widthOf(whole.slice(from, Math.min(to, right))), line === first ? 1 : 0));
    const indent = ' '.repeat(cut.length + widthOf(whole.slice(left, from)));
    frame += `${paint(context, 'dim', `${String(line).padStart(gutter)} │`)} ${text}\n`;
    if (marks)
      frame += `${paint(context, 'dim', `${' '.repeat(gutter)} │`)} ${indent}${paint(context, severity === 2 ? 'red' : 'yellow', marks)}\n`;
  }
  return frame;
}
