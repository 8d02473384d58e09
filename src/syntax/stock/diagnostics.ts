// The stock packages give a syntax error only as a drawn code frame, in ASCII or, on a terminal, in colour:
//
//     x Expected ';', '}' or <eof>
//      ,-[2:1]
//    1 | let a;
//    2 | a b
//      : | ^
//      : `-- This is the expression part of an expression statement
//      `----
import { ParseError } from '../parser.js';

// eslint-disable-next-line no-control-regex -- colours are control sequences
const COLOUR = /\u001b\[[\d;]*m/g;
const HEADLINE = /^\s*[x×] (.+)/;
const CODE_ROW = /^ *(\d+) [|│] /;
const MARK_ROW = /^ +[:·] /;
const NOTE = /[a-z]/;
const LAST_ROW = /^ +(`-|╰─)/;
const SEVERAL_LINES = /^(,->|╭─▶)/;
const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}\p{Cc}]/u;
const DOUBLE_WIDTH =
  /[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}]/u;
const TAB_STOP = 4;

/** The frame counts only line feeds. */
function startOfLine(text: string, line: number): number {
  let start = 0;
  for (let passed = 1; passed < line; passed++) start = text.indexOf('\n', start) + 1 || text.length;
  return start;
}

/** Of a line that is too wide to draw, @swc/core shows the part around the error. */
function startOfExcerpt(text: string, lineStart: number, shown: string): number {
  const lineEnd = text.indexOf('\n', lineStart) + 1 || text.length;
  if (shown.length >= lineEnd - lineStart - '\r\n'.length) return lineStart;
  // A tab is shown as spaces.
  const pattern = shown.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&').replace(/ +/g, '[ \\t]+');
  return lineStart + Math.max(0, text.slice(lineStart, lineEnd).search(pattern));
}

function widthOf(character: string, column: number): number {
  if (character === '\t') return TAB_STOP - (column % TAB_STOP);
  if (character >= ' ' && character <= '~') return 1;
  return ZERO_WIDTH.test(character) ? 0 : DOUBLE_WIDTH.test(character) ? 2 : 1;
}

function offsetOfColumn(text: string, lineStart: number, wanted: number): number {
  let offset = lineStart;
  for (let column = 0; column < wanted && offset < text.length && text[offset] !== '\n';) {
    const character = String.fromCodePoint(text.codePointAt(offset) as number);
    column += widthOf(character, column);
    offset += character.length;
  }
  return offset;
}

/** The error's own underline is the one without the stem that leads to a note. */
function markedColumn(marks: string): number {
  const underlines = [...marks.matchAll(/[\^─]*[|┬][\^─]*|[\^─▲]+/g)];
  return (underlines.find(([underline]) => !/[|┬]/.test(underline)) ?? underlines[0])?.index ?? 0;
}

function offsetIn(rows: readonly string[], text: string): number {
  let line = 1;
  let noted: number | undefined;
  let spread: number | undefined;
  for (const [index, row] of rows.entries()) {
    const code = CODE_ROW.exec(row);
    if (!code) continue;
    line = Number(code[1]);
    const lineStart = startOfLine(text, line);
    if (SEVERAL_LINES.test(row.slice(code[0].length))) spread ??= lineStart + text.slice(lineStart).search(/\S|$/);
    const below = rows[index + 1] ?? '';
    if (!MARK_ROW.test(below) || NOTE.test(below)) continue;
    // A span of several lines is drawn in a margin of four columns, which every row then has.
    const margin = rows.some((each) => SEVERAL_LINES.test(each.replace(CODE_ROW, ''))) ? 4 : 0;
    const marks = below.slice(code[0].length + margin);
    const offset = offsetOfColumn(
      text,
      startOfExcerpt(text, lineStart, row.slice(code[0].length + margin)),
      markedColumn(marks),
    );
    if (/(^| )[\^─▲]+( |$)/.test(marks)) return offset;
    noted ??= offset;
  }
  // An error at the end of the file has no mark at all.
  return spread ?? noted ?? text.length;
}

/** The first error that a stock package reports, or null where what it threw is no syntax error. */
export function readDiagnostic(thrown: unknown, text: string): ParseError | null {
  const rows = String(thrown instanceof Error ? thrown.message : thrown)
    .replace(COLOUR, '')
    .trimStart()
    .split('\n');
  const message = HEADLINE.exec(rows[0] ?? '')?.[1];
  if (!message) return null;
  const last = rows.findIndex((row) => LAST_ROW.test(row));
  return new ParseError(message.trim(), offsetIn(rows.slice(1, last < 0 ? undefined : last), text));
}
