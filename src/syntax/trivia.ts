// Steps over white space and comments without a parser.

const REST_OF_LINE = /.*/y;
const SPACE = /\s+/y;

export function endOfMatch(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}

export const spaceEnd = (text: string, at: number): number => endOfMatch(SPACE, text, at);

/** Where the comment that starts with the slash at `at` ends; `at` itself where that slash starts none. */
export function commentEnd(text: string, at: number): number {
  if (text[at + 1] === '/') return endOfMatch(REST_OF_LINE, text, at);
  if (text[at + 1] !== '*') return at;
  const close = text.indexOf('*/', at + 2);
  return close < 0 ? text.length : close + 2;
}

export const afterShebang = (text: string): number => (text.startsWith('#!') ? endOfMatch(REST_OF_LINE, text, 0) : 0);

/** The start of the first token at or after `offset`, which must lie between tokens. A shebang counts as a comment. */
export function skipTrivia(text: string, offset: number): number {
  for (let at = offset || afterShebang(text); ;) {
    const token = spaceEnd(text, at);
    at = text[token] === '/' ? commentEnd(text, token) : token;
    if (at === token) return token;
  }
}

/** Whether a comment before the first token says `@flow`. */
export const hasFlowPragma = (text: string): boolean => /@flow(?![\w-])/.test(text.slice(0, skipTrivia(text, 0)));
