import { Lines } from './lines.js';
import type { Node, Span } from './nodes.js';
import { readComments, TokenReader, type Comment, type Token } from './tokens.js';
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

/** A file's lines, tokens and comments. Tokens are made anew on each request: compare them by `start`. */
export class SourceText extends Lines {
  private readonly tree: Tree;
  private knownComments: readonly Comment[] | null = null;

  constructor(tree: Tree) {
    super(tree.text);
    this.tree = tree;
  }

  get comments(): readonly Comment[] {
    return (this.knownComments ??= readComments(this.tree));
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

  tokenBefore({ start }: Span): Token | null {
    const reader = new TokenReader(this.tree, start);
    let before = null;
    for (let token = reader.next(); token && token.start < start; token = reader.next()) before = token;
    return before;
  }

  tokenAfter({ end }: Span): Token | null {
    const reader = new TokenReader(this.tree, end);
    let token = reader.next();
    while (token && token.start < end) token = reader.next();
    return token;
  }

  /** The span must hold a token. */
  firstToken({ start }: Span): Token {
    return this.tokenAfter({ start, end: start }) as Token;
  }

  /** The span must hold a token. */
  lastToken({ end }: Span): Token {
    return this.tokenBefore({ start: end, end }) as Token;
  }

  tokensIn({ start, end }: Span): Token[] {
    const reader = new TokenReader(this.tree, start);
    const tokens: Token[] = [];
    for (let token = reader.next(); token && token.start < end; token = reader.next()) {
      if (token.start >= start) tokens.push(token);
    }
    return tokens;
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
