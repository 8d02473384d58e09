import fs from 'node:fs';
import { distFile } from '#src/runtime/package-files.js';
import { CompactParser } from '#src/syntax/compact-parser.js';

export const binding = new WebAssembly.Module(fs.readFileSync(distFile('parser.wasm')));

/** The compact parser alone, with no fallback behind it. */
export const compact = new CompactParser(binding);
