// From text and attribute strings to string literals in braces.
import {
  isPortableAttribute,
  leadingPadding,
  renderText,
  trailingPadding,
  type Piece,
  type Value,
} from '../../analysis/layout/rendered-text.js';
import type { JSXText, Literal } from '../../syntax/nodes.js';
import { replace, type Edit } from '../edit.js';
import { rewriteText } from '../layout/text-edits.js';

/** Anything that looks like an entity, known or not. */
export const ENTITY = /(&#?[\da-z]+;)/i;

const UNSEEN = /(?! )[\p{Z}\p{Cf}\p{Cc}]/gu;

const escape = (character: string): string => {
  const hex = (character.codePointAt(0) ?? 0).toString(16);
  return hex.length > 4 ? `\\u{${hex}}` : `\\u${hex.padStart(4, '0')}`;
};

/** `{"value"}`. A character that cannot be seen is escaped, unless the source `raw` has it as it is. */
function inBraces(value: string, raw: string): Value {
  const literal = JSON.stringify(value).replace(UNSEEN, (found) => (raw.includes(found) ? found : escape(found)));
  return { value, code: `{${literal}}` };
}

export function wrapAttribute(literal: Literal): Edit | null {
  const value = String(literal.value);
  return isPortableAttribute(value) ? replace(literal, inBraces(value, literal.raw).code) : null;
}

/** Wraps what stands between the entities of each line, and leaves those and the indentation. */
const roundEntities = (raw: string): Piece[] =>
  raw
    .split(/(&#?[\da-z]+;|(?:\r\n?|\n)[ \t]*)/i)
    .map((part, i) => (i % 2 === 1 || part === '' ? part : inBraces(part, raw)));

/** One string for all the lines, with the padding round them kept. */
const asOneString = (raw: string): Piece[] => [
  leadingPadding(raw),
  inBraces(renderText(raw), raw),
  trailingPadding(raw),
];

export function wrapText(text: JSXText): Edit | null {
  const { raw } = text;
  const keepingEntities = /[\r\n]/.test(raw) && ENTITY.test(raw) ? rewriteText(text, roundEntities(raw)) : null;
  return keepingEntities ?? rewriteText(text, asOneString(raw));
}
