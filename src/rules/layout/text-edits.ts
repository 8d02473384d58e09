// Edits among an element's children. Each is null where it would change what is rendered.
//
// Fixes that do not touch are applied in one pass, and two that are safe alone can be unsafe together: unwrapping
// `{'a'}` or `{'b'}` on neighbouring lines changes nothing, but unwrapping both adds a space. So a fix covers all the
// text that its check has read, and any other fix of that text waits for the next pass.
import { mustStayOneString, rendersAlike, type Piece, type Value } from '../../analysis/layout/rendered-text.js';
import { textAfter, textBefore } from '../../analysis/layout/tags.js';
import type { JSXText, Node } from '../../syntax/nodes.js';
import { insertAfter, insertBefore, replace, type Edit } from '../edit.js';

/** Replaces the text with other pieces. */
export function rewriteText(text: JSXText, pieces: readonly Piece[]): Edit | null {
  if (!rendersAlike([text.raw], pieces)) return null;
  const children = pieces.filter((piece) => typeof piece !== 'string' || piece.trim() !== '');
  if (children.length > 1 && mustStayOneString(text)) return null;
  return replace(text, pieces.map((piece) => (typeof piece === 'string' ? piece : piece.code)).join(''));
}

const spacesValue = (count: number): Value => ({ value: ' '.repeat(count), code: `{'${' '.repeat(count)}'}` });

/** A line break that stands for that many spaces. */
export const lineBreakWith = (spaces: number): Piece[] => (spaces > 0 ? ['\n', spacesValue(spaces), '\n'] : ['\n']);

export const leadingSpaces = (raw: string): number => raw.search(/[^ ]|$/);

export function trailingSpaces(raw: string): number {
  let count = 0;
  while (raw[raw.length - count - 1] === ' ') count++;
  return count;
}

/** Moves a child or a closing tag, which is not the first on its line, to a new line. */
export function breakBeforeChild(child: Node, indent = ''): Edit | null {
  const text = textBefore(child);
  if (!text) return insertBefore(child, `\n${indent}`);
  return rewriteText(text, [text.raw, ...lineBreakWith(trailingSpaces(text.raw)), indent]);
}

/** Moves what follows a child on its line to a new line. */
export function breakAfterChild(child: Node): Edit | null {
  const text = textAfter(child);
  if (!text) return insertAfter(child, '\n');
  return rewriteText(text, [...lineBreakWith(leadingSpaces(text.raw)), text.raw]);
}

/**
 * For a fix that turns a child into text, which then runs together with the text on both sides. Gives the edits that
 * cover that text, or null where `after` does not render there as `before` does.
 */
export function mergeWithNeighbours(child: Node, before: readonly Piece[], after: readonly Piece[]): Edit[] | null {
  const left = textBefore(child);
  const right = textAfter(child);
  const inPlace = (pieces: readonly Piece[]): Piece[] => [left?.raw ?? '', ...pieces, right?.raw ?? ''];
  if (!rendersAlike(inPlace(before), inPlace(after))) return null;
  return [insertBefore(left ?? child, ''), insertAfter(right ?? child, '')];
}
