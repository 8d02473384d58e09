// Tokens and comments are read from the text, with the tree marking the parts that only a parser can delimit.
import { ENUM_FLAGS, KIND } from './codes.generated.js';
import type { Span } from './nodes.js';
import type { Tree } from './tree.js';
import { afterShebang, commentEnd, endOfMatch, spaceEnd } from './trivia.js';

export interface Comment extends Span {
  readonly type: 'Line' | 'Block';
  /** The text between the delimiters. */
  readonly value: string;
}

export interface Token extends Span {
  /** `Word` is a name, keyword or number. `Literal` is a string, regular expression or signed or fractional number. */
  readonly type: 'Word' | 'Punctuator' | 'Literal' | 'Template' | 'JSXText';
  readonly value: string;
}

const STRING = ENUM_FLAGS['Literal.kind'].string;
const NUMBER = ENUM_FLAGS['Literal.kind'].number;
const REGEX = ENUM_FLAGS['Literal.kind'].regex;

const WORD = /#?(?:[$\p{ID_Continue}]|\u200c|\u200d|\\u\{[\da-fA-F]+\}|\\u)+/uy;
const PUNCTUATOR = /\.\.\.|=>|[=!]==?|\?\.(?!\d)|\+\+|--|(?:\*\*|&&|\|\||\?\?|<<|>>>?|[-+*/%&|^<>])=?|[^]/y;

/** Whether the record is one token, whatever it holds. */
function isOpaque(tree: Tree, index: number): boolean {
  const kind = tree.kindAt(index);
  if (kind !== KIND.Literal)
    return kind === KIND.JSXText || kind === KIND.JSXIdentifier || kind === KIND.TemplateElement;
  const flags = tree.flagsAt(index);
  return flags === STRING || flags === NUMBER || flags === REGEX;
}

/** Passes over the leaves that end by `offset`, from `index` on. Unlike their parents, leaves are always in order. */
function leafAfter(tree: Tree, index: number, offset: number): number {
  let leaf = index;
  while (leaf < tree.count && (tree.afterAt(leaf) !== leaf + 1 || tree.endAt(leaf) <= offset)) leaf++;
  return leaf;
}

const isInOpaque = (tree: Tree, leaf: number, offset: number): boolean =>
  leaf < tree.count && tree.startAt(leaf) <= offset && isOpaque(tree, leaf);

export function readComments(tree: Tree): Comment[] {
  const { text } = tree;
  const comments: Comment[] = [];
  for (let at = text.indexOf('/', afterShebang(text)), leaf = 0; at >= 0;) {
    leaf = leafAfter(tree, leaf, at);
    const inside = isInOpaque(tree, leaf, at);
    const end = inside ? tree.endAt(leaf) : commentEnd(text, at);
    if (!inside && end > at) {
      const type = text[at + 1] === '/' ? 'Line' : 'Block';
      comments.push({ type, start: at, end, value: text.slice(at + 2, type === 'Line' ? end : end - 2) });
    }
    at = text.indexOf('/', Math.max(end, at + 1));
  }
  return comments;
}

function punctuatorEnd(tree: Tree, at: number): number {
  const end = endOfMatch(PUNCTUATOR, tree.text, at);
  if (end === at + 1 || !'<>'.includes(tree.text[at] as string)) return end;
  // `>>` and `>=` are two tokens where the first closes type arguments or a tag.
  const { type } = tree.nodeAt(at);
  return type === 'BinaryExpression' || type === 'AssignmentExpression' ? end : at + 1;
}

const isAsciiWord = (unit: number): boolean =>
  (unit >= 97 && unit <= 122) || (unit >= 65 && unit <= 90) || (unit >= 48 && unit <= 57) || unit === 95 || unit === 36;

function wordEnd(text: string, at: number): number {
  let end = at;
  while (isAsciiWord(text.charCodeAt(end))) end++;
  const unit = text.charCodeAt(end);
  return unit > 127 || unit === 92 || (unit === 35 && end === at) ? endOfMatch(WORD, text, at) : end;
}

const OPAQUE_TYPES: Readonly<Record<number, Token['type']>> = {
  [KIND.JSXIdentifier]: 'Word',
  [KIND.Literal]: 'Literal',
  [KIND.TemplateElement]: 'Template',
  [KIND.JSXText]: 'JSXText',
};

function triviaEnd(text: string, at: number): number {
  const unit = text.charCodeAt(at);
  if (unit === 32 || (unit >= 9 && unit <= 13)) return at + 1;
  if (unit === 47) return commentEnd(text, at);
  return unit > 127 ? spaceEnd(text, at) : at;
}

/** A record that starts before `offset`, and is the last such but round a decorator; else the program. */
function recordBefore(tree: Tree, offset: number): number {
  let low = 0;
  for (let high = tree.count - 1; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (tree.startAt(middle) < offset) low = middle;
    else high = middle - 1;
  }
  // These hold no token: a hole, a type that Flow leaves out, an empty expression.
  while (low > 0 && (tree.startAt(low) === tree.endAt(low) || tree.kindAt(low) === KIND.JSXEmptyExpression)) low--;
  return low;
}

/** Reads tokens in order, from the start of a nearby node on. So a rule that asks for a few never reads them all. */
export class TokenReader {
  readonly #tree: Tree;
  #at: number;
  #leaf: number;

  /** The tokens start with one before `offset`, where there is any. */
  constructor(tree: Tree, offset: number) {
    this.#tree = tree;
    this.#leaf = recordBefore(tree, offset);
    this.#at = this.#leaf === 0 ? afterShebang(tree.text) : tree.startAt(this.#leaf);
  }

  next(): Token | null {
    const tree = this.#tree;
    const { text } = tree;
    for (let start = this.#at; start < text.length;) {
      const leaf = (this.#leaf = leafAfter(tree, this.#leaf, start));
      if (isInOpaque(tree, leaf, start))
        return this.#token(OPAQUE_TYPES[tree.kindAt(leaf)] as Token['type'], start, tree.endAt(leaf));
      const skipped = triviaEnd(text, start);
      if (skipped === start) {
        const end = wordEnd(text, start);
        return end > start
          ? this.#token('Word', start, end)
          : this.#token('Punctuator', start, punctuatorEnd(tree, start));
      }
      start = skipped;
    }
    return null;
  }

  #token(type: Token['type'], start: number, end: number): Token {
    this.#at = end;
    return { type, start, end, value: this.#tree.text.slice(start, end) };
  }
}
