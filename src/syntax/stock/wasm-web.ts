// `@swc/wasm-web` is written for one instance that lives for ever: it keeps every text that it has parsed, is left
// unusable by a trap, and prints its panics. Its script is therefore run afresh, as a function, for each instance.
import { ParseError } from '../parser.js';
import { overflowIn } from './overflow.js';
import { StockParser, type ParseSync, type SwcOptions } from './stock-parser.js';

interface Glue {
  initSync(options: { module: WebAssembly.Module }): unknown;
  readonly parseSync: ParseSync;
}

type MakeGlue = (console: { error(message: string): void }) => Glue;

/** An instance is replaced when it holds this much text. */
const KEPT_TEXT = 32 * 1024 * 1024;

function compileGlue(script: string): MakeGlue {
  const body = script
    .replace(/^export (default |\{).*$/gm, '')
    .replace(/^export /gm, '')
    .replaceAll('import.meta.url', 'undefined');
  return new Function('console', `'use strict';\n${body}\nreturn { initSync, parseSync };`) as MakeGlue;
}

class Instances {
  readonly #makeGlue: MakeGlue;
  readonly #module: WebAssembly.Module;
  #glue: Glue | null = null;
  #kept = 0;
  #panic: string | null = null;

  constructor(script: string, module: WebAssembly.Module) {
    this.#makeGlue = compileGlue(script);
    this.#module = module;
  }

  parseSync(text: string, options: SwcOptions): unknown {
    const glue = this.#glue && this.#kept < KEPT_TEXT ? this.#glue : this.#instantiate();
    this.#kept += text.length;
    try {
      return glue.parseSync(text, options);
    } catch (thrown) {
      // A syntax error is thrown as a string.
      if (typeof thrown === 'string') throw thrown;
      this.#glue = null;
      if (this.#panic !== null) throw new ParseError(`SWC failed on this file: ${this.#panic}`, 0, 'fault');
      // The engine's stack runs out, or the module's own, which lies at the start of its memory.
      throw /call stack|recursion|out of bounds/i.test(String(thrown)) ? overflowIn(text) : thrown;
    }
  }

  #instantiate(): Glue {
    this.#kept = 0;
    this.#panic = null;
    // A panic's first line names a place in SWC, and its second the cause.
    const glue = this.#makeGlue({ error: (message) => (this.#panic = message.split('\n')[1] ?? message) });
    glue.initSync({ module: this.#module });
    return (this.#glue = glue);
  }
}

/** Takes the text of the package's `wasm.js` and its compiled `wasm_bg.wasm`. */
export function createWasmWebParser(script: string, module: WebAssembly.Module): StockParser {
  const instances = new Instances(script, module);
  return new StockParser((text, options) => instances.parseSync(text, options), { flow: false });
}
