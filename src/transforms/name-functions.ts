// Gives a function a name at run time by making it the value of a key: `({ "hint": () => {} })["hint"]`.
import { closest, enclosingFunction, isFunction } from '../analysis/code/ancestors.js';
import { withWrappers } from '../analysis/code/expressions.js';
import { inferredName, nameHint } from '../analysis/functions/function-names.js';
import { mayCallHooks } from '../analysis/hooks/callers.js';
import { hookCalls } from '../analysis/hooks/calls.js';
import type { SourceFile } from '../analysis/file/source-file.js';
import type { FunctionNode, Node } from '../syntax/nodes.js';
import type { Tree } from '../syntax/tree.js';
import type { EditedText } from './edited-text.js';

export type Hints = Map<FunctionNode, string>;

export const functionsOf = (tree: Tree): FunctionNode[] =>
  [...tree.all('FunctionDeclaration'), ...tree.all('FunctionExpression'), ...tree.all('ArrowFunctionExpression')].sort(
    (a, b) => a.index - b.index,
  );

export const isMethod = ({ parent }: FunctionNode): boolean =>
  parent.type === 'MethodDefinition' || (parent.type === 'Property' && (parent.method || parent.kind !== 'init'));

/** Whether the function is an expression with no name of its own, so that a key can name it. */
export const isAnonymousValue = (fn: FunctionNode): boolean =>
  !fn.id && fn.type !== 'FunctionDeclaration' && !isMethod(fn);

/** The hints of the anonymous functions inside components and hooks. A component or hook keeps the name it has. */
export function hintsOf(file: SourceFile): Hints {
  const { components } = file;
  // A function that calls hooks is one of the two, also behind a wrapper that the registry does not know.
  const callers = new Set<Node | null>(hookCalls(file).map(enclosingFunction));
  const isOwner = (node: Node): boolean =>
    components.definedBy(node)?.node === node || (isFunction(node) && (callers.has(node) || mayCallHooks(file, node)));
  const anonymous = functionsOf(file.tree).filter((fn) => isAnonymousValue(fn) && inferredName(fn) === null);
  return new Map(anonymous.filter((fn) => !isOwner(fn) && closest(fn, isOwner)).map((fn) => [fn, nameHint(fn)]));
}

/** A bracket there could continue the line before. Such a function is never called, so it needs no name. */
function opensStatement(fn: FunctionNode): boolean {
  let node: Node = fn;
  while (node.parent?.start === fn.start && node.type !== 'ExpressionStatement') node = node.parent;
  return node.type === 'ExpressionStatement';
}

/** Whether the function ends a statement or a field that has no semicolon. The next line could continue a `]`. */
function endsStatement(fn: FunctionNode): boolean {
  for (let node: Node | null = fn.parent; node?.end === fn.end; node = node.parent) {
    if (node.type === 'VariableDeclaration') return node.role !== 'init' && node.role !== 'left';
    if (/(?:Statement|PropertyDefinition|AccessorProperty|ExportDefaultDeclaration)$/.test(node.type)) return true;
  }
  return false;
}

/** Called as a member, it would get the object that names it as its `this`. */
function isCalledInPlace(fn: FunctionNode): boolean {
  const { parent, role } = withWrappers(fn);
  return (role === 'callee' && parent?.type === 'CallExpression') || role === 'tag' || parent?.type === 'Decorator';
}

/** The line and paragraph separators are escaped, so that no line moves. */
const quoted = (text: string): string =>
  JSON.stringify(text).replace(/[\u2028\u2029]/g, (separator) => `\\u${separator.charCodeAt(0).toString(16)}`);

/** `hints` is in source order, and holds function expressions and arrows. */
export function applyHints(text: EditedText, hints: Hints): void {
  const named = [...hints].filter(([fn]) => !opensStatement(fn));
  const outermostByEnd = new Map<number, FunctionNode>();
  for (const [fn, hint] of named.reverse()) {
    const key = quoted(hint);
    text.wrap(fn, `({ ${key}: `, ` })[${key}]`);
    if (fn.type === 'FunctionExpression' && isCalledInPlace(fn)) text.wrap(fn, '(0, ', ')');
    outermostByEnd.set(fn.end, fn);
  }
  for (const fn of outermostByEnd.values()) if (endsStatement(fn)) text.wrap(fn, '', ';');
}
