// The value of an attribute, as far as its own expression shows it.
import type { Node } from '../../syntax/nodes.js';
import { isComparison, unwrap } from '../code/expressions.js';

/** Stands for what is known only at run time. It is truthy, and is a string that no code spells. */
export const COMPUTED = '\0';

/** `"true"` and `"false"` are booleans, as they are to ARIA. A template has `COMPUTED` for each substitution. */
export type Value = string | number | boolean | null | undefined;

/** Longer chains of operators count as computed. */
const DEEPEST = 32;

export const isComputed = (value: Value): boolean => typeof value === 'string' && value.includes(COMPUTED);

export function ofText(text: string): Value {
  const word = text.length === 4 || text.length === 5 ? text.toLowerCase() : '';
  return word === 'true' ? true : word === 'false' ? false : text;
}

function ofUnary(operator: string, operand: Value): Value {
  if (operator === 'void') return undefined;
  if (operator === '!') return !operand;
  if (isComputed(operand)) return COMPUTED;
  return operator === '-' ? -Number(operand) : operator === '+' ? Number(operand) : COMPUTED;
}

/** The value on the assumption that every name and call is truthy, and that no two of them are equal. */
export function likelyValue(expression: Node, depth = 0): Value {
  const node = unwrap(expression);
  if (depth > DEEPEST) return COMPUTED;
  switch (node.type) {
    case 'Literal':
      if (node.kind === 'string') return ofText(node.value as string);
      return node.kind === 'regex' || node.kind === 'bigint' ? COMPUTED : (node.value as Value);
    case 'TemplateLiteral':
      return ofText(node.quasis.map(({ value }) => value.cooked).join(COMPUTED));
    case 'Identifier':
      return node.name === 'undefined' ? undefined : COMPUTED;
    case 'UnaryExpression':
      return ofUnary(node.operator, likelyValue(node.argument, depth + 1));
    case 'ConditionalExpression':
      return likelyValue(likelyValue(node.test, depth + 1) ? node.consequent : node.alternate, depth + 1);
    case 'LogicalExpression': {
      const left = likelyValue(node.left, depth + 1);
      const goesOn = node.operator === '&&' ? left : node.operator === '||' ? !left : (left ?? null) === null;
      return goesOn ? likelyValue(node.right, depth + 1) : left;
    }
    case 'BinaryExpression':
      return isComparison(node.operator) ? node.operator.startsWith('!') : COMPUTED;
    default:
      return COMPUTED;
  }
}

/** Whether the expression has just one value, which `likelyValue` then gives, or is a template. */
export function isWrittenOut(expression: Node): boolean {
  let node = unwrap(expression);
  while (node.type === 'UnaryExpression' && node.operator !== 'void') node = unwrap(node.argument);
  if (node.type === 'Identifier') return node.name === 'undefined';
  return node.type === 'Literal' || node.type === 'TemplateLiteral' || node.type === 'UnaryExpression';
}
