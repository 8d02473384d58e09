// The calls of hooks whose code may be read, and what that code returns.
import type { CallExpression, FunctionNode, Node } from '../../../syntax/nodes.js';
import { lastName } from '../../code/expressions.js';
import { isHookName } from '../../components/names.js';
import { leavesFunction } from '../../control-flow/order.js';
import type { SourceFile } from '../../file/source-file.js';
import { returnedExpressions, returnStatements } from '../../functions/returns.js';
import { calledName } from '../calls.js';

/** The last name of the hook that is called. Unlike `hookCalledBy`, it scans no file, since most here are only imported. */
export function hookNameOf(file: SourceFile, call: CallExpression): string | null {
  const name = calledName(file, call) ?? lastName(call.callee);
  return isHookName(name) ? name : null;
}

/** Each value that the function can return. Empty where it may also end without one, or returns a promise. */
export function resultsOf(fn: FunctionNode): readonly Node[] {
  if (fn.async || fn.generator) return [];
  if (fn.body.type !== 'BlockStatement') return [fn.body];
  const last = fn.body.body.findLast(({ type }) => type !== 'FunctionDeclaration');
  const results = returnedExpressions(fn);
  return leavesFunction(last) && results.length === returnStatements(fn).length ? results : [];
}
