// Exports a copy of each marked function. The original stays in place, so it is still made anew on each pass.
import { closest } from '../analysis/code/ancestors.js';
import { moduleExportName } from '../analysis/modules/imports.js';
import type { SourceFile } from '../analysis/file/source-file.js';
import type { Node } from '../syntax/nodes.js';
import { capturesOf } from './captures.js';
import type { EditedText } from './edited-text.js';
import type { Mark } from './markers.js';
import { globalUse, isCommonJs } from './module-format.js';
import { isMethod } from './name-functions.js';
import { TransformError } from './transform-error.js';

const IDENTIFIER = /^[$_\p{ID_Start}][$\p{ID_Continue}]*$/u;
const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
   finally for function if implements import in instanceof interface let new null package private protected public
   return static super switch this throw true try typeof var void while with yield`.split(/\s+/),
);

/** `exports.name`, `module.exports.name` and `module.exports = { name }`. */
function isCommonJsExport({ parent, role }: Node): boolean {
  const isExports = (node: Node): boolean => /^(?:module\.)?exports$/.test(node.raw);
  if (parent?.type === 'MemberExpression') return role === 'property' && isExports(parent.object);
  const assignment = role === 'key' ? parent?.parent?.parent : null;
  return assignment?.type === 'AssignmentExpression' && isExports(assignment.left);
}

function exportOf(file: SourceFile, name: string): Node | undefined {
  const { tree, scopes } = file;
  if (file.fact(isCommonJs)) return scopes.identifiersNamed(name, tree.program).find(isCommonJsExport);
  return [...tree.all('ExportSpecifier'), ...tree.all('ExportAllDeclaration')].find(
    (node) =>
      node.exported && moduleExportName(node.exported) === name && !closest(node, (up) => up.type === 'TSModuleBlock'),
  );
}

function clashOf(file: SourceFile, { name }: Mark, earlier: readonly Mark[]): string | null {
  const on = (what: string, place: { start: number } | undefined): string | undefined =>
    place && `the name clashes with ${what} on line ${file.source.line(place.start)}`;
  return (
    on('the marker', earlier.find((mark) => mark.name === name)?.comment) ??
    on('the declaration', file.scopes.lookUp(name, file.tree.program)?.identifier) ??
    on('the export', exportOf(file, name)) ??
    on('the global that is used', globalUse(file, name)) ??
    null
  );
}

function check(file: SourceFile, mark: Mark, earlier: readonly Mark[]): void {
  const { name, comment, fn } = mark;
  const refusal = (offset: number, problem: string): TransformError =>
    new TransformError(file, offset, `\`${name}\` cannot be exported: ${problem}.`);
  if (!IDENTIFIER.test(name) || RESERVED.has(name)) throw refusal(comment.start, 'that is no name for a variable');
  if (isMethod(fn)) {
    throw refusal(comment.start, 'it marks a method, not an inline function');
  }
  const clash = clashOf(file, mark, earlier);
  if (clash) throw refusal(comment.start, clash);
  const captures = capturesOf(file, fn);
  if (captures[0]) {
    const names = [...new Set(captures.map(({ raw }) => `\`${raw}\``))].join(', ');
    throw refusal(captures[0].start, `it uses ${names} of the code round it, which the top level does not have`);
  }
}

/** Throws `TransformError` for the first mark that cannot be exported. */
export function exposeMarks(file: SourceFile, text: EditedText, marks: readonly Mark[]): void {
  marks.forEach((mark, i) => {
    const { name, fn } = mark;
    check(file, mark, marks.slice(0, i));
    if (file.fact(isCommonJs)) text.appendCopy(fn, `const ${name} = `, `;\nmodule.exports.${name} = ${name};\n`);
    else text.appendCopy(fn, `export const ${name} = `, ';\n');
  });
}
