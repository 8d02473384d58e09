// The methods of ESLint's `SourceCode` that find tokens and comments.
import type { SourceFile } from '../../analysis/file/source-file.js';
import { copyComments, copyTokens } from '../estree/tokens.js';
import type { EsToken, Located } from '../estree/types.js';

type Filter = (token: EsToken) => boolean;

interface Choice {
  readonly includeComments?: boolean;
  readonly filter?: Filter | null;
  readonly skip?: number;
  readonly count?: number;
}

/** A number is how many to skip where one token is asked for, and how many to give where a list is. */
type Options = Choice | Filter | number | null | undefined;

const choiceOf = (options: Options, number: 'skip' | 'count'): Choice =>
  typeof options === 'function'
    ? { filter: options }
    : typeof options === 'number'
      ? { [number]: options }
      : (options ?? {});

/** The index of the first token whose start (side 0) or end (side 1) is at or after the offset. */
function firstFrom(tokens: readonly EsToken[], side: 0 | 1, offset: number): number {
  let low = 0;
  for (let high = tokens.length; low < high;) {
    const middle = (low + high) >> 1;
    if ((tokens[middle] as EsToken).range[side] < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The first and the after-last index of the tokens that lie wholly in the range. */
const indexesIn = (tokens: readonly EsToken[], start: number, end: number): [number, number] => [
  firstFrom(tokens, 0, start),
  firstFrom(tokens, 1, end + 1),
];

const FORWARD = 1;
const BACKWARD = -1;

/** Each list is made on first request: most rules ask for no token at all. */
export class TokenStore {
  readonly #file: SourceFile;
  #tokens: EsToken[] | undefined;
  #comments: EsToken[] | undefined;
  #both: EsToken[] | undefined;

  constructor(file: SourceFile) {
    this.#file = file;
  }

  protected get allTokens(): EsToken[] {
    return (this.#tokens ??= copyTokens(this.#file));
  }

  getAllComments(): EsToken[] {
    return (this.#comments ??= copyComments(this.#file));
  }

  get tokensAndComments(): EsToken[] {
    return (this.#both ??= [...this.allTokens, ...this.getAllComments()].sort((a, b) => a.range[0] - b.range[0]));
  }

  /** In source order, whichever end the search starts from. */
  #take(start: number, end: number, step: number, { includeComments, filter }: Choice, most: number): EsToken[] {
    const tokens = includeComments ? this.tokensAndComments : this.allTokens;
    const [from, to] = indexesIn(tokens, start, end);
    const taken: EsToken[] = [];
    for (let i = step === FORWARD ? from : to - 1; i >= from && i < to && taken.length < most; i += step) {
      if (!filter || filter(tokens[i] as EsToken)) taken.push(tokens[i] as EsToken);
    }
    return step === FORWARD ? taken : taken.reverse();
  }

  #one(start: number, end: number, step: number, options: Options): EsToken | null {
    const choice = choiceOf(options, 'skip');
    const wanted = (choice.skip ?? 0) + 1;
    const taken = this.#take(start, end, step, choice, wanted);
    return taken.length < wanted ? null : (taken.at(step === FORWARD ? -1 : 0) as EsToken);
  }

  #many(start: number, end: number, step: number, options: Options): EsToken[] {
    const choice = choiceOf(options, 'count');
    return this.#take(start, end, step, choice, choice.count ?? Infinity);
  }

  /** Here numbers are how many more tokens to give on each side. */
  #padded(start: number, end: number, before: Options, after = 0): EsToken[] {
    if (before && typeof before !== 'number') return this.#many(start, end, FORWARD, before);
    const [from, to] = indexesIn(this.allTokens, start, end);
    return this.allTokens.slice(Math.max(0, from - (before ?? 0)), to + after);
  }

  getTokenByRangeStart(offset: number, options?: Choice): EsToken | null {
    const token = this.#one(offset, Infinity, FORWARD, { includeComments: options?.includeComments });
    return token?.range[0] === offset ? token : null;
  }

  getFirstToken({ range }: Located, options?: Options): EsToken | null {
    return this.#one(range[0], range[1], FORWARD, options);
  }

  getLastToken({ range }: Located, options?: Options): EsToken | null {
    return this.#one(range[0], range[1], BACKWARD, options);
  }

  getTokenBefore({ range }: Located, options?: Options): EsToken | null {
    return this.#one(0, range[0], BACKWARD, options);
  }

  getTokenAfter({ range }: Located, options?: Options): EsToken | null {
    return this.#one(range[1], Infinity, FORWARD, options);
  }

  getFirstTokenBetween(left: Located, right: Located, options?: Options): EsToken | null {
    return this.#one(left.range[1], right.range[0], FORWARD, options);
  }

  getLastTokenBetween(left: Located, right: Located, options?: Options): EsToken | null {
    return this.#one(left.range[1], right.range[0], BACKWARD, options);
  }

  getFirstTokens({ range }: Located, options?: Options): EsToken[] {
    return this.#many(range[0], range[1], FORWARD, options);
  }

  getLastTokens({ range }: Located, options?: Options): EsToken[] {
    return this.#many(range[0], range[1], BACKWARD, options);
  }

  getTokensBefore({ range }: Located, options?: Options): EsToken[] {
    return this.#many(0, range[0], BACKWARD, options);
  }

  getTokensAfter({ range }: Located, options?: Options): EsToken[] {
    return this.#many(range[1], Infinity, FORWARD, options);
  }

  getFirstTokensBetween(left: Located, right: Located, options?: Options): EsToken[] {
    return this.#many(left.range[1], right.range[0], FORWARD, options);
  }

  getLastTokensBetween(left: Located, right: Located, options?: Options): EsToken[] {
    return this.#many(left.range[1], right.range[0], BACKWARD, options);
  }

  getTokens({ range }: Located, before?: Options, after?: number): EsToken[] {
    return this.#padded(range[0], range[1], before, after);
  }

  getTokensBetween(left: Located, right: Located, padding?: Options): EsToken[] {
    return this.#padded(left.range[1], right.range[0], padding, typeof padding === 'number' ? padding : 0);
  }

  #commentsIn(start: number, end: number): EsToken[] {
    const comments = this.getAllComments();
    return comments.slice(...indexesIn(comments, start, end));
  }

  commentsExistBetween(left: Located, right: Located): boolean {
    return this.#commentsIn(left.range[1], right.range[0]).length > 0;
  }

  getCommentsBefore(item: Located): EsToken[] {
    return this.#commentsIn(this.getTokenBefore(item)?.range[1] ?? 0, item.range[0]);
  }

  getCommentsAfter(item: Located): EsToken[] {
    return this.#commentsIn(item.range[1], this.getTokenAfter(item)?.range[0] ?? Infinity);
  }

  getCommentsInside({ range }: Located): EsToken[] {
    return this.#commentsIn(range[0], range[1]);
  }

  /** Whether there is white space outside of the tokens and comments between the two, in either order. */
  isSpaceBetween(one: Located, other: Located): boolean {
    const [left, right] = one.range[0] <= other.range[0] ? [one, other] : [other, one];
    let end = left.range[1];
    for (const { range } of [...this.getTokensBetween(left, right, { includeComments: true }), right]) {
      if (range[0] > end) return true;
      end = range[1];
    }
    return false;
  }

  /** The older form, for which white space in JSX text counts too. */
  isSpaceBetweenTokens(one: Located, other: Located): boolean {
    const between = [...this.getTokensBetween(one, other), ...this.getTokensBetween(other, one)];
    return this.isSpaceBetween(one, other) || between.some(({ type, value }) => type === 'JSXText' && /\s/.test(value));
  }
}
