// What a frame underlines. It goes by the text, since a report from the cache or from `merge` has no tree.
import type { LintMessage } from '../results/results.js';
import type { Lines } from '../syntax/lines.js';

export type Place = Pick<LintMessage, 'line' | 'column' | 'endLine' | 'endColumn'>;

/** An element on one line is long from this many characters on. */
const LONG_ELEMENT = 60;
/** A frame shows no more than this of a range. */
const MOST_SCANNED = 1000;
const TAG_TOKEN = /"[^"\n]*"|'[^'\n]*'|=>|[{}<>]/g;

/** The length of the opening tag that the code starts with; null where it does not end within the code. */
function openingTagLength(code: string): number | null {
  let braces = 0;
  // Type arguments have angle brackets too.
  let angles = 0;
  for (const { 0: token, index } of code.matchAll(TAG_TOKEN)) {
    if (token === '{') braces++;
    else if (token === '}') braces--;
    else if (braces === 0 && token === '<') angles++;
    else if (braces === 0 && token === '>' && --angles === 0) return index + 1;
  }
  return null;
}

/** The place itself, or only its opening tag where it is a long element. */
export function markedRange(lines: Lines, place: Place): Required<Place> {
  const { line, column, endLine = line, endColumn = column + 1 } = place;
  const start = lines.lineStart(line) + column - 1;
  const end = lines.lineStart(endLine) + endColumn - 1;
  const { text } = lines;
  const isLongElement = text[start] === '<' && text[end - 1] === '>' && (endLine > line || end - start >= LONG_ELEMENT);
  const length = isLongElement ? openingTagLength(text.slice(start, Math.min(end, start + MOST_SCANNED))) : null;
  if (length === null) return { line, column, endLine, endColumn };
  return { line, column, endLine: lines.line(start + length), endColumn: lines.column(start + length) + 1 };
}
