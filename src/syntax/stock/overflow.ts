import { MAX_DEPTH, tooDeep } from '../limits.js';
import type { ParseError } from '../parser.js';

/** More brackets than real code opens at once, and fewer than fill any stack. */
const MANY_BRACKETS = 200;

/**
 * The refusal of a text that ran a stock parser out of stack. That leaves no position, so this guesses one without
 * reading tokens: where many brackets are open, or else the start of the longest stretch without a semicolon.
 */
export function overflowIn(text: string): ParseError {
  let [open, stretchStart, longest, longestStart] = [0, 0, 0, 0];
  for (let at = 0; at < text.length; at++) {
    const character = text[at] as string;
    if ('([{'.includes(character) && ++open > MANY_BRACKETS) return tooDeep(at);
    if (')]}'.includes(character) && open > 0) open--;
    if (character === ';') stretchStart = at + 1;
    else if (at - stretchStart > longest) [longest, longestStart] = [at - stretchStart, stretchStart];
  }
  return tooDeep(longestStart + text.slice(longestStart).search(/\S|$/));
}

/** Far past the limit, since words in strings count too. SWC refuses a shorter chain quickly. */
const LONGEST_CHAIN = 4 * MAX_DEPTH;

/** SWC grows its stack for `else if`, and then takes quadratic time. This finds such a chain without reading tokens. */
export function checkElseIfs(text: string): void {
  const outer: number[] = [];
  let links = 0;
  for (const { 0: found, index } of text.matchAll(/[{}]|\b(?:else\s+)?if\b/g)) {
    if (found === '{') outer.push(links);
    else if (found === '}') links = outer.pop() ?? 0;
    else if (found === 'if') links = 0;
    else if (++links > LONGEST_CHAIN) throw tooDeep(index);
  }
}
