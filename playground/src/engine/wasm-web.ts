// A chunk of its own, so that only those who choose this parser download it.
import script from '@swc/wasm-web/wasm.js?raw';
import moduleUrl from '@swc/wasm-web/wasm_bg.wasm?url';
import type { Parser } from '../../../src/syntax/parser.js';
import { createWasmWebParser } from '../../../src/syntax/stock/wasm-web.js';

export const loadWasmWeb = async (compile: (url: string) => Promise<WebAssembly.Module>): Promise<Parser> =>
  createWasmWebParser(script, await compile(moduleUrl));
