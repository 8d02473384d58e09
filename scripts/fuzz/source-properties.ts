// What must hold of any source text. Each check throws where it does not.
import assert from 'node:assert/strict';
import type { FileConfig } from '../../src/config/config.js';
import type { LintMessage } from '../../src/results/results.js';
import { ParseError } from '../../src/syntax/parser.js';
import { Lines } from '../../src/syntax/lines.js';
import { SourceText } from '../../src/syntax/source-text.js';
import type { Tree } from '../../src/syntax/tree.js';
import { attempt, linter, parser, plainLinter, stockParsers } from './engine.js';
import type { Random } from './random.js';

export interface Case {
  readonly filename: string;
  readonly text: string;
  readonly config: FileConfig;
}

/** A case tries this many of its fixes and suggestions one by one. */
const SINGLE_FIXES = 12;

/** The differences that docs/internals/parsers.md lists, each by the nodes that differ and by the text that it needs. */
const KNOWN_DIFFERENCES: readonly (readonly [nodes: RegExp, text: RegExp])[] = [
  [/^.*\b(?:abstract|readonly|public|protected|private|override|declare|accessor)"\n/, /\n/],
  [/\bawait\b/, /^(?![^]*\b(?:import|export)\b)/],
  [/^CallExpression.*\nCallExpression/, /@\s*\(/],
  [/^(?:TSInstantiation|Chain)Expression.*\n(?:TSInstantiation|Chain)Expression/, /\?\./],
];
const ELEMENT_THEN_BRACKET = /(?:\/|<\/[\w.]*)>.*\n(?:\s|\/\/.*\n|\/\*[^]*?\*\/)*\(/;
const ELEMENT_WITH_TYPE_ARGUMENTS = /^CallExpression .*: "<.*\nBinaryExpression/;

function firstDifference(...trees: Tree[]): string {
  const [ours = [], theirs = []] = trees.map((tree) =>
    Array.from({ length: tree.count }, (_, index) => {
      const { type, head, start, end, raw } = tree.node(index);
      return `${type} (${head}) at ${start}-${end}: ${JSON.stringify(raw.slice(0, 60))}`;
    }),
  );
  const at = ours.findIndex((node, index) => node !== theirs[index]);
  return `${ours[at]}\n${theirs[at]}`;
}

function parsersAgree({ filename, text }: Case, tree: Tree | ParseError): void {
  for (const [name, stock] of stockParsers) {
    const other = attempt(stock, text, filename);
    if (other instanceof ParseError) assert(other.offset <= text.length, `${name} refuses at a place outside the file`);
    if (other instanceof ParseError || tree instanceof ParseError) continue;
    if (tree.words.every((word, i) => word === other.words[i])) continue;
    const difference = firstDifference(tree, other);
    if (name === 'wasm-web' && ELEMENT_THEN_BRACKET.test(text)) continue;
    if (name === 'wasm-web' && ELEMENT_WITH_TYPE_ARGUMENTS.test(difference)) continue;
    const isKnown = KNOWN_DIFFERENCES.some(([nodes, needed]) => nodes.test(difference) && needed.test(text));
    assert(isKnown, `${name} differs at a ${difference.replace(' ', '\n')}`);
  }
}

/** Tokens and comments follow each other with nothing but white space between, and hold the ends of every node. */
function tokensCoverText(tree: Tree): void {
  const { text } = tree;
  const source = new SourceText(tree);
  const spans = [...source.tokensIn({ start: 0, end: text.length }), ...source.comments];
  let covered = /^#!.*/.exec(text)?.[0].length ?? 0;
  for (const { start, end } of spans.sort((a, b) => a.start - b.start)) {
    assert(start >= covered && end > start && end <= text.length, 'a token overlaps another, or is empty');
    assert(text.slice(covered, start).trim() === '', 'text lies between tokens');
    covered = end;
  }
  assert(text.slice(covered).trim() === '', 'text follows the last token');
  for (let index = 0; index < tree.count; index++) {
    const { start, end, type } = tree.node(index);
    assert(start >= 0 && start <= end && end <= text.length, `a ${type} lies outside the file`);
  }
}

function placesAreInside(text: string, messages: readonly LintMessage[]): void {
  const lines = new Lines(text);
  for (const { ruleId, line, column, endLine = line, endColumn = column, fix, suggestions = [] } of messages) {
    const [start, end] = [lines.lineStart(line) + column - 1, lines.lineStart(endLine) + endColumn - 1];
    const isPlace = lines.line(start) === line && lines.line(end) === endLine;
    assert(isPlace && start >= 0 && start <= end && end <= text.length, `${ruleId} reports outside the file`);
    for (const [from, to] of [fix, ...suggestions.map((one) => one.fix)].flatMap((one) => (one ? [one.range] : [])))
      assert(from >= 0 && from <= to && to <= text.length, `${ruleId} fixes outside the file`);
  }
}

function noFault(messages: readonly LintMessage[]): void {
  const fault = messages.find(({ fatal }) => fatal);
  assert(!fault, `${fault?.message}\n${fault?.help}`);
}

const commentsOf = (tree: Tree): string[] => new SourceText(tree).comments.map(({ value }) => value.replace(/\s/g, ''));

function isHarmless(what: string, tree: Tree, changed: string, filename: string): void {
  const after = attempt(parser, changed, filename);
  assert(!(after instanceof ParseError), `${what} does not parse\n${changed}`);
  const left = commentsOf(after);
  for (const comment of commentsOf(tree)) {
    assert(left.includes(comment), `${what} loses a comment\n${changed}`);
    left.splice(left.indexOf(comment), 1);
  }
}

function singleFixesAreHarmless(
  { filename, text }: Case,
  tree: Tree,
  all: readonly LintMessage[],
  random: Random,
): void {
  const fixes = all.flatMap(({ ruleId, fix, suggestions = [] }) => [
    ...(fix ? [{ what: `a fix of ${ruleId}`, ...fix }] : []),
    ...suggestions.map((one) => ({ what: `a suggestion of ${ruleId}`, ...one.fix })),
  ]);
  while (fixes.length > SINGLE_FIXES) fixes.splice(random.below(fixes.length), 1);
  for (const { what, range, text: inserted } of fixes)
    isHarmless(what, tree, text.slice(0, range[0]) + inserted + text.slice(range[1]), filename);
}

const placeOf = ({ ruleId, messageId, line, column, endLine, endColumn }: LintMessage): string =>
  `${ruleId} ${messageId} ${line}:${column}-${endLine}:${endColumn}`;

function sameFindings(what: string, some: readonly string[], others: readonly string[]): void {
  const odd = some.find((one) => !others.includes(one)) ?? others.find((one) => !some.includes(one));
  assert(
    odd === undefined && some.length === others.length,
    `${what} changes the findings of ${odd?.replace(' ', '\n')}`,
  );
}

function lineEndsDoNotMatter({ filename, text, config }: Case, messages: readonly LintMessage[], random: Random): void {
  if (text.includes('\r')) return;
  const lineEnd = random.pick(['\r\n', '\r']);
  const source = { filename, text: text.replaceAll('\n', lineEnd) };
  const name = JSON.stringify(lineEnd);
  sameFindings(name, messages.map(placeOf), linter.lint(source, config).messages.map(placeOf));
  if (!text.includes('\n')) return;
  const fixed = linter.fix(source, config);
  noFault(fixed.messages);
  assert(!/[\r\n]/.test(fixed.output?.replaceAll(lineEnd, '') ?? ''), `fixing mixes other line ends with ${name}`);
}

export function checkSource(one: Case, random: Random): void {
  const { filename, text, config } = one;
  const tree = attempt(parser, text, filename);
  parsersAgree(one, tree);
  const { messages } = linter.lint(one, config);
  placesAreInside(text, messages);
  if (tree instanceof ParseError) return;
  tokensCoverText(tree);
  noFault(messages);
  const whole = (message: LintMessage): string => `${message.ruleId} ${JSON.stringify(message)}`;
  sameFindings('a shortcut', messages.map(whole), plainLinter.lint(one, config).messages.map(whole));
  singleFixesAreHarmless(one, tree, messages, random);
  const fixed = linter.fix(one, config);
  noFault(fixed.messages);
  placesAreInside(fixed.output ?? text, fixed.messages);
  if (fixed.output !== undefined) isHarmless('the fixed text', tree, fixed.output, filename);
  if (random.oneIn(3)) lineEndsDoNotMatter(one, messages, random);
}
