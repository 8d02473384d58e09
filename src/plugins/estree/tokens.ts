// Tokens and comments, with the types that ESLint gives them.
import type { SourceFile } from '../../analysis/file/source-file.js';
import type { Span } from '../../syntax/nodes.js';
import type { Token } from '../../syntax/tokens.js';
import type { Tree } from '../../syntax/tree.js';
import { afterShebang } from '../../syntax/trivia.js';
import { locationOf } from './locations.js';
import type { EsToken } from './types.js';

const KEYWORDS = `break case catch class const continue debugger default delete do else enum export extends finally for
  function if implements import in instanceof interface let new package private protected public return static super
  switch this throw try typeof var void while with yield`;

const RESERVED_WORDS = new Map<string, string>([
  ...KEYWORDS.split(/\s+/).map((word) => [word, 'Keyword'] as const),
  ['true', 'Boolean'],
  ['false', 'Boolean'],
  ['null', 'Null'],
]);

export function regexParts(raw: string): NonNullable<EsToken['regex']> {
  const slash = raw.lastIndexOf('/');
  return { pattern: raw.slice(1, slash), flags: raw.slice(slash + 1) };
}

function wordType(tree: Tree, { start, value }: Token): string {
  if (value[0] === '#') return 'PrivateIdentifier';
  if (/^\d/.test(value)) return 'Numeric';
  const node = tree.nodeAt(start);
  if (node.type === 'JSXIdentifier') return node.type;
  // A reserved word is a name in `a.default`, but not in `new.target`.
  const isName = node.type === 'Identifier' && node.role !== 'meta';
  return (isName ? undefined : RESERVED_WORDS.get(value)) ?? 'Identifier';
}

function tokenType(tree: Tree, token: Token): string {
  if (token.type === 'Word') return wordType(tree, token);
  if (token.type !== 'Literal') return token.type;
  if (token.value[0] === '/') return 'RegularExpression';
  if (token.value[0] !== '"' && token.value[0] !== "'") return 'Numeric';
  return tree.nodeAt(token.start).parent?.type === 'JSXAttribute' ? 'JSXText' : 'String';
}

const tokenOf = ({ source }: SourceFile, span: Span, type: string, value: string): EsToken => ({
  type,
  value,
  range: [span.start, span.end],
  loc: locationOf(source, span),
});

export const copyTokens = (file: SourceFile): EsToken[] =>
  file.source.tokensIn({ start: 0, end: file.text.length }).map((token) => {
    const type = tokenType(file.tree, token);
    const copy = tokenOf(file, token, type, type === 'PrivateIdentifier' ? token.value.slice(1) : token.value);
    return type === 'RegularExpression' ? { ...copy, regex: regexParts(token.value) } : copy;
  });

export function copyComments(file: SourceFile): EsToken[] {
  const comments = file.source.comments.map((comment) => tokenOf(file, comment, comment.type, comment.value));
  const end = afterShebang(file.text);
  return end > 0 ? [tokenOf(file, { start: 0, end }, 'Shebang', file.text.slice(2, end)), ...comments] : comments;
}
