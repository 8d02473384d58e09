import { Lines } from './lines.js';
import type { Node, Span } from './nodes.js';
import { readComments, readTokens, TOKEN_TYPES, type Comment, type Token } from './tokens.js';
import type { Tree } from './tree.js';

/** Whether the parent's own syntax puts brackets directly round the node, as in `if (node)` and `f(node)`. */
function hasSyntaxBrackets(node: Node): boolean {
  const { parent, role } = node;
  switch (parent?.type) {
    case 'CallExpression':
    case 'NewExpression':
      return role === 'arguments' && parent.arguments.length === 1;
    case 'IfStatement':
    case 'WhileStatement':
    case 'DoWhileStatement':
      return role === 'test';
    case 'SwitchStatement':
      return role === 'discriminant';
    case 'WithStatement':
      return role === 'object';
    case 'ImportExpression':
      return parent.options === null;
    default:
      return false;
  }
}

/** A file's lines, tokens and comments. Each of the three is read on first request. */
export class SourceText extends Lines {
  readonly #tree: Tree;
  #comments: readonly Comment[] | null = null;
  #tokens: readonly number[] | null = null;

  constructor(tree: Tree) {
    super(tree.text);
    this.#tree = tree;
  }

  get comments(): readonly Comment[] {
    return (this.#comments ??= readComments(this.#tree));
  }

  /** The comments that overlap the range. */
  commentsBetween(start: number, end: number): readonly Comment[] {
    const { comments } = this;
    let low = 0;
    let high = comments.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((comments[middle] as Comment).end <= start) low = middle + 1;
      else high = middle;
    }
    while (high < comments.length && (comments[high] as Comment).start < end) high++;
    return comments.slice(low, high);
  }

  /** The comments between the span and the token before it. */
  commentsBefore(span: Span): readonly Comment[] {
    return this.commentsBetween(this.tokenBefore(span)?.end ?? 0, span.start);
  }

  /** The comments between the span and the token after it. */
  commentsAfter(span: Span): readonly Comment[] {
    return this.commentsBetween(span.end, this.tokenAfter(span)?.start ?? this.text.length);
  }

  /** The place of the first token that starts at or after `offset`. */
  #placeAt(offset: number): number {
    const tokens = (this.#tokens ??= readTokens(this.#tree));
    let low = 0;
    let high = tokens.length / 3;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((tokens[middle * 3] as number) < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** Tokens are made anew on each request: compare them by `start`. */
  #token(place: number): Token | null {
    const tokens = this.#tokens as readonly number[];
    if (place < 0 || place * 3 >= tokens.length) return null;
    const start = tokens[place * 3] as number;
    const end = tokens[place * 3 + 1] as number;
    const type = TOKEN_TYPES[tokens[place * 3 + 2] as number] as Token['type'];
    return { type, start, end, value: this.text.slice(start, end) };
  }

  tokenBefore(span: Span): Token | null {
    return this.#token(this.#placeAt(span.start) - 1);
  }

  tokenAfter(span: Span): Token | null {
    return this.#token(this.#placeAt(span.end));
  }

  /** The span must hold a token. */
  firstToken(span: Span): Token {
    return this.#token(this.#placeAt(span.start)) as Token;
  }

  /** The span must hold a token. */
  lastToken(span: Span): Token {
    return this.#token(this.#placeAt(span.end) - 1) as Token;
  }

  tokensIn(span: Span): Token[] {
    const first = this.#placeAt(span.start);
    return Array.from({ length: this.#placeAt(span.end) - first }, (_, i) => this.#token(first + i) as Token);
  }

  /** The range of an expression or type with all the grouping parentheses round it. */
  withParentheses(node: Node): Span {
    let inner: Span = node;
    let outer: Span = node;
    for (;;) {
      const before = this.tokenBefore(outer);
      const after = this.tokenAfter(outer);
      if (before?.type !== 'Punctuator' || before.value !== '(' || after?.value !== ')') break;
      inner = outer;
      outer = { start: before.start, end: after.end };
    }
    if (!hasSyntaxBrackets(node)) return outer;
    // After a trailing comma, the call's own brackets were not among those found.
    return outer.end === node.parent?.end || node.role !== 'arguments' ? inner : outer;
  }

  isParenthesized(node: Node): boolean {
    return this.withParentheses(node).start < node.start;
  }
}
