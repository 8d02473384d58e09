import { checkSize } from '../limits.js';
import { furthest, ParseError, type Dialect, type Parser } from '../parser.js';
import { Tree } from '../tree.js';
import { hasFlowPragma } from '../trivia.js';
import { readDiagnostic } from './diagnostics.js';
import { lower } from './lower.js';
import { maskBeforehand, maskExportAt, maskFlowAt, maskSpacedSlashes } from './masks.js';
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
const FLOW: SwcOptions = { ...COMMON, syntax: 'flow', jsx: true, all: true, enums: true };
const TS: SwcOptions = { ...COMMON, syntax: 'typescript' };
const TSX: SwcOptions = { ...TS, tsx: true };

/** Each mask costs one more parse. */
const MAX_MASKS = 100;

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
    const shown = maskBeforehand(text, dialect);
    let refusal: ParseError | undefined;
    for (const options of this.#grammars(text, dialect)) {
      const program = this.#read(shown, options);
      if (!(program instanceof ParseError))
        return new Tree(text, lower(program, text, shown, options.syntax === 'flow'));
      refusal = refusal ? furthest(refusal, program) : program;
    }
    throw refusal as ParseError;
  }

  /** The pragma decides what `f<T>(x)` means. Without it, Flow is tried on what is not JavaScript. */
  #grammars(text: string, dialect: Dialect): SwcOptions[] {
    if (dialect !== 'js') return [dialect === 'tsx' ? TSX : TS];
    if (!this.#hasFlow) return [JS];
    // With component syntax, these two words no longer work as ordinary names everywhere.
    const flow = /\b(?:component|hook)\b/.test(text) ? [{ ...FLOW, components: true }, FLOW] : [FLOW];
    return hasFlowPragma(text) ? [...flow, JS] : [JS, ...flow];
  }

  /** Parses in one grammar, and gets around those of its refusals that are known to be wrong. */
  #read(text: string, options: SwcOptions, masks = 0): SwcNode | ParseError {
    const parsed = this.#attempt(text, options);
    if (!(parsed instanceof ParseError)) return parsed;
    const outcome = this.#pinpoint(parsed, text, options);
    // Only JavaScript has an option for a `return` at the top level; the other grammars allow it in CommonJS.
    if (text.startsWith('return', outcome.offset) && options.isModule !== 'commonjs') {
      const script = this.#read(text, { ...options, isModule: 'commonjs' }, masks);
      return script instanceof ParseError ? furthest(outcome, script) : script;
    }
    const masked =
      (options.syntax === 'flow' && masks < MAX_MASKS && maskFlowAt(text, outcome.offset)) ||
      (options.syntax !== 'typescript' && maskSpacedSlashes(text));
    if (!masked) return outcome;
    const retried = this.#read(masked, options, masks + 1);
    return retried instanceof ParseError ? furthest(outcome, retried) : retried;
  }

  #pinpoint(error: ParseError, text: string, options: SwcOptions): ParseError {
    const masked = options.syntax !== 'ecmascript' && maskExportAt(text, error.offset);
    const closer = masked && this.#attempt(masked, options);
    return closer instanceof ParseError ? furthest(error, closer) : error;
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
