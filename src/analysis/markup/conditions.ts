// Reads the conditions under which a component renders something, as tests of its props.
import type { FunctionNode, Node, ReturnStatement, SwitchCase } from '../../syntax/nodes.js';
import { unwrap } from '../code/expressions.js';
import { not, UNKNOWN_TEST, type Shape, type Test } from './shapes.js';

interface Reader {
  read(expression: Node): Shape;
}

/** Longer chains of operators are unknown. */
const DEEPEST = 16;

/** The value that an expression is mainly about: `items` in `items.length > 0`, and `kind` in `isWide(kind)`. */
function subjectsOf(reader: Reader, expression: Node, depth: number): Shape[] {
  const node = unwrap(expression);
  const inner = (parts: readonly Node[]): Shape[] =>
    depth < DEEPEST ? parts.flatMap((part) => subjectsOf(reader, part, depth + 1)) : [];
  if (node.type === 'BinaryExpression') return inner([node.left, node.right]);
  if (node.type === 'UnaryExpression') return inner([node.argument]);
  if (node.type === 'CallExpression') return inner([node.callee, ...node.arguments]);
  if (node.type !== 'Identifier' && node.type !== 'MemberExpression') return [];
  const shape = reader.read(node);
  if (shape.kind === 'prop') return [shape];
  return node.type === 'MemberExpression' ? inner(node.computed ? [node.object, node.property] : [node.object]) : [];
}

function equality(reader: Reader, left: Node, right: Node): Test | null {
  const [of, other] = [reader.read(left), reader.read(right)];
  return other.kind === 'constant' && of.kind !== 'unknown' ? { kind: 'equals', of, value: other.value } : null;
}

export function readTest(reader: Reader, expression: Node, depth = 0): Test {
  const node = unwrap(expression);
  if (depth > DEEPEST) return UNKNOWN_TEST;
  if (node.type === 'UnaryExpression' && node.operator === '!') return not(readTest(reader, node.argument, depth + 1));
  if (node.type === 'LogicalExpression') {
    const tests = [readTest(reader, node.left, depth + 1), readTest(reader, node.right, depth + 1)];
    return node.operator === '&&' ? { kind: 'all', tests } : not({ kind: 'all', tests: tests.map(not) });
  }
  if (node.type === 'BinaryExpression') {
    const equals = /^[=!]==?$/.test(node.operator) ? equality(reader, node.left, node.right) : null;
    if (equals) return node.operator.startsWith('!') ? not(equals) : equals;
  } else {
    const of = reader.read(node);
    if (of.kind !== 'unknown') return { kind: 'truthy', of };
  }
  return {
    kind: 'all',
    tests: [UNKNOWN_TEST, ...subjectsOf(reader, node, 0).map((of): Test => ({ kind: 'reads', of }))],
  };
}

/** Holds for the case itself, and for the empty ones before it, which fall through to it. */
function caseTest(reader: Reader, node: SwitchCase): Test {
  const { parent } = node;
  if (parent.type !== 'SwitchStatement') return UNKNOWN_TEST;
  const last = parent.cases.indexOf(node);
  let first = last;
  while (parent.cases[first - 1]?.consequent.length === 0) first--;
  const failsAll = (cases: readonly SwitchCase[]): Test => ({
    kind: 'all',
    tests: cases.flatMap(({ test }) => (test ? not(equality(reader, parent.discriminant, test) ?? UNKNOWN_TEST) : [])),
  });
  const own = parent.cases.slice(first, last + 1);
  return own.every(({ test }) => test)
    ? not(failsAll(own))
    : failsAll(parent.cases.filter((one) => !own.includes(one)));
}

/** What must hold for the function to reach the statement, given that it has not returned before. */
export function readCondition(reader: Reader, statement: ReturnStatement, fn: FunctionNode): Test {
  const tests: Test[] = [];
  for (let node: Node = statement; node !== fn.body; node = node.parent as Node) {
    const parent = node.parent as Node;
    if (parent.type === 'IfStatement') {
      const test = readTest(reader, parent.test);
      tests.push(node.role === 'consequent' ? test : not(test));
    } else if (parent.type === 'SwitchCase') tests.push(caseTest(reader, parent));
    else if (parent.type !== 'BlockStatement' && parent.type !== 'SwitchStatement') tests.push(UNKNOWN_TEST);
  }
  return { kind: 'all', tests };
}
