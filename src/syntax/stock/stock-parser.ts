import { checkSize } from '../limits.js';
import { furthest, ParseError, type Dialect, type Parser } from '../parser.js';
import { Tree } from '../tree.js';
import { hasFlowPragma } from '../trivia.js';
import { readDiagnostic } from './diagnostics.js';
import { lower } from './lower.js';
import type { SwcNode } from './swc-ast.js';

export interface SwcOptions {
  readonly syntax: 'ecmascript' | 'flow' | 'typescript';
  readonly [option: string]: unknown;
}

/** The `parseSync` of `@swc/core` or `@swc/wasm-web`. */
export type ParseSync = (text: string, options: SwcOptions) => unknown;

const COMMON = { target: 'esnext', isModule: 'unknown', decorators: true };
const JS: SwcOptions = {
  ...COMMON,
  syntax: 'ecmascript',
  jsx: true,
  allowReturnOutsideFunction: true,
  allowSuperOutsideMethod: true,
  autoAccessors: true,
  decoratorsBeforeExport: true,
  explicitResourceManagement: true,
  exportDefaultFrom: true,
};
const FLOW: SwcOptions = { ...COMMON, syntax: 'flow', jsx: true, all: true, enums: true, components: true };
const TS: SwcOptions = { ...COMMON, syntax: 'typescript' };
const TSX: SwcOptions = { ...TS, tsx: true };

/** The packages cannot be told that a file is ambient, and so want a value for each `const`. */
const hideBareConstants = (text: string): string =>
  text.replace(/(?<=^[ \t]*|\bexport +)const(?= +[$\p{ID_Continue}]+ *[:;])/gmu, 'var  ');

/** Parses with a stock SWC package, and lowers its JSON to the compact tree. */
export class StockParser implements Parser {
  readonly #parseSync: ParseSync;
  readonly #hasFlow: boolean;

  /** `@swc/core` is built with Flow, and `@swc/wasm-web` without. */
  constructor(parseSync: ParseSync, { flow }: { readonly flow: boolean }) {
    this.#parseSync = parseSync;
    this.#hasFlow = flow;
  }

  parse(text: string, dialect: Dialect): Tree {
    checkSize(text);
    const shown = dialect === 'dts' ? hideBareConstants(text) : text;
    let refusal: ParseError | undefined;
    for (const options of this.#grammars(text, dialect)) {
      let program = this.#attempt(shown, options);
      // Only JavaScript has an option for a `return` at the top level; the others allow it in CommonJS.
      if (program instanceof ParseError && text.startsWith('return', program.offset)) {
        const script = this.#attempt(shown, { ...options, isModule: 'commonjs' });
        program = script instanceof ParseError ? furthest(program, script) : script;
      }
      if (!(program instanceof ParseError)) return new Tree(text, lower(program, text, options === FLOW));
      refusal = refusal ? furthest(refusal, program) : program;
    }
    throw refusal as ParseError;
  }

  /** The pragma decides what `f<T>(x)` means. Without it, Flow is tried on what is not JavaScript. */
  #grammars(text: string, dialect: Dialect): SwcOptions[] {
    if (dialect !== 'js') return [dialect === 'tsx' ? TSX : TS];
    if (!this.#hasFlow) return [JS];
    return hasFlowPragma(text) ? [FLOW, JS] : [JS, FLOW];
  }

  #attempt(text: string, options: SwcOptions): SwcNode | ParseError {
    try {
      return this.#parseSync(text, options) as SwcNode;
    } catch (thrown) {
      if (thrown instanceof ParseError) throw thrown;
      const error = readDiagnostic(thrown, text);
      if (error) return error;
      const [cause] = String(thrown instanceof Error ? thrown.message : thrown)
        .trim()
        .split('\n');
      throw new ParseError(`SWC failed on this file: ${cause}`, 0, 'fault');
    }
  }
}
