import fs from 'node:fs';
import { Settings } from '#src/analysis/settings.js';
import { SourceFile } from '#src/analysis/source-file.js';
import { createParser } from '#src/engine/loading/parsers.js';
import { distFile } from '#src/package-files.js';
import { dialectOf } from '#src/syntax/parser.js';

export const parser = createParser('compact', new WebAssembly.Module(fs.readFileSync(distFile('parser.wasm'))));

/** A parsed file, as the analyses see it. */
export const sourceFile = (code, filename = 'case.tsx', settings = {}) =>
  new SourceFile(filename, parser.parse(code, dialectOf(filename)), new Settings(settings));
