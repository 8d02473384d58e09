import type { Tree } from './tree.js';

export const PARSER_NAMES = ['compact', 'core', 'wasm-web'] as const;
export type ParserName = (typeof PARSER_NAMES)[number];

/** `js` takes in JSX and Flow; `ts` has no JSX, where `<T>x` is a cast; `dts` is an ambient declaration file. */
export type Dialect = 'js' | 'ts' | 'tsx' | 'dts';

export interface Parser {
  /**
   * Throws `ParseError` for text that it cannot take, and stays usable afterwards.
   * `text` has no byte-order mark. A caller that holds the same text as valid UTF-8 passes it, to save encoding it.
   */
  parse(text: string, dialect: Dialect, utf8?: Uint8Array): Tree;
}

/** `syntax`: the text is wrong. `limit`: it is too large or too deep. `fault`: the parser itself failed. */
export type ParseFailure = 'syntax' | 'limit' | 'fault';

export class ParseError extends Error {
  /** In UTF-16 units. */
  readonly offset: number;
  readonly failure: ParseFailure;

  constructor(message: string, offset: number, failure: ParseFailure = 'syntax') {
    super(message);
    this.offset = offset;
    this.failure = failure;
  }
}

/** Of two attempts at one text, the one that got further names the likelier fault. The first wins a tie. */
export const furthest = (first: ParseError, second: ParseError): ParseError =>
  second.offset > first.offset ? second : first;

export function dialectOf(filename: string): Dialect {
  if (/\.tsx$/i.test(filename)) return 'tsx';
  if (!/\.[cm]?ts$/i.test(filename)) return 'js';
  return /\.d\.(?:[cm]?|[^./\\]+\.)ts$/i.test(filename) ? 'dts' : 'ts';
}
