// Which of React's own exports an expression stands for.
import type { CallExpression, Node } from '../../syntax/nodes.js';
import { callOf, keyName, memberName, unwrap } from '../code/expressions.js';
import { moduleExportName, originOf, type Origin } from '../modules/imports.js';
import type { Binding } from '../scopes/binding.js';
import type { SourceFile } from '../file/source-file.js';

/** The path below React's namespace; null where the origin is something else. */
function pathInReact(file: SourceFile, origin: Origin | null): readonly string[] | null {
  if (!origin) return null;
  const { module, path } = origin;
  if (module === null) return path[0] === file.pragma ? path.slice(1) : null;
  if (module !== 'react' && module !== file.pragma.toLowerCase()) return null;
  return path[0] === 'default' ? path.slice(1) : path;
}

const importedNames = (file: SourceFile): Set<string> =>
  new Set(file.tree.all('ImportDeclaration').flatMap(({ specifiers }) => specifiers.map(({ local }) => local.name)));

/** A local that takes the name of an import is something else, unless it is loaded again, as in a test's mock. */
const hidesImport = (file: SourceFile, { kind, name, init, writes }: Binding): boolean =>
  kind !== 'import' &&
  file.fact(importedNames).has(name) &&
  writes.length === 0 &&
  !/['"]react['"]/.test(init?.raw ?? '');

/** Only an object, function or class that the file writes out is plainly none of React's packages. */
export const isDefinedHere = ({ init, kind }: Binding): boolean =>
  init?.type === 'ObjectExpression' || kind === 'function' || kind === 'class';

/** Whether the node is React's namespace: imported under any name, or the pragma's name wherever it comes from. */
export function isReactNamespace(file: SourceFile, expression: Node): boolean {
  const node = unwrap(expression);
  if ((node.type === 'Identifier' || node.type === 'JSXIdentifier') && node.name === file.pragma) {
    const binding = file.scopes.resolve(node);
    return !binding || !(hidesImport(file, binding) || isDefinedHere(binding));
  }
  return pathInReact(file, originOf(file, node))?.length === 0;
}

/**
 * The name under which React exports the value of an expression or tag name: `memo` for `React.memo`, for an import
 * of it under any name, and for `const { memo } = React`. A bare name that nothing declares is not React's.
 */
export function reactApiName(file: SourceFile, expression: Node): string | null {
  const node = unwrap(expression);
  if (node.type === 'MemberExpression') return isReactNamespace(file, node.object) ? memberName(node) : null;
  if (node.type === 'JSXMemberExpression') return isReactNamespace(file, node.object) ? node.property.name : null;
  if (node.type !== 'Identifier' && node.type !== 'JSXIdentifier') return null;
  const path = pathInReact(file, originOf(file, node));
  if (path) return path.length === 1 ? (path[0] as string) : null;
  const binding = file.scopes.resolve(node);
  if (binding?.declaration.type !== 'VariableDeclarator') return null;
  const { id, init } = binding.declaration;
  const { parent } = binding.identifier;
  if (parent.type === 'Property' && parent.parent === id) {
    return init && isReactNamespace(file, init) ? keyName(parent) : null;
  }
  return binding.init?.type === 'MemberExpression' ? reactApiName(file, binding.init) : null;
}

/** Whether the node calls that export of React. */
export function isReactCall(file: SourceFile, node: Node, name: string): boolean {
  return node.type === 'CallExpression' && file.mentions(name) && reactApiName(file, node.callee) === name;
}

/** Whether the name only comes in under its own spelling here: `import { name }` or `const { name } = …`. */
function isTakenAsItIs({ parent }: Node): boolean {
  if (parent?.type === 'Property') return parent.shorthand && parent.parent.type === 'ObjectPattern';
  return parent?.type === 'ImportSpecifier' && parent.local.name === moduleExportName(parent.imported);
}

/** Every call of that export of React, in source order. */
export function reactCalls(file: SourceFile, name: string): readonly CallExpression[] {
  if (!file.mentions(name)) return [];
  const direct = file.tree
    .spelled(name)
    .filter((use) => !isTakenAsItIs(use))
    .map((use) => callOf(use.role === 'property' ? (use.parent as Node) : use));
  // Where the name is only ever called, no other call can be of an alias of it.
  const calls =
    file.shortcuts && direct.every((call) => call !== null)
      ? direct.sort((a, b) => a.index - b.index)
      : file.tree.all('CallExpression');
  return calls.filter((call) => isReactCall(file, call, name));
}
