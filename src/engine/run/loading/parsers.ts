import fs from 'node:fs';
import { createRequire } from 'node:module';
import { CompactParser } from '../../../syntax/compact-parser.js';
import { FallbackParser, GuardedParser } from '../../../syntax/parser-policy.js';
import { ParseError, type Parser, type ParserName } from '../../../syntax/parser.js';
import { createWasmWebParser } from '../../../syntax/stock/wasm-web.js';
import { hasFlowPragma } from '../../../syntax/trivia.js';
import { CoreParser } from '../core-process/core-parser.js';

// A thread has at most one of each stock parser, made when a file first needs it.
let wasmWeb: Parser | undefined;
let core: Parser | undefined;

function loadWasmWeb(): Parser {
  const read = (file: string): Buffer<ArrayBuffer> =>
    fs.readFileSync(createRequire(import.meta.url).resolve(`@swc/wasm-web/${file}`));
  return createWasmWebParser(read('wasm.js').toString(), new WebAssembly.Module(read('wasm_bg.wasm')));
}

const lazyWasmWeb: Parser = { parse: (text, dialect) => (wasmWeb ??= loadWasmWeb()).parse(text, dialect) };

const withoutCore: Parser = {
  parse(text, dialect) {
    try {
      return lazyWasmWeb.parse(text, dialect);
    } catch (error) {
      if (!(error instanceof ParseError && error.failure === 'syntax' && hasFlowPragma(text))) throw error;
      throw new ParseError('Flow is parsed by @swc/core, which cannot run on this system.', error.offset, 'fault');
    }
  },
};

const coreParser = (): Parser => (core ??= new CoreParser(() => withoutCore));

/** Only `@swc/core` reads Flow, whichever parser is named. */
export function parserAround(name: ParserName, compact: CompactParser): Parser {
  switch (name) {
    case 'compact':
      return new FallbackParser(compact, coreParser);
    case 'core':
      return new GuardedParser(compact, coreParser());
    case 'wasm-web':
      return new GuardedParser(compact, new FallbackParser(lazyWasmWeb, coreParser));
  }
}

/** `module` is the compiled binding. */
export const createParser = (name: ParserName, module: WebAssembly.Module): Parser =>
  parserAround(name, new CompactParser(module));
