import { KIND } from '../../syntax/codes.generated.js';
import type { Expression, FunctionNode, Node, ReturnStatement } from '../../syntax/nodes.js';
import { enclosingFunction, isFunction } from '../code/ancestors.js';
import { roleTable } from '../code/code-tables.js';

const LEADS_TO_STATEMENTS = roleTable('body', 'consequent', 'alternate', 'cases', 'block', 'handler', 'finalizer');

/** The function's own `return` statements, in source order. */
export function returnStatements(fn: FunctionNode): ReturnStatement[] {
  const { tree, body } = fn;
  if (body.type !== 'BlockStatement') return [];
  const found: ReturnStatement[] = [];
  const after = tree.afterAt(body.index);
  for (let index = body.index + 1; index < after;) {
    const kind = tree.kindAt(index);
    if (kind === KIND.ReturnStatement) found.push(tree.node(index) as ReturnStatement);
    const enters =
      LEADS_TO_STATEMENTS[tree.roleAt(index)] && kind !== KIND.FunctionDeclaration && kind !== KIND.ClassDeclaration;
    index = enters ? index + 1 : tree.afterAt(index);
  }
  return found;
}

/** What the function returns: the arguments of its `return` statements, or an arrow's expression body. */
export function returnedExpressions(fn: FunctionNode): Expression[] {
  if (fn.body.type !== 'BlockStatement') return [fn.body];
  const found: Expression[] = [];
  for (const { argument } of returnStatements(fn)) if (argument) found.push(argument);
  return found;
}

/** The function that returns the value of the expression. */
export function functionReturning(value: Node): FunctionNode | null {
  const { parent } = value;
  if (parent?.type === 'ReturnStatement') return enclosingFunction(parent);
  return value.role === 'body' && isFunction(parent) ? parent : null;
}
