// The habits of a file that a fix keeps to.
import type { Node } from '../../syntax/nodes.js';
import type { SourceFile } from '../file/source-file.js';

/** One level of indentation: what the first line of a block or an element adds to the line that opens it. */
export function indentStep({ text }: SourceFile): string {
  return /^([ \t]*)\S.*[{(>]\r?\n\1(\t| {2}(?: {2})?)\S/m.exec(text)?.[2] ?? '  ';
}

function mayEndInSemicolon(statement: Node): boolean {
  if (statement.type === 'ExportNamedDeclaration') return statement.declaration?.type === 'VariableDeclaration';
  return /^(?:ImportDeclaration|VariableDeclaration|ExpressionStatement)$/.test(statement.type);
}

/** Whether the file's first import, variable or expression statement ends in a semicolon. */
export function usesSemicolons({ tree, text }: SourceFile): boolean {
  const first = tree.program.body.find(mayEndInSemicolon);
  return first !== undefined && text[first.end - 1] === ';';
}
