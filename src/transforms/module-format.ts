// Whether a file is an ES module or CommonJS, as far as its name and its text tell.
import { enclosingFunction } from '../analysis/code/ancestors.js';
import { isReference } from '../analysis/scopes/references.js';
import type { SourceFile } from '../analysis/file/source-file.js';
import type { Node } from '../syntax/nodes.js';

export const globalUse = ({ scopes, tree }: SourceFile, name: string): Node | undefined =>
  scopes.identifiersNamed(name, tree.program).find((node) => isReference(node) && !scopes.resolve(node));

/** Types leave nothing behind, so CommonJS may import and export them. */
function movesValues(statement: Node): boolean {
  if (statement.type === 'ImportDeclaration') return statement.importKind !== 'type';
  if (statement.type === 'ExportDefaultDeclaration') return true;
  const isExport = statement.type === 'ExportNamedDeclaration' || statement.type === 'ExportAllDeclaration';
  return isExport && statement.exportKind !== 'type';
}

/** Whether the file has syntax that only an ES module can have. */
export const hasModuleSyntax = ({ tree }: SourceFile): boolean =>
  tree.program.body.some(movesValues) ||
  tree.all('MetaProperty').some(({ meta }) => meta.name === 'import') ||
  [...tree.all('AwaitExpression'), ...tree.all('ForOfStatement').filter((loop) => loop.await)].some(
    (node) => !enclosingFunction(node),
  );

/** Whether the file's name, or its use of `module`, `exports` or `require`, makes it CommonJS. */
export const isCommonJs = (file: SourceFile): boolean =>
  !hasModuleSyntax(file) &&
  !/\.m[jt]s$/i.test(file.filename) &&
  (/\.c[jt]s$/i.test(file.filename) || ['module', 'exports', 'require'].some((name) => globalUse(file, name)));
