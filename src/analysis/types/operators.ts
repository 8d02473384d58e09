// The types that arithmetic gives.
import { isComparison } from '../code/expressions.js';
import {
  BIGINT,
  BOOLEAN,
  isOnly,
  literal,
  NATURAL,
  NUMBER,
  presentAlternatives,
  STRING,
  UNKNOWN,
  type Type,
} from './type.js';

const FOLDS: Readonly<Record<string, (a: number, b: number) => number>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '**': (a, b) => a ** b,
  '<<': (a, b) => a << b,
  '|': (a, b) => a | b,
};

export const numberIn = (type: Type): number | null =>
  type.kind === 'primitive' && typeof type.value === 'number' ? type.value : null;

export const isNatural = (type: Type): boolean =>
  isOnly(type, 'number') &&
  presentAlternatives(type).every((one) => (one.kind === 'primitive' && one.natural) || (numberIn(one) ?? -1) >= 0);

const isTruthy = (type: Type): boolean => type.kind === 'primitive' && Boolean(type.truthy || type.value);

function sum(a: Type, b: Type): Type {
  const [textA, textB] = [isOnly(a, 'string'), isOnly(b, 'string')];
  const truthy = isTruthy(a) || isTruthy(b);
  if (textA || textB) return { ...STRING, truthy: truthy || isOnly(a, 'number') || isOnly(b, 'number') };
  if (isNatural(a) && isNatural(b)) return { ...NATURAL, truthy };
  if (isOnly(a, 'number') && isOnly(b, 'number')) return NUMBER;
  return isOnly(a, 'bigint') && isOnly(b, 'bigint') ? BIGINT : UNKNOWN;
}

export function typeOfOperation(operator: string, left: () => Type, right: () => Type): Type {
  if (isComparison(operator)) return BOOLEAN;
  const [a, b] = [left(), right()];
  const [x, y] = [numberIn(a), numberIn(b)];
  const folded = x === null || y === null ? undefined : FOLDS[operator]?.(x, y);
  if (folded !== undefined) return literal(folded, true);
  if (operator === '+') return sum(a, b);
  return isOnly(a, 'bigint') || isOnly(b, 'bigint') ? BIGINT : NUMBER;
}

/** The result of `-`, `+` or `~`. */
export function typeOfSign(operator: string, operand: Type): Type {
  const value = operand.kind === 'primitive' ? operand.value : undefined;
  if (operator === '-' && (typeof value === 'number' || typeof value === 'bigint')) return literal(-value, true);
  return isOnly(operand, 'bigint') ? BIGINT : NUMBER;
}
