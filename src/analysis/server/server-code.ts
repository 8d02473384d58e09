// Which imports of a module lead to code that only the server can run.
import type { ImportDeclaration, Node, NodesByType } from '../../syntax/nodes.js';
import { dialectOf } from '../../syntax/parser.js';
import { closestOfType } from '../code/ancestors.js';
import { staticString } from '../code/expressions.js';
import { placeIn, type FilePlace } from '../file/places.js';
import type { SourceFile } from '../file/source-file.js';
import type { Modules } from '../modules/modules.js';
import { wayToCause, type Search } from '../modules/searches.js';
import { testsAbove } from './running-code.js';
import { isServerModule, mayReachServerCode } from './server-code-gate.js';
import { directiveOf } from './sides.js';

export interface Import {
  readonly specifier: string;
  /** The statement, or the `import(…)`. */
  readonly node: Node;
}

export interface ImportStep {
  readonly specifier: string;
  readonly place: FilePlace;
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

function mayLeadToServer(modules: Modules, file: SourceFile, specifier: string): boolean {
  if (isServerModule(specifier)) return true;
  const path = modules.pathOf(file, specifier);
  return path !== null && (!file.shortcuts || mayReachServerCode(modules.project, path));
}

/** At least the imports and re-exports of a file that bring server code into its bundle. */
export const suspectImports = (modules: Modules, file: SourceFile): Import[] =>
  IMPORTING.flatMap((type) => file.tree.all(type) as readonly NodesByType[(typeof IMPORTING)[number]][]).flatMap(
    (node) => {
      const specifier = staticString(node.source);
      return specifier !== null && mayLeadToServer(modules, file, specifier) && isBundled(file, node)
        ? { specifier, node }
        : [];
    },
  );

/** In a package that is free of side effects, the bundler passes over the modules of a barrel that nobody asks for. */
const mayBeDropped = (modules: Modules, file: SourceFile, { type }: Node): boolean =>
  type.startsWith('Export') && (modules.project.manifestOf(file.filename)?.fields.sideEffects ?? true) !== true;

const NEEDS_SERVER: Search<ImportStep> = {
  steps(modules, { file }) {
    // The client gets only references to server functions, and another client file has the finding itself.
    if (directiveOf(file)) return [];
    return suspectImports(modules, file).flatMap(({ specifier, node }) => {
      const isCause = isServerModule(specifier);
      if (!isCause && mayBeDropped(modules, file, node)) return [];
      const note = { specifier, place: placeIn(file, node) };
      return isCause ? { note } : { note, into: specifier };
    });
  },
};

/** The further imports from a module to `server-only` or `next/headers`. Empty for those two, and null for no way. */
export const wayToServerCode = (modules: Modules, file: SourceFile, specifier: string): ImportStep[] | null =>
  isServerModule(specifier) ? [] : wayToCause(NEEDS_SERVER, modules, file, specifier);
