import { parserModule } from '#src/engine/run/loading/parser-module.js';
import { CompactParser } from '#src/syntax/compact-parser.js';

export const binding = parserModule();

/** The compact parser alone, with no fallback behind it. */
export const compact = new CompactParser(binding);
