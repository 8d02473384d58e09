// What one file exports, as it is written. Nothing here looks at another file.
import type { ExpressionStatement, Identifier, Node } from '../../syntax/nodes.js';
import { keyName, memberName, unwrap } from '../code/expressions.js';
import { moduleExportName } from './imports.js';
import { patternNames } from '../scopes/references.js';
import type { SourceFile } from '../file/source-file.js';

export type Export =
  /** A name of this file, an expression, or a declaration that has no name. */
  | { readonly kind: 'own'; readonly node: Node }
  /** An export of another module; with no name, that whole module. */
  | { readonly kind: 'passed'; readonly specifier: string; readonly name: string | null };

export interface Exports {
  /** A name has several entries where it is both a type and a value. */
  readonly named: Map<string, Export[]>;
  /** The specifiers of `export * from`. */
  readonly stars: string[];
  /** The value of `export =` or `module.exports =`. */
  whole: Node | null;
}

function add({ named }: Exports, name: string | null, entry: Export): void {
  if (name !== null && !named.get(name)?.push(entry)) named.set(name, [entry]);
}

export function namesDeclaredBy(node: Node): Identifier[] {
  switch (node.type) {
    case 'VariableDeclaration':
      return node.declarations.flatMap(({ id }) => patternNames(id));
    case 'FunctionDeclaration':
    case 'TSDeclareFunction':
    case 'ClassDeclaration':
    case 'TSEnumDeclaration':
    case 'TSInterfaceDeclaration':
    case 'TSTypeAliasDeclaration':
    case 'TSModuleDeclaration':
    case 'TSImportEqualsDeclaration':
      return node.id?.type === 'Identifier' ? [node.id] : [];
    default:
      return [];
  }
}

function readCommonJs(exports: Exports, { expression }: ExpressionStatement): void {
  if (expression.type !== 'AssignmentExpression' || expression.left.type !== 'MemberExpression') return;
  const { left } = expression;
  const node = unwrap(expression.right);
  if (left.object.raw === 'exports' || left.object.raw === 'module.exports') {
    add(exports, memberName(left), { kind: 'own', node });
  } else if (left.raw === 'module.exports') {
    exports.whole = node;
    for (const part of node.type === 'ObjectExpression' ? node.properties : []) {
      if (part.type === 'Property') add(exports, keyName(part), { kind: 'own', node: part.value });
    }
  }
}

function readStatement(exports: Exports, statement: Node): void {
  switch (statement.type) {
    case 'ExportNamedDeclaration': {
      const { declaration, source } = statement;
      for (const node of declaration ? namesDeclaredBy(declaration) : [])
        add(exports, node.name, { kind: 'own', node });
      for (const { local, exported } of statement.specifiers) {
        const entry: Export = source
          ? { kind: 'passed', specifier: String(source.value), name: moduleExportName(local) }
          : { kind: 'own', node: local };
        add(exports, moduleExportName(exported), entry);
      }
      return;
    }
    case 'ExportDefaultDeclaration': {
      const { declaration } = statement;
      return add(exports, 'default', { kind: 'own', node: namesDeclaredBy(declaration)[0] ?? declaration });
    }
    case 'ExportAllDeclaration': {
      const specifier = String(statement.source.value);
      if (!statement.exported) exports.stars.push(specifier);
      else add(exports, moduleExportName(statement.exported), { kind: 'passed', specifier, name: null });
      return;
    }
    case 'TSExportAssignment':
      exports.whole = statement.expression;
      return;
    case 'ExpressionStatement':
      return readCommonJs(exports, statement);
  }
}

function readExports({ tree }: SourceFile): Exports {
  const exports: Exports = { named: new Map(), stars: [], whole: null };
  for (const statement of tree.program.body) readStatement(exports, statement);
  return exports;
}

export const exportsOf = (file: SourceFile): Exports => file.fact(readExports);
