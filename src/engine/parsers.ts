import { CompactParser } from '../syntax/compact-parser.js';
import type { Parser, ParserName } from '../syntax/parser.js';

export const createParser = (_name: ParserName, module: WebAssembly.Module): Parser => new CompactParser(module);
