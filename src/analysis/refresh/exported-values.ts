// What a file exports and keeps, as Fast Refresh sees it.
import type { ExportDefaultDeclaration, ExportSpecifier, Node } from '../../syntax/nodes.js';
import { isClass } from '../code/ancestors.js';
import { unwrap } from '../code/expressions.js';
import type { SourceFile } from '../file/source-file.js';
import { moduleExportName } from '../modules/imports.js';
import { isCreateContext } from '../react/contexts.js';
import { isRefreshClass, isRefreshName, refreshable, type Refreshable, type RefreshOptions } from './refreshable.js';

export interface ExportedValue {
  /** `constant` is a string, number or the like, and `star` is `export *`. */
  readonly kind: Refreshable | 'constant' | 'context' | 'star';
  /** Its name, or the value where it has none. */
  readonly node: Node;
}

const isPrimitive = ({ type }: Node): boolean => /^(?:Literal|TemplateLiteral|(?:Unary|Binary)Expression)$/.test(type);

/** `value` is null where the file does not show it. */
function named(file: SourceFile, node: Node, value: Node | null, options: RefreshOptions): ExportedValue {
  if (node.type !== 'Identifier') return { kind: 'other', node };
  const inner = value && unwrap(value);
  if (inner && isPrimitive(inner)) return { kind: 'constant', node };
  if (inner && isCreateContext(file, inner)) return { kind: 'context', node };
  const isComponent =
    isRefreshName(node.name) &&
    (!inner || (isClass(inner) ? isRefreshClass(file, inner) : refreshable(file, inner, options) !== 'other'));
  return { kind: isComponent ? 'component' : 'other', node };
}

function declared(file: SourceFile, node: Node, options: RefreshOptions): ExportedValue[] {
  switch (node.type) {
    case 'VariableDeclaration':
      if (node.declare) return [];
      return node.declarations.map(({ id, init }) =>
        init ? named(file, id, init, options) : { kind: 'other', node: id },
      );
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
      return [node.id ? named(file, node.id, isClass(node) ? node : null, options) : { kind: 'unnamed', node }];
    case 'TSDeclareFunction':
    case 'TSInterfaceDeclaration':
    case 'TSTypeAliasDeclaration':
      return [];
    default:
      return [{ kind: 'other', node }];
  }
}

function byDefault(file: SourceFile, statement: ExportDefaultDeclaration, options: RefreshOptions): ExportedValue[] {
  const node = unwrap(statement.declaration);
  if (node.type === 'ArrowFunctionExpression') return [{ kind: 'unnamed', node: statement }];
  if (node.type === 'Identifier') return [named(file, node, null, options)];
  if (isPrimitive(node)) return [{ kind: 'constant', node }];
  if (node.type !== 'CallExpression' && node.type !== 'ObjectExpression') return declared(file, node, options);
  return [{ kind: refreshable(file, node, options), node }];
}

function listed(file: SourceFile, specifier: ExportSpecifier, options: RefreshOptions): ExportedValue[] {
  const { local, exported, parent } = specifier;
  if (specifier.exportKind === 'type') return [];
  const declaration = local.type === 'Identifier' && !parent.source ? file.scopes.resolve(local)?.declaration : null;
  if (isClass(declaration)) return declared(file, declaration, options);
  const value = declaration?.type === 'VariableDeclarator' ? declaration.init : null;
  return [named(file, moduleExportName(exported) === 'default' ? local : exported, value, options)];
}

/** Without types. */
export function exportedValues(file: SourceFile, options: RefreshOptions): ExportedValue[] {
  return file.tree.program.body.flatMap((node): ExportedValue[] => {
    if (node.type === 'ExportDefaultDeclaration') return byDefault(file, node, options);
    if (node.type === 'ExportAllDeclaration') return node.exportKind === 'type' ? [] : [{ kind: 'star', node }];
    if (node.type !== 'ExportNamedDeclaration' || node.exportKind === 'type') return [];
    if (node.declaration) return declared(file, node.declaration, options);
    return node.specifiers.flatMap((specifier) => listed(file, specifier, options));
  });
}

/** The names of the function components that are declared at the top level with no `export` before them. */
export const localComponents = (file: SourceFile, options: RefreshOptions): Node[] =>
  file.tree.program.body
    .filter(({ type }) => type === 'VariableDeclaration' || type === 'FunctionDeclaration')
    .flatMap((node) => declared(file, node, options))
    .flatMap(({ kind, node }) => (kind === 'component' ? node : []));
