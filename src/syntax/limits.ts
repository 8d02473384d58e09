// The limits on what is parsed. They are the same for every parser; docs/internals/parsers.md gives their reasons.
import { ParseError } from './parser.js';

/** In UTF-16 units of text. A file with no more bytes than this is always within the limit. */
export const MAX_FILE_SIZE = 32 * 1024 * 1024;

/**
 * The most nodes on a path from the program to a leaf. A recursive analysis may use about 300 bytes of stack for each,
 * two or three plain calls, and still fit in the 984 kB of Node's main thread.
 *
 * Only a chain gets that deep: a node in the role `left`, `object`, `callee` or `alternate` counts 1. Any other node
 * and a pair of parentheses count 3, because they cost the parser that much more stack.
 */
export const MAX_DEPTH = 3000;

export const tooLarge = (): ParseError =>
  new ParseError(`The file is too large: the limit is ${MAX_FILE_SIZE / 1024 / 1024} MB.`, 0, 'limit');

export const tooDeep = (offset: number): ParseError =>
  new ParseError('The code is nested too deeply.', offset, 'limit');

export function checkSize(text: string): void {
  if (text.length > MAX_FILE_SIZE) throw tooLarge();
}
