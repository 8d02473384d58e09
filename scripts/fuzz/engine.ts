// The parsers and linters that all cases share.
import { FileLinter } from '../../src/engine/file/file-linter.js';
import { parserModule } from '../../src/engine/run/loading/parser-module.js';
import { createParser } from '../../src/engine/run/loading/parsers.js';
import { CompactParser } from '../../src/syntax/compact-parser.js';
import { dialectOf, ParseError, type Parser } from '../../src/syntax/parser.js';
import type { Tree } from '../../src/syntax/tree.js';

export const parser = createParser('compact', parserModule());
/** Without the detour that each refusal of `parser` makes through another process. */
export const compactAlone = new CompactParser(parserModule());
export const stockParsers = (['core', 'wasm-web'] as const).map(
  (name) => [name, createParser(name, parserModule())] as const,
);

export const linter = new FileLinter(parser, { reportUnusedDirectives: true });
export const plainLinter = new FileLinter(parser, { reportUnusedDirectives: true, shortcuts: false });

export function attempt(one: Parser, text: string, filename: string): Tree | ParseError {
  try {
    return one.parse(text, dialectOf(filename));
  } catch (error) {
    if (error instanceof ParseError) return error;
    throw error;
  }
}
