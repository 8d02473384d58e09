// Where a file runs code that it imports. Its own functions are left out, since their uses are listed themselves.
import type { Node } from '../../syntax/nodes.js';
import { unwrap } from '../code/expressions.js';
import { wrapperName } from '../components/wrappers.js';
import type { SourceFile } from '../file/source-file.js';
import { moduleExportName, originOf } from '../modules/imports.js';
import { lazyModule, nameUsedBy } from './client-needs.js';

export interface OutsideUse {
  readonly node: Node;
  /** For a message. */
  readonly name: string;
  /** A name, or a module whose default export is used: its specifier, or the file's own `Program`. */
  readonly target: Node | string;
}

/** A route file may take its component from another file: `export { default } from './screen'`. */
function defaultExports(file: SourceFile): OutsideUse[] {
  return file.tree.all('ExportSpecifier').flatMap((node): OutsideUse | [] => {
    if (moduleExportName(node.exported) !== 'default') return [];
    const module = node.parent.source?.value ?? originOf(file, node.local)?.module;
    return typeof module === 'string' ? { node, name: module, target: file.tree.program } : [];
  });
}

export function outsideUses(file: SourceFile): OutsideUse[] {
  const { tree } = file;
  const calls = tree.all('CallExpression');
  const names = [
    ...[...calls, ...tree.all('JSXOpeningElement')].map((use) => nameUsedBy(file, use)),
    ...calls.map((call) => wrapperName(file, call) && call.arguments[0]),
    ...[...tree.all('ClassDeclaration'), ...tree.all('ClassExpression')].map(({ superClass }) => superClass),
    ...tree.all('ExportDefaultDeclaration').map(({ declaration }) => unwrap(declaration)),
  ];
  return [
    ...names.flatMap((node) => (node && originOf(file, node)?.module ? { node, name: node.raw, target: node } : [])),
    ...calls.flatMap((node) => {
      const specifier = lazyModule(file, node);
      return specifier === null ? [] : { node, name: specifier, target: specifier };
    }),
    ...defaultExports(file),
  ];
}
