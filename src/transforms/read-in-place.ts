// The functions that Fast Refresh and the React Compiler must find as they were written.
import { closest } from '../analysis/code/ancestors.js';
import { lastName, withWrappers } from '../analysis/code/expressions.js';
import { calledName } from '../analysis/hooks/calls.js';
import type { SourceFile } from '../analysis/file/source-file.js';
import type { FunctionNode, Node } from '../syntax/nodes.js';

/** A Fast Refresh signature holds the text of a hook's initial state, and of the pattern that takes its result. */
function isInSignature(node: Node): boolean {
  const { parent, role } = node;
  if (parent?.type === 'VariableDeclarator') {
    return (
      role === 'id' && parent.init?.type === 'CallExpression' && /^use[A-Z]/.test(lastName(parent.init.callee) ?? '')
    );
  }
  if (parent?.type !== 'CallExpression' || role !== 'arguments') return false;
  const name = lastName(parent.callee);
  return name === 'useState' ? parent.arguments[0] === node : name === 'useReducer' && parent.arguments[1] === node;
}

/** The compiler gives up on a component where one of these is no inline function. */
function isMemoized(file: SourceFile, fn: FunctionNode): boolean {
  const argument = withWrappers(fn);
  const call = argument.parent;
  if (call?.type !== 'CallExpression' || call.arguments[0] !== argument) return false;
  const name = calledName(file, call);
  return name === 'useMemo' || name === 'useCallback';
}

export const isReadInPlace = (file: SourceFile, fn: FunctionNode): boolean =>
  isMemoized(file, fn) || isInSignature(fn) || closest(fn, isInSignature) !== null;
