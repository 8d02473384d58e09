// Changes to source text. Most go by the tree, so that the result often parses and reaches the rules.
import { rules } from '../../src/rules/index.generated.js';
import type { Node, Span } from '../../src/syntax/nodes.js';
import { ParseError } from '../../src/syntax/parser.js';
import { SourceText } from '../../src/syntax/source-text.js';
import type { Tree } from '../../src/syntax/tree.js';
import { NAMES, optionsFor } from './configs.js';
import { attempt, compactAlone, parser } from './engine.js';
import type { Random } from './random.js';
import { SAMPLES, type Sample } from './samples.js';

const TRIVIA = [
  ' ',
  '  ',
  '\t',
  '\n',
  '\n\n  ',
  '\u00a0',
  '/**/',
  '/* a */',
  '/* a\n b */',
  '//\n',
  '// a\n',
  ' // é😀\n',
];
const NOISE = [
  ...'{}[]()<>/\\"\'`,;:.?!=&|*#@$\0\r\u2028\ufeff\ud83d😀é',
  '=>',
  '...',
  '&amp;',
  '&#10;',
  '${',
  '<>',
  '</>',
  '/*',
];
const WRAPPINGS = [
  '(_)',
  '(\n_\n)',
  '_!',
  '(_ as any)',
  '(a && _)',
  '(a ? _ : null)',
  '(a, _)',
  '[_]',
  '(() => _)',
  'memo(_)',
  '_?.a',
  '<>{_}</>',
  'await _',
];

/** Nodes of one sort can mostly stand in for each other. */
function sortOf({ type, role }: Node): string {
  if (role === 'children' || role === 'attributes' || role === 'properties' || role === 'params') return role;
  if (/Statement$|Declaration$/.test(type)) return 'statement';
  if (/^(?:Method|Property)Definition$/.test(type)) return 'member';
  if (/^TS.*(?:Type|Keyword|TypeReference|TypeLiteral)$/.test(type)) return 'type';
  const isValue = /Expression$|^(?:JSXElement|JSXFragment|Identifier|Literal|TemplateLiteral)$/.test(type);
  return isValue && !['id', 'key', 'property'].includes(role) ? 'expression' : type;
}

const nodesOf = (tree: Tree): Node[] => Array.from({ length: tree.count }, (_, index) => tree.node(index));

/** The text of every node of the samples, by sort. */
const PARTS = new Map<string, string[]>();
for (const { text, filename } of SAMPLES) {
  const tree = attempt(compactAlone, text, filename);
  for (const node of tree instanceof ParseError ? [] : nodesOf(tree)) {
    if (!PARTS.get(sortOf(node))?.push(node.raw)) PARTS.set(sortOf(node), [node.raw]);
  }
}

export function directive(random: Random): string {
  const rule = random.pick(rules);
  const tool = random.pick(['eslint', 'fastreact']);
  const names = random.pick(['', rule.name, `${rule.name}, ${random.pick(NAMES)} -- why`]);
  return random.pick([
    `/* ${tool}-${random.pick(['disable', 'enable', 'disable-line', 'disable-next-line'])} ${names} */`,
    `// ${tool}-disable-next-line ${names}\n`,
    `/* ${tool} ${rule.name}: ${JSON.stringify([random.below(3), ...optionsFor(rule, random)])} */`,
    `/* global ${random.pick(NAMES)}, ${random.pick(NAMES)}: off */`,
    `/** @jsx ${random.pick(NAMES)} */`,
  ]);
}

const put = (text: string, { start, end }: Span, part: string): string => text.slice(0, start) + part + text.slice(end);

/** Damage that knows no syntax. */
export function scramble(text: string, random: Random): string {
  const start = random.below(text.length + 1);
  const from = random.below(text.length + 1);
  const part = random.pick(['', random.pick(NOISE), random.pick(NOISE), text.slice(from, from + random.below(12))]);
  return put(text, { start, end: random.oneIn(20) ? text.length : start + random.below(3) }, part);
}

function inGap(tree: Tree, random: Random, fill: (gap: string) => string): string {
  const tokens = new SourceText(tree).tokensIn({ start: 0, end: tree.text.length });
  const at = random.below(tokens.length + 1);
  const gap = { start: tokens[at - 1]?.end ?? 0, end: tokens[at]?.start ?? tree.text.length };
  return put(tree.text, gap, fill(tree.text.slice(gap.start, gap.end)));
}

function atNode(tree: Tree, random: Random, fits: (node: Node) => boolean, make: (node: Node) => string): string {
  const nodes = nodesOf(tree).filter(fits);
  const node = random.pick(nodes) as Node | undefined;
  return node ? put(tree.text, node, make(node)) : tree.text;
}

const any = (): boolean => true;
const isName = ({ type }: Node): boolean => type === 'Identifier' || type === 'JSXIdentifier';
const isListed = (node: Node): boolean => /children|attributes|properties|statement|member/.test(sortOf(node));
const partLike = (node: Node, random: Random): string => random.pick(PARTS.get(sortOf(node)) ?? ['']);

const MUTATIONS: readonly ((tree: Tree, random: Random) => string)[] = [
  (tree, random) => inGap(tree, random, (gap) => gap + random.pick(TRIVIA)),
  (tree, random) => inGap(tree, random, () => random.pick(['', ...TRIVIA])),
  (tree, random) => inGap(tree, random, (gap) => gap + directive(random)),
  (tree, random) => atNode(tree, random, any, (node) => partLike(node, random)),
  (tree, random) => atNode(tree, random, any, () => ''),
  (tree, random) =>
    atNode(tree, random, isListed, (node) => {
      const separator = node.role === 'properties' ? ', ' : random.pick([' ', '\n']);
      return node.raw + separator + random.pick([node.raw, partLike(node, random)]);
    }),
  (tree, random) =>
    atNode(
      tree,
      random,
      (node) => sortOf(node) === 'expression',
      (node) => random.pick(WRAPPINGS).replace('_', () => node.raw),
    ),
  // Another name of the same file makes aliases and cycles.
  (tree, random) => atNode(tree, random, isName, () => random.pick(nodesOf(tree).filter(isName)).raw),
  (tree, random) => {
    const name = random.pick(tree.text.match(/\w+/g) ?? ['a']);
    return tree.text.replace(new RegExp(`\\b${name}\\b`, 'g'), random.pick(NAMES));
  },
  // A name that is spelled with an escape passes no text gate.
  (tree, random) =>
    atNode(
      tree,
      random,
      ({ type }) => type === 'Identifier',
      ({ raw }) => `\\u${raw.charCodeAt(0).toString(16).padStart(4, '0')}${raw.slice(1)}`,
    ),
  (tree, random) => `${tree.text}\n${random.pick(SAMPLES).text}`,
  (tree, random) => scramble(tree.text, random),
];

/** A few changes in a row. One that breaks the syntax is mostly taken back, and else is the last. */
export function mutate({ text, filename }: Sample, random: Random): string {
  const reader = attempt(compactAlone, text, filename) instanceof ParseError ? parser : compactAlone;
  let tree = attempt(reader, text, filename);
  if (tree instanceof ParseError) return scramble(text, random);
  for (let left = 1 + random.below(10); left > 0; left--) {
    const changed = random.pick(MUTATIONS)(tree, random);
    const next = attempt(reader, changed, filename);
    if (!(next instanceof ParseError)) tree = next;
    else if (random.oneIn(20)) return changed;
  }
  return tree.text;
}
