// Forwards: where a value goes, through variables, branches and `useCallback`.
import type { CallExpression, Node } from '../../syntax/nodes.js';
import { isWrapper, lastName, unwrap } from '../code/expressions.js';
import type { SourceFile } from '../file/source-file.js';
import { functionReturning } from '../functions/returns.js';
import { Binding } from '../scopes/binding.js';
import { isWrite } from '../scopes/references.js';
import { hookCalledBy, hookTaking } from './hook-names.js';
import { inlineCallOf, isRenderFunction } from './render-functions.js';

/** What has a value: an expression, a function declaration or a variable. */
export type Holder = Node | Binding;

/** With more assignments than this, a variable's value counts as unknown. */
export const MOST_WRITES = 24;

/** Real code renames a value a few times. The bound keeps a long chain from being walked again from each of its links. */
const MOST_VARIABLES = 64;

export const readsOf = (binding: Binding): Node[] =>
  binding.references.filter((use) => use.role !== 'exprName' && (binding.kind === 'const' || !isWrite(use)));

function variableAt(file: SourceFile, target: Node | null): Binding | null {
  const binding = target?.type === 'Identifier' ? file.scopes.resolve(target) : null;
  if (!binding || binding.kind === 'const') return binding;
  return binding.writes.length + binding.declarations.length > MOST_WRITES ? null : binding;
}

/** What takes over the node's value as it is; null where the code round the node uses the value. */
export function nextHolder(file: SourceFile, value: Node): Holder | null {
  if (value.type === 'FunctionDeclaration') return variableAt(file, value.id);
  const parent = value.parent as Node;
  switch (parent.type) {
    case 'VariableDeclarator':
      return variableAt(file, parent.id);
    case 'AssignmentPattern':
      return value.role === 'right' ? variableAt(file, parent.left) : null;
    case 'AssignmentExpression':
      return value.role === 'right' && /^(?:\|\||\?\?)?=$/.test(parent.operator) ? variableAt(file, parent.left) : null;
    case 'LogicalExpression':
      return value.role === 'right' || parent.operator !== '&&' ? parent : null;
    case 'ConditionalExpression':
      return value.role === 'test' ? null : parent;
    case 'SequenceExpression':
      return parent.expressions.at(-1) === value ? parent : null;
    case 'CallExpression': {
      const hook = hookTaking(file, value);
      return hook === 'useCallback' || hook === 'useEffectEvent' ? parent : null;
    }
    case 'ReturnStatement':
    case 'ArrowFunctionExpression': {
      const fn = functionReturning(value);
      return fn && inlineCallOf(file, fn);
    }
    default:
      return isWrapper(parent) ? parent : null;
  }
}

/** The expressions at which a value is used. Calls that share `seen` give each of them once. */
export function usesOf(file: SourceFile, start: Holder, seen = new Set<Holder>()): Node[] {
  const uses: Node[] = [];
  const pending = [start];
  let variables = 0;
  for (let holder = pending.pop(); holder; holder = pending.pop()) {
    if (seen.has(holder)) continue;
    seen.add(holder);
    if (holder instanceof Binding) {
      if (++variables <= MOST_VARIABLES) for (const read of readsOf(holder)) pending.push(read);
    } else {
      const next = nextHolder(file, holder);
      if (next) pending.push(next);
      else uses.push(holder);
    }
  }
  return uses;
}

const CALLS_BACK_AT_ONCE =
  /^(?:map|flatMap|forEach|filter|reduce(?:Right)?|find(?:Last)?(?:Index)?|some|every|sort|toSorted|from|replace(?:All)?|times|mapValues)$/;

/** The call that runs the function before it returns: `use()` itself, or one such as `list.map(use)`. */
export function callRunning(use: Node): CallExpression | null {
  const call = use.parent;
  if (call?.type !== 'CallExpression') return null;
  return use.role === 'callee' || CALLS_BACK_AT_ONCE.test(lastName(unwrap(call.callee)) ?? '') ? call : null;
}

/** Whether React gets the value here, and may keep it: in JSX, as a hook's argument, or as what a render returns. */
export function isHandedToReact(file: SourceFile, use: Node): boolean {
  const parent = use.parent as Node;
  if (parent.type === 'JSXExpressionContainer' || parent.type === 'JSXSpreadAttribute') return true;
  if (use.role !== 'arguments') return isRenderFunction(file, functionReturning(use));
  const hook = hookCalledBy(file, parent);
  return hook !== null && hook !== 'useMemo';
}
