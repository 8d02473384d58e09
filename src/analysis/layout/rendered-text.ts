// What JSX text renders as. Compilers agree on words, spaces and line breaks, but not on the rest:
//
//                                        Babel            TypeScript     esbuild          SWC
//   a tab inside a line                  becomes a space  stays          stays            stays
//   U+00A0 and such at a line's edge     stay             are trimmed    most are trimmed stay
//   U+2028 and U+2029                    stay             break a line   break a line     break a line
//   `&#32;` at a line's edge             is trimmed       stays          stays            stays
//   `&#10;`                              breaks a line    stays          stays            breaks a line
//
// A fix may rewrite text only where the result stays the same under each of them.
import { decodeEntities } from '../../syntax/escapes.js';
import type { JSXText, Node } from '../../syntax/nodes.js';

/** A child that is not text: its string value, and the code that writes it. */
export interface Value {
  readonly value: string;
  readonly code: string;
}

/** Part of a run of children. A string is text as it is written, and joins the strings next to it. */
export type Piece = string | Value;

/** A fragment's tag: it renders nothing, but the text on each side is trimmed by itself. */
export const FRAGMENT_TAG: Value = { value: '', code: '' };

/** Children whose value does not matter, because a fix leaves them alone. */
export const OPAQUE: Value = { value: '\0', code: '' };

const LINE_BREAK_ENTITY = /&#(?:0*(?:10|13|823[23])|x0*(?:[aAdD]|202[89]));/g;
const PADDING = /^[ \t]*[\r\n][ \t\r\n]*$/;

/** Trims each line where it meets a line break, and drops the lines that are then empty. */
function trimmedLines(lines: readonly string[], space: RegExp): string[] {
  const kept: string[] = [];
  lines.forEach((line, i) => {
    let start = 0;
    let end = line.length;
    if (i > 0) while (start < end && space.test(line.charAt(start))) start++;
    if (i < lines.length - 1) while (end > start && space.test(line.charAt(end - 1))) end--;
    if (start < end) kept.push(line.slice(start, end));
  });
  return kept;
}

function renderAsBabel(raw: string): string {
  const lines = decodeEntities(raw)
    .replaceAll('\t', ' ')
    .split(/[\r\n]/);
  return trimmedLines(lines, / /).join(' ');
}

const renderTrimming =
  (space: RegExp) =>
  (raw: string): string =>
    decodeEntities(trimmedLines(raw.split(/[\r\n\u2028\u2029]/), space).join(' '));

/** The string that the text stands for, as TypeScript reads it. */
export const renderText = renderTrimming(/[\s\u0085\u200b]/);

const renderAsEsbuild = renderTrimming(/\s/);
const renderTrimmingAscii = renderTrimming(/[ \t]/);
const renderAsSwc = (raw: string): string => renderTrimmingAscii(raw.replace(LINE_BREAK_ENTITY, '\n'));

const COMPILERS = [renderText, renderAsBabel, renderAsEsbuild, renderAsSwc];

function renderPieces(pieces: readonly Piece[], render: (raw: string) => string): string {
  let rendered = '';
  let text = '';
  for (const piece of pieces) {
    if (typeof piece === 'string') text += piece;
    else [rendered, text] = [rendered + render(text) + piece.value, ''];
  }
  return rendered + render(text);
}

/** Printable ASCII without entities, and line feeds. */
const isUndisputed = (piece: Piece): boolean => typeof piece !== 'string' || !/[^\n -%'-~]/.test(piece);

/** Whether two runs of children render the same, whatever the compiler. */
export function rendersAlike(before: readonly Piece[], after: readonly Piece[]): boolean {
  const isAlike = (render: (raw: string) => string): boolean =>
    renderPieces(before, render) === renderPieces(after, render);
  return before.every(isUndisputed) && after.every(isUndisputed) ? isAlike(renderText) : COMPILERS.every(isAlike);
}

/** Whether the child is text that every compiler drops: spaces and tabs with a line break among them. */
export const isPadding = (child: Node): boolean => child.type === 'JSXText' && PADDING.test(child.raw);

/** The padding that opens the text; empty where the text starts on its first line. */
export function leadingPadding(raw: string): string {
  const blank = raw.slice(0, raw.search(/[^ \t\r\n]|$/));
  return /[\r\n]/.test(blank) ? blank : '';
}

/** The padding that closes the text; empty where the text runs on to its last line. */
export function trailingPadding(raw: string): string {
  let start = raw.length;
  while (start > 0 && ' \t\r\n'.includes(raw.charAt(start - 1))) start--;
  return /[\r\n]/.test(raw.slice(start)) ? raw.slice(start) : '';
}

/** Whether compilers agree on the value of an attribute string. Some fold its line breaks and tabs into spaces. */
export const isPortableAttribute = (value: string): boolean => !/[\t\r\n\u2028\u2029]/.test(value);

/** Elements whose child React takes as one string: given a list, it warns or throws. */
const SINGLE_STRING_TAGS = new Set(['title', 'textarea', 'style', 'script']);

/** Whether the text must not be split into several children. */
export function mustStayOneString({ parent }: JSXText): boolean {
  return parent.type === 'JSXElement' && SINGLE_STRING_TAGS.has(parent.openingElement.name.raw);
}
