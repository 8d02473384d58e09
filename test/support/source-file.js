import { Settings } from '#src/analysis/file/settings.js';
import { SourceFile } from '#src/analysis/file/source-file.js';
import { parserModule } from '#src/engine/run/loading/parser-module.js';
import { createParser } from '#src/engine/run/loading/parsers.js';
import { dialectOf } from '#src/syntax/parser.js';

export const parser = createParser('compact', parserModule());

/** A parsed file, as the analyses see it. */
export const sourceFile = (code, filename = 'case.tsx', settings = {}) =>
  new SourceFile(filename, parser.parse(code, dialectOf(filename)), new Settings(settings));
