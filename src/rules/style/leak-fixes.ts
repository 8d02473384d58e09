// The fixes of `react/jsx-no-leaked-render`. They change operators only, so brackets, comments and layout stay.
import { isComparison, unwrap } from '../../analysis/code/expressions.js';
import type { ConditionalExpression, LogicalExpression, Node, NodeType } from '../../syntax/nodes.js';
import type { SourceText } from '../../syntax/source-text.js';
import type { Token } from '../../syntax/tokens.js';
import { insertAfter, insertBefore, replace, replaceBetween, type Edit } from '../edit.js';

/** Whether the value passes for a boolean. A call does, as `isEmpty(list)` and `Boolean(n)` are the common ones. */
export function isCoerced(node: Node): boolean {
  switch (node.type) {
    case 'LogicalExpression':
      return isCoerced(node.left) && isCoerced(node.right);
    case 'UnaryExpression':
      return !'+-~'.includes(node.operator);
    case 'BinaryExpression':
      return isComparison(node.operator);
    case 'Literal':
      return node.kind === 'boolean';
    case 'ChainExpression':
      return false;
    default:
      return node.type === 'CallExpression' || (unwrap(node) !== node && isCoerced(unwrap(node)));
  }
}

// Each set holds the kinds that need brackets in one place, and so in those that bind more tightly.
const LOOSER_THAN_TEST: ReadonlySet<NodeType> = new Set([
  'SequenceExpression',
  'AssignmentExpression',
  'ArrowFunctionExpression',
  'YieldExpression',
  'ConditionalExpression',
]);
const LOOSER_THAN_AND: ReadonlySet<NodeType> = new Set([...LOOSER_THAN_TEST, 'LogicalExpression']);
const LOOSER_THAN_NOT: ReadonlySet<NodeType> = new Set([
  ...LOOSER_THAN_AND,
  'BinaryExpression',
  'TSAsExpression',
  'TSSatisfiesExpression',
]);

/** Puts `prefix` before the node, and brackets round it where it is one of `looser` and has none. */
function asOperand(source: SourceText, node: Node, prefix: string, looser: ReadonlySet<NodeType>): Edit[] {
  const span = source.withParentheses(node);
  if (span.start === node.start && looser.has(node.type))
    return [insertBefore(node, `${prefix}(`), insertAfter(node, ')')];
  return prefix ? [insertBefore(span, prefix)] : [];
}

/** Makes each operand of a chain of `&&` a boolean. */
export function coerce(source: SourceText, node: Node): Edit[] {
  if (node.type === 'LogicalExpression' && node.operator === '&&') {
    return [...coerce(source, node.left), ...coerce(source, node.right)];
  }
  return isCoerced(node)
    ? asOperand(source, node, '', LOOSER_THAN_AND)
    : asOperand(source, node, '!!', LOOSER_THAN_NOT);
}

const tokenAfter = (source: SourceText, node: Node): Token => source.tokenAfter(source.withParentheses(node)) as Token;

const negated = (node: Node): Node | null =>
  node.type === 'UnaryExpression' && node.operator === '!' ? node.argument : null;

/** `!!a && b` to `a ? b : null`. */
export function toTernary(source: SourceText, node: LogicalExpression): Edit[] {
  const { left } = node;
  let test: Node = left;
  for (let once = negated(test); once && negated(once); once = negated(test)) test = negated(once) as Node;
  const edits = [replace(tokenAfter(source, left), '?'), insertAfter(node, ' : null')];
  if (test === left) return edits;
  return [replace(left, LOOSER_THAN_TEST.has(test.type) ? `(${test.raw})` : test.raw), ...edits];
}

/** `a ? b : null` to `!!a && b`. */
export const keepConsequent = (source: SourceText, { test, consequent, end }: ConditionalExpression): Edit[] => [
  ...coerce(source, test),
  replace(tokenAfter(source, test), '&&'),
  ...asOperand(source, consequent, '', LOOSER_THAN_AND),
  replaceBetween(source.withParentheses(consequent).end, end, ''),
];

/** `a ? null : b` to `!a && b`. */
export const keepAlternate = (source: SourceText, { test, consequent, alternate }: ConditionalExpression): Edit[] => [
  ...asOperand(source, test, '!', LOOSER_THAN_NOT),
  replaceBetween(tokenAfter(source, test).start, tokenAfter(source, consequent).end, '&&'),
  ...asOperand(source, alternate, '', LOOSER_THAN_AND),
];
