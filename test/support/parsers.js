import { parserModule } from '#src/engine/run/loading/parser-module.js';
import { createParser } from '#src/engine/run/loading/parsers.js';
import { PARSER_NAMES } from '#src/syntax/parser.js';

/** The three parsers by name, as the engine makes them. */
export const parsers = Object.fromEntries(PARSER_NAMES.map((name) => [name, createParser(name, parserModule())]));

/** What a parser throws for a text, as a plain object; null where it takes the text. */
export function refusalOf(parser, text, dialect = 'js') {
  try {
    parser.parse(text, dialect);
    return null;
  } catch ({ failure, offset, message }) {
    return { failure, offset, message };
  }
}
