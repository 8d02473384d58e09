import { skipTrivia } from '../trivia.js';
import type { Draft } from './draft.js';
import type { Spanned, SwcNode } from './swc-ast.js';

const LINE_END = /[\r\n\u2028\u2029]/;

/** For each UTF-8 offset at which a character starts, its UTF-16 offset. */
function unitsByByte(text: string): Int32Array {
  const units = new Int32Array(text.length * 3 + 1);
  let byte = 0;
  for (let unit = 0; unit < text.length; unit++) {
    const code = text.codePointAt(unit) as number;
    units[byte] = unit;
    // A lone surrogate reaches SWC as U+FFFD, which also takes three bytes.
    byte += code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    if (code >= 0x10000) unit++;
  }
  units[byte] = text.length;
  return units;
}

/** The position of a text's first byte: 1 in @swc/core, while @swc/wasm-web counts on from the last file. */
export function baseOf(program: SwcNode, text: string): number {
  const firstToken = text.startsWith('#!') ? 0 : skipTrivia(text, 0);
  return program.span.start - new TextEncoder().encode(text.slice(0, firstToken)).length;
}

/** The text that is being lowered: turns SWC's positions into offsets, and finds the tokens that SWC does not locate. */
export class Source {
  readonly text: string;
  /** Whether SWC read the text as Flow. */
  readonly flow: boolean;
  /** Lowers a node at once, but not its children, for a caller that needs or changes the result. */
  readonly lower: (node: SwcNode) => Draft;
  readonly #units: Int32Array | null;
  readonly #base: number;

  constructor(text: string, base: number, flow: boolean, lower: (node: SwcNode) => Draft) {
    this.text = text;
    this.flow = flow;
    this.lower = lower;
    this.#units = /[\u0080-\uffff]/.test(text) ? unitsByByte(text) : null;
    this.#base = base;
  }

  offset(position: number): number {
    const byte = position - this.#base;
    return this.#units ? (this.#units[byte] as number) : byte;
  }

  start(node: Spanned): number {
    return this.offset(node.span.start);
  }

  end(node: Spanned): number {
    return this.offset(node.span.end);
  }

  raw(node: Spanned): string {
    return this.text.slice(this.start(node), this.end(node));
  }

  /** The start of the first token at or after `offset`. */
  next(offset: number): number {
    return skipTrivia(this.text, offset);
  }

  /** The end of `token` if it comes next, or else `offset`. */
  past(offset: number, token: string): number {
    const next = this.next(offset);
    return this.text.startsWith(token, next) ? next + token.length : offset;
  }

  /** The start of the first `token`, where only names and punctuation stand before it. */
  find(offset: number, token: string): number {
    let at = this.next(offset);
    while (at < this.text.length && !this.text.startsWith(token, at)) at = this.next(at + 1);
    return at;
  }

  /**
   * The offset of the last character before `offset` that is neither white space nor in a comment.
   * A `//` in a string on an earlier line is taken for a comment.
   */
  previous(offset: number): number {
    const { text } = this;
    let at = offset - 1;
    for (; at > 0; at--) {
      const character = text[at] as string;
      if (LINE_END.test(character)) {
        let lineStart = at;
        while (lineStart > 0 && !LINE_END.test(text[lineStart - 1] as string)) lineStart--;
        const line = text.slice(lineStart, at);
        const comment = line.indexOf('//');
        if (comment >= 0 && !line.includes('*/', comment)) at = lineStart + comment;
      } else if (character === '/' && text[at - 1] === '*') {
        at = text.lastIndexOf('/*', at - 3);
      } else if (!/\s/.test(character)) {
        break;
      }
    }
    return at;
  }
}
