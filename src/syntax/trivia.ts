// Steps over white space and comments without a parser.

const LINE_END = /[\n\r\u2028\u2029]|$/g;
const SPACE = /\s*/y;

function matchEnd(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : offset;
}

/** The start of the first token at or after `offset`, which must lie between tokens. A shebang counts as a comment. */
export function skipTrivia(text: string, offset: number): number {
  let at = offset === 0 && text.startsWith('#!') ? matchEnd(LINE_END, text, 0) : offset;
  for (;;) {
    at = matchEnd(SPACE, text, at);
    if (text.startsWith('//', at) || text.startsWith('<!--', at)) {
      at = matchEnd(LINE_END, text, at);
    } else if (text.startsWith('/*', at)) {
      const close = text.indexOf('*/', at + 2);
      at = close < 0 ? text.length : close + 2;
    } else {
      return at;
    }
  }
}

/** Whether a comment before the first token says `@flow`. */
export const hasFlowPragma = (text: string): boolean => /@flow(?![\w-])/.test(text.slice(0, skipTrivia(text, 0)));
