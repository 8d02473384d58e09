// Which imports of a file put a module into its bundle.
import type { ImportDeclaration, Node, NodesByType } from '../../syntax/nodes.js';
import { dialectOf } from '../../syntax/parser.js';
import { closestOfType } from '../code/ancestors.js';
import { staticString } from '../code/expressions.js';
import type { SourceFile } from '../file/source-file.js';
import { testsAbove } from './running-code.js';

export interface Import {
  readonly specifier: string;
  /** The statement, or the `import(…)`. */
  readonly node: Node;
}

const IMPORTING = ['ImportDeclaration', 'ExportNamedDeclaration', 'ExportAllDeclaration', 'ImportExpression'] as const;

/** TypeScript drops an import of which no name is used as a value. */
function isKept(file: SourceFile, { importKind, specifiers }: ImportDeclaration): boolean {
  if (importKind === 'type') return false;
  if (specifiers.length === 0 || dialectOf(file.filename) === 'js') return true;
  return specifiers.some(
    (one) =>
      (one.type !== 'ImportSpecifier' || one.importKind !== 'type') &&
      file.scopes.resolve(one.local)?.references.some(isValueUse),
  );
}

function isValueUse(use: Node): boolean {
  const { parent } = use;
  if (parent?.type === 'ExportSpecifier') return parent.exportKind !== 'type' && parent.parent.exportKind !== 'type';
  return closestOfType(use, 'TSTypeQuery') === null;
}

/** The bundler drops the code that a test such as `typeof window` rules out. The test may be in a constant. */
const mayTestSide = (file: SourceFile, node: Node): boolean =>
  testsAbove(node, null).length > 0 || /typeof window|process\.(?:browser|env\.NEXT_RUNTIME)/.test(file.text);

/** Whether the node puts the module that it names into the bundle. */
function isBundled(file: SourceFile, node: Node): boolean {
  switch (node.type) {
    case 'ImportDeclaration':
      return isKept(file, node);
    case 'ExportAllDeclaration':
      return node.exportKind !== 'type';
    case 'ExportNamedDeclaration':
      return node.exportKind !== 'type' && node.specifiers.some(({ exportKind }) => exportKind !== 'type');
    default:
      return !mayTestSide(file, node);
  }
}

/** With re-exports and `import(…)`, for the specifiers that are wanted. */
export const bundledImports = (file: SourceFile, isWanted: (specifier: string) => boolean): Import[] =>
  IMPORTING.flatMap((type) => file.tree.all(type) as readonly NodesByType[(typeof IMPORTING)[number]][]).flatMap(
    (node) => {
      const specifier = staticString(node.source);
      return specifier !== null && isWanted(specifier) && isBundled(file, node) ? { specifier, node } : [];
    },
  );
