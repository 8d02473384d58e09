// The values that an expression can take, each with the conditions under which it does.
import type { Expression } from '../../syntax/nodes.js';
import { unwrap } from './expressions.js';
import { resolveAlias } from '../modules/imports.js';
import type { SourceFile } from '../file/source-file.js';

/** A test, by its source text, that holds or fails; and the conditions outside it. */
interface Condition {
  readonly test: string;
  readonly holds: boolean;
  readonly outer: Condition | null;
}

export interface Outcome {
  readonly value: Expression;
  readonly condition: Condition | null;
}

function given(expression: Expression, holds: boolean, outer: Condition | null): Condition {
  const test = unwrap(expression);
  if (test.type === 'UnaryExpression' && test.operator === '!') return given(test.argument, !holds, outer);
  return { test: test.raw, holds, outer };
}

/** Follows `?:`, `&&`, `||` and `??`, and one constant at the top or in each branch. */
export function outcomesOf(file: SourceFile, expression: Expression): Outcome[] {
  const outcomes: Outcome[] = [];
  const pending: Outcome[] = [{ value: resolveAlias(file, expression), condition: null }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { condition } = next;
    const value = unwrap(next.value);
    if (value.type === 'ConditionalExpression') {
      pending.push({ value: value.alternate, condition: given(value.test, false, condition) });
      pending.push({ value: value.consequent, condition: given(value.test, true, condition) });
    } else if (value.type === 'LogicalExpression') {
      const goesOn = value.operator === '&&';
      pending.push({ value: value.right, condition: given(value.left, goesOn, condition) });
      pending.push({ value: value.left, condition: given(value.left, !goesOn, condition) });
    } else {
      outcomes.push({ value: resolveAlias(file, value), condition });
    }
  }
  return outcomes;
}

/** False where one outcome needs a test to hold that the other needs to fail. */
export function canCoincide(a: Outcome, b: Outcome): boolean {
  for (let one = a.condition; one; one = one.outer) {
    for (let other = b.condition; other; other = other.outer) {
      if (one.test === other.test && one.holds !== other.holds) return false;
    }
  }
  return true;
}
