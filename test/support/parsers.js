import fs from 'node:fs';
import { createParser } from '#src/engine/run/loading/parsers.js';
import { distFile } from '#src/runtime/package-files.js';
import { PARSER_NAMES } from '#src/syntax/parser.js';

const module = new WebAssembly.Module(fs.readFileSync(distFile('parser.wasm')));

/** The three parsers by name, as the engine makes them. */
export const parsers = Object.fromEntries(PARSER_NAMES.map((name) => [name, createParser(name, module)]));

/** What a parser throws for a text, as a plain object; null where it takes the text. */
export function refusalOf(parser, text, dialect = 'js') {
  try {
    parser.parse(text, dialect);
    return null;
  } catch ({ failure, offset, message }) {
    return { failure, offset, message };
  }
}
