import { KIND, ROLE } from '../codes.generated.js';
import type { Class } from './classes.js';
import { Draft, over, renamed, type Lowerings } from './draft.js';
import type { Source } from './source.js';
import type { KeyValue, Maybe, SwcNode } from './swc-ast.js';

interface Transfer extends SwcNode {
  readonly specifiers?: readonly SwcNode[];
  readonly source: Maybe;
  readonly typeOnly: boolean;
  readonly with: Maybe<{ properties: KeyValue[] }>;
}

interface ImportEquals extends SwcNode {
  readonly id: SwcNode;
  readonly moduleRef: SwcNode;
  readonly isExport: boolean;
  readonly isTypeOnly: boolean;
}

const DECLARATIONS: Readonly<Record<string, string>> = {
  ClassExpression: 'ClassDeclaration',
  FunctionExpression: 'FunctionDeclaration',
};

// Imports, exports and their specifiers store `type` in the same bit.
const typeOnly = (draft: Draft, isType: boolean): Draft =>
  draft.choose('ImportDeclaration.importKind', isType ? 'type' : 'value');

function transfer(kind: number, node: Transfer, source: Source): Draft {
  const draft = typeOnly(over(kind, node, source), node.typeOnly).add(ROLE.source, node.source);
  for (const { key, value } of node.with?.properties ?? []) {
    const attribute = new Draft(KIND.ImportAttribute, source.start(key), source.end(value));
    draft.add(ROLE.attributes, attribute.add(ROLE.key, key).add(ROLE.value, value));
  }
  return draft;
}

const exportSpecifier = (node: SwcNode, local: SwcNode, exported: SwcNode, source: Source): Draft =>
  over(KIND.ExportSpecifier, node, source).add(ROLE.local, local).add(ROLE.exported, exported);

/** An export starts at `export`, and its declaration after that, even where decorators stand before both. */
function exportOf(node: SwcNode, declaration: SwcNode & Partial<Class>, source: Source): Draft {
  const before = declaration.decorators?.findLast((decorator) => decorator.span.start <= node.span.start);
  const start = source.find(before ? source.end(before) : source.start(node), 'export');
  const afterExport = start + 'export'.length;
  const afterDefault = source.past(afterExport, 'default');
  const isDefault = afterDefault > afterExport;
  const type = DECLARATIONS[declaration.type] ?? declaration.type;
  const inner = source.lower({ ...declaration, type });
  inner.start = source.next(afterDefault);
  const kind = isDefault ? KIND.ExportDefaultDeclaration : KIND.ExportNamedDeclaration;
  const isType = declaration.declare || type === 'TsInterfaceDeclaration' || type === 'TsTypeAliasDeclaration';
  return typeOnly(new Draft(kind, start, source.end(node)), isType && !isDefault).add(ROLE.declaration, inner);
}

export const modules: Lowerings = {
  ExportAllDeclaration: (node: Transfer, source) => transfer(KIND.ExportAllDeclaration, node, source),
  ExportDeclaration: (node: SwcNode & { declaration: SwcNode }, source) => exportOf(node, node.declaration, source),
  ExportDefaultDeclaration: (node: SwcNode & { decl: SwcNode }, source) => exportOf(node, node.decl, source),
  ExportDefaultExpression: renamed('ExportDefaultDeclaration', { declaration: 'expression' }),
  ImportDefaultSpecifier: renamed('ImportDefaultSpecifier', { local: 'local' }),
  ImportNamespaceSpecifier: renamed('ImportNamespaceSpecifier', { local: 'local' }),
  TsExportAssignment: renamed('TSExportAssignment', { expression: 'expression' }),
  TsExternalModuleReference: renamed('TSExternalModuleReference', { expression: 'expression' }),
  TsNamespaceExportDeclaration: renamed('TSNamespaceExportDeclaration', { id: 'id' }),

  // The tree has no kinds for the proposed `export v, * as all from 'm'`, so each name stands on both sides.
  ExportDefaultSpecifier: ({ exported }: { exported: SwcNode }, source) =>
    exportSpecifier(exported, exported, exported, source),
  ExportNamespaceSpecifier: ({ name }: { name: SwcNode }, source) => exportSpecifier(name, name, name, source),

  ExportNamedDeclaration(node: Transfer & { specifiers: (SwcNode & { name?: SwcNode })[] }, source) {
    const namespace = node.specifiers.length === 1 && node.specifiers[0]?.name;
    return namespace
      ? transfer(KIND.ExportAllDeclaration, node, source).add(ROLE.exported, namespace)
      : transfer(KIND.ExportNamedDeclaration, node, source).addAll(ROLE.specifiers, node.specifiers);
  },

  ExportSpecifier: (node: SwcNode & { orig: SwcNode; exported: Maybe; isTypeOnly: boolean }, source) =>
    typeOnly(exportSpecifier(node, node.orig, node.exported ?? node.orig, source), node.isTypeOnly),

  ImportDeclaration: (node: Transfer, source) =>
    transfer(KIND.ImportDeclaration, node, source).addAll(ROLE.specifiers, node.specifiers),

  ImportSpecifier: (node: SwcNode & { local: SwcNode; imported: Maybe; isTypeOnly: boolean }, source) =>
    typeOnly(over(KIND.ImportSpecifier, node, source), node.isTypeOnly)
      .add(ROLE.imported, node.imported ?? node.local)
      .add(ROLE.local, node.local),

  TsImportEqualsDeclaration(node: ImportEquals, source) {
    const draft = typeOnly(over(KIND.TSImportEqualsDeclaration, node, source), node.isTypeOnly)
      .add(ROLE.id, node.id)
      .add(ROLE.moduleReference, node.moduleRef);
    if (!node.isExport) return draft;
    draft.start = source.find(draft.start, 'import');
    return over(KIND.ExportNamedDeclaration, node, source).add(ROLE.declaration, draft);
  },
};
