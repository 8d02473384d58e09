// How the parsers stand in for each other.
import { furthest, ParseError, type Dialect, type Parser } from './parser.js';
import { checkElseIfs } from './stock/overflow.js';
import type { Tree } from './tree.js';
import { hasFlowPragma } from './trivia.js';

/** A limit ends the matter, since it holds for every parser. Any other refusal is returned. */
function attempt(parser: Parser, text: string, dialect: Dialect, utf8?: Uint8Array): Tree | ParseError {
  try {
    return parser.parse(text, dialect, utf8);
  } catch (error) {
    if (error instanceof ParseError && error.failure !== 'limit') return error;
    throw error;
  }
}

/** Hands the JavaScript files that `first` refuses, and those with an `@flow` pragma, to a parser that reads Flow. */
export class FallbackParser implements Parser {
  readonly #first: Parser;
  readonly #makeFallback: () => Parser;
  #fallback: Parser | undefined;

  constructor(first: Parser, makeFallback: () => Parser) {
    this.#first = first;
    this.#makeFallback = makeFallback;
  }

  parse(text: string, dialect: Dialect, utf8?: Uint8Array): Tree {
    if (dialect !== 'js') return this.#first.parse(text, dialect, utf8);
    const first = attempt(this.#first, text, dialect, utf8);
    const isFlow = hasFlowPragma(text);
    if (!isFlow && !(first instanceof ParseError)) return first;
    if (first instanceof ParseError) checkElseIfs(text);
    const second = attempt((this.#fallback ??= this.#makeFallback()), text, dialect, utf8);
    if (!(second instanceof ParseError)) return second;
    if (!(first instanceof ParseError)) return first;
    // The first parser's complaint about a Flow file is its first annotation, which would hide any other cause.
    throw isFlow && second.failure === 'fault' ? second : isFlow ? furthest(second, first) : furthest(first, second);
  }
}

/** Holds a stock parser, which has no limits of its own, to those of the compact parser. */
export class GuardedParser implements Parser {
  readonly #guard: Parser;
  readonly #parser: Parser;

  constructor(guard: Parser, parser: Parser) {
    this.#guard = guard;
    this.#parser = parser;
  }

  parse(text: string, dialect: Dialect, utf8?: Uint8Array): Tree {
    const guarded = attempt(this.#guard, text, dialect, utf8);
    if (guarded instanceof ParseError) checkElseIfs(text);
    const outcome = attempt(this.#parser, text, dialect, utf8);
    if (!(outcome instanceof ParseError)) return outcome;
    // SWC can panic while it draws a syntax error, and then the guard still knows the place.
    throw outcome.failure === 'fault' && guarded instanceof ParseError && !hasFlowPragma(text) ? guarded : outcome;
  }
}
