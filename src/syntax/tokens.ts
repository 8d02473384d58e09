// Tokens and comments are read from the text, with the tree marking the parts that only a parser can delimit.
import { ENUM_FLAGS, KIND } from './codes.generated.js';
import { HEADER_WORDS, RECORD_WORDS } from './layout.js';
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

/** The indexes of the nodes that are one token whatever they hold, in source order. */
function opaqueNodes(tree: Tree): number[] {
  const found: number[] = [];
  for (let index = 0; index < tree.count; index++) {
    const head = tree.words[HEADER_WORDS + index * RECORD_WORDS] as number;
    const kind = head & 255;
    const flags = head >>> 16;
    if (
      kind === KIND.JSXText ||
      kind === KIND.JSXIdentifier ||
      kind === KIND.TemplateElement ||
      (kind === KIND.Literal && (flags === STRING || flags === NUMBER || flags === REGEX))
    ) {
      found.push(index);
    }
  }
  return found;
}

export function readComments(tree: Tree): Comment[] {
  const { text } = tree;
  const comments: Comment[] = [];
  const opaque = opaqueNodes(tree);
  let next = 0;
  for (let at = text.indexOf('/', afterShebang(text)); at >= 0;) {
    while (next < opaque.length && tree.endAt(opaque[next] as number) <= at) next++;
    const inside = next < opaque.length && tree.startAt(opaque[next] as number) <= at;
    const end = inside ? tree.endAt(opaque[next] as number) : commentEnd(text, at);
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

export const TOKEN_TYPES: readonly Token['type'][] = ['Word', 'Punctuator', 'Literal', 'Template', 'JSXText'];
const OPAQUE_TYPES: Readonly<Record<number, number>> = {
  [KIND.JSXIdentifier]: 0,
  [KIND.Literal]: 2,
  [KIND.TemplateElement]: 3,
  [KIND.JSXText]: 4,
};

function triviaEnd(text: string, at: number): number {
  const unit = text.charCodeAt(at);
  if (unit === 32 || (unit >= 9 && unit <= 13)) return at + 1;
  if (unit === 47) return commentEnd(text, at);
  return unit > 127 ? spaceEnd(text, at) : at;
}

/** Three numbers per token: start, end, and its type's place in `TOKEN_TYPES`. */
export function readTokens(tree: Tree): number[] {
  const { text } = tree;
  const tokens: number[] = [];
  const opaque = opaqueNodes(tree);
  let next = 0;
  for (let at = afterShebang(text); at < text.length;) {
    const node = next < opaque.length ? (opaque[next] as number) : -1;
    if (node >= 0 && tree.startAt(node) <= at) {
      next++;
      if (tree.startAt(node) < at) continue;
      tokens.push(at, (at = tree.endAt(node)), OPAQUE_TYPES[tree.kindAt(node)] as number);
      continue;
    }
    const skipped = triviaEnd(text, at);
    const word = skipped > at ? at : wordEnd(text, at);
    if (skipped > at) at = skipped;
    else if (word > at) tokens.push(at, (at = word), 0);
    else tokens.push(at, (at = punctuatorEnd(tree, at)), 1);
  }
  return tokens;
}
