// Which parts of a function run when it is called.
import type { Expression, FunctionNode, Node } from '../../syntax/nodes.js';
import { enclosingFunction } from '../code/ancestors.js';
import { isNullish, lastName, withWrappers } from '../code/expressions.js';
import type { SourceFile } from '../file/source-file.js';
import { returnStatements } from '../functions/returns.js';

/** Real conditions go through a few variables; a longer chain is a cycle. */
const MOST_VARIABLES = 4;

function runsAtOnce(fn: FunctionNode): boolean {
  const { parent, role } = withWrappers(fn);
  if (parent?.type !== 'CallExpression') return false;
  return role === 'callee' || /^(?:map|flatMap|forEach|from|useMemo)$/.test(lastName(parent.callee) ?? '');
}

/** Whether a node stands in the function itself or in a callback that it runs at once, such as that of `map`. */
export function runsWith(node: Node, owner: FunctionNode): boolean {
  let fn = enclosingFunction(node);
  while (fn && fn !== owner && runsAtOnce(fn)) fn = enclosingFunction(fn);
  return fn === owner;
}

function readsParameter(file: SourceFile, node: Node, owner: FunctionNode, depth = 0): boolean {
  return file.scopes.referencesIn(node).some((use) => {
    const { kind, declaration } = file.scopes.resolveWithin(use, owner) ?? {};
    if (kind === 'parameter') return true;
    const value = declaration?.type === 'VariableDeclarator' ? declaration.init : null;
    return value !== null && (depth >= MOST_VARIABLES || readsParameter(file, value, owner, depth + 1));
  });
}

/** The tests that decide whether a node runs, up to a function or the top of the file. */
export function testsAbove(start: Node, top: Node | null): Expression[] {
  const tests: Expression[] = [];
  for (let node = start; node.parent && node !== top; node = node.parent) {
    const { parent, role } = node;
    if (parent.type === 'IfStatement' || parent.type === 'ConditionalExpression') {
      if (role !== 'test') tests.push(parent.test);
    } else if (parent.type === 'LogicalExpression' && role === 'right') tests.push(parent.left);
    else if (parent.type === 'SwitchStatement' && role === 'cases') tests.push(parent.discriminant);
  }
  return tests;
}

/**
 * Whether a caller can keep the node from running, by what it passes. A component may be meant for both sides, with
 * handlers that only client components ask for. Rendering nothing at all is no such choice.
 */
export function isUpToCaller(file: SourceFile, node: Node, owner: FunctionNode): boolean {
  const exits = returnStatements(owner).filter(
    ({ end, argument }) => end <= node.start && argument && !isNullish(argument),
  );
  return [node, ...exits].some((one) => testsAbove(one, owner).some((test) => readsParameter(file, test, owner)));
}
