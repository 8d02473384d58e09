// The tests that have passed or failed by the time that a node runs.
import type { Expression, Node, SwitchCase, SwitchStatement } from '../../syntax/nodes.js';
import { lastName } from '../code/expressions.js';
import type { SourceFile } from '../file/source-file.js';

export interface Guard {
  readonly test: Expression;
  readonly holds: boolean;
  /** For a `switch`, what the test is compared with; null in a `default`, and where several cases lead here. */
  readonly equals?: Expression | null;
  readonly outer: Guard | null;
}

/** Whether control never reaches the end of the statement. */
function leaves(statement: Node | null | undefined): boolean {
  let last = statement;
  while (last?.type === 'BlockStatement' || (last?.type === 'IfStatement' && leaves(last.consequent))) {
    last = last.type === 'BlockStatement' ? last.body.at(-1) : last.alternate;
  }
  if (last?.type === 'TryStatement') return leaves(last.block) && (!last.handler || leaves(last.handler.body));
  return /^(?:Return|Throw|Break|Continue)Statement$/.test(last?.type ?? '');
}

/** After a `switch`, its value is none of those whose case never comes out at the end. */
function guardsAfterSwitch({ tree, cases, discriminant }: SwitchStatement, outer: Guard | null): Guard | null {
  let guards = outer;
  let isFinal = false;
  for (const clause of cases.toReversed()) {
    isFinal = (isFinal || leaves(clause.consequent.at(-1))) && tree.within(clause, 'BreakStatement').length === 0;
    if (isFinal && clause.test) guards = { test: discriminant, holds: false, equals: clause.test, outer: guards };
  }
  return guards;
}

/** The guards after a statement, given those before it. */
function guardsAfter(statement: Node, outer: Guard | null): Guard | null {
  if (statement.type === 'SwitchStatement') return guardsAfterSwitch(statement, outer);
  if (statement.type === 'ExpressionStatement') {
    const call = statement.expression;
    const asserts = call.type === 'CallExpression' && /^(?:assert|invariant)$/.test(lastName(call.callee) ?? '');
    const test = asserts ? call.arguments[0] : undefined;
    return test && test.type !== 'SpreadElement' ? { test, holds: true, outer } : outer;
  }
  let guards = outer;
  for (let next: Node | null = statement; next?.type === 'IfStatement'; next = next.alternate) {
    if (!leaves(next.consequent))
      return leaves(next.alternate) ? { test: next.test, holds: true, outer: guards } : guards;
    guards = { test: next.test, holds: false, outer: guards };
  }
  return guards;
}

function guardOfCase(node: SwitchCase, outer: Guard | null): Guard {
  const { cases, discriminant } = node.parent;
  const before = cases[cases.indexOf(node) - 1];
  const equals = !before || leaves(before.consequent.at(-1)) ? node.test : null;
  if (equals && discriminant.raw === 'true') return { test: equals, holds: true, outer };
  return { test: discriminant, holds: true, equals, outer };
}

type Known = Map<Node, Guard | null>;

/** Notes the guards of each statement in a list. */
function noteStatements(known: Known, statements: readonly Node[], outer: Guard | null): void {
  let guards = outer;
  for (const statement of statements) {
    known.set(statement, guards);
    guards = guardsAfter(statement, guards);
  }
}

function guardsIn(known: Known, node: Node, outer: Guard | null): Guard | null {
  const { parent, role } = node;
  switch (parent?.type) {
    case 'LogicalExpression':
      if (role === 'left' || parent.operator === '??') return outer;
      return { test: parent.left, holds: parent.operator === '&&', outer };
    case 'ConditionalExpression':
    case 'IfStatement':
      return role === 'test' ? outer : { test: parent.test, holds: role === 'consequent', outer };
    case 'WhileStatement':
    case 'ForStatement':
      return role === 'body' && parent.test ? { test: parent.test, holds: true, outer } : outer;
    case 'BlockStatement':
      noteStatements(known, parent.body, outer);
      return known.get(node) ?? null;
    case 'SwitchCase':
      if (role === 'test') return outer;
      noteStatements(known, parent.consequent, guardOfCase(parent, outer));
      return known.get(node) ?? null;
    default:
      return outer;
  }
}

const knownGuards = (): Known => new Map();

/** The innermost guard at a node; the others follow from it. */
export function guardsAt(file: SourceFile, node: Node): Guard | null {
  const known = file.fact(knownGuards);
  const pending: Node[] = [];
  let above: Node | null = node;
  for (; above && !known.has(above); above = above.parent) pending.push(above);
  let guards = (above && known.get(above)) ?? null;
  for (let next = pending.pop(); next; next = pending.pop()) known.set(next, (guards = guardsIn(known, next, guards)));
  return guards;
}
