import compactUrl from '../../../crates-bindings/parser.wasm?url';
import { CompactParser } from '../../../src/syntax/compact-parser.js';
import { GuardedParser } from '../../../src/syntax/parser-policy.js';
import { ParseError, type Parser } from '../../../src/syntax/parser.js';
import { hasFlowPragma } from '../../../src/syntax/trivia.js';
import type { State } from '../state.js';

/** Not `compileStreaming`, which needs the host to know the media type of WebAssembly. */
async function compile(url: string): Promise<WebAssembly.Module> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`the server answered with ${response.status}`);
  return WebAssembly.compile(await response.arrayBuffer());
}

const explainingFlow = (parser: Parser): Parser => ({
  parse(text, dialect) {
    try {
      return parser.parse(text, dialect);
    } catch (error) {
      if (!(error instanceof ParseError && dialect === 'js' && hasFlowPragma(text))) throw error;
      throw new ParseError(
        'Flow needs @swc/core, which does not run in a browser. The command reads it.',
        error.offset,
        'limit',
      );
    }
  },
});

const loaded = new Map<State['parser'], Parser>();

async function load(name: State['parser']): Promise<Parser> {
  if (name === 'compact') return new CompactParser(await compile(compactUrl));
  const { loadWasmWeb } = await import('./wasm-web.js');
  return new GuardedParser(await parserNamed('compact'), await loadWasmWeb(compile));
}

/** Loads the parser on its first use, and again after a failure. */
export async function parserNamed(name: State['parser']): Promise<Parser> {
  let parser = loaded.get(name);
  if (!parser) loaded.set(name, (parser = explainingFlow(await load(name))));
  return parser;
}
