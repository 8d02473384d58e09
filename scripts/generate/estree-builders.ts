// Writes, for each kind of the compact tree, the code that copies a node into a plain object for ESLint plugins.
import { kinds, type Field } from '../../src/syntax/schema.js';

/** typescript-estree has `undefined` in the place of these children, and `null` for all others that are absent. */
const UNDEFINED_IF_ABSENT =
  /\.(typeAnnotation|typeArguments|superTypeArguments|typeParameters|returnType)$|^(TSTypeParameter|TSEnumMember|TSModuleDeclaration)\./;

function fieldCode(kind: string, name: string, field: Field): string {
  if (typeof field !== 'string') return name === 'accessibility' ? `n.${name} ?? undefined` : `n.${name}`;
  if (field.endsWith('[]')) return `b.list(n.${name})`;
  const staysNull = kind === 'TSTypePredicate' || kind === 'TSImportType';
  return `b.child(n.${name})${UNDEFINED_IF_ABSENT.test(`${kind}.${name}`) && !staysNull ? ' ?? undefined' : ''}`;
}

/** The fields that ESTree has and the compact tree does without, or (as null) the other way round. */
const ADJUSTED: Readonly<Record<string, Readonly<Record<string, string | null>>>> = {
  ArrowFunctionExpression: { declare: null, expression: "n.body.type !== 'BlockStatement'" },
  AssignmentPattern: { optional: 'false' },
  ExportDefaultDeclaration: { exportKind: "'value'" },
  FunctionDeclaration: { expression: 'false' },
  FunctionExpression: { expression: 'false' },
  ImportDeclaration: { phase: 'null' },
  ImportExpression: { phase: 'null' },
  JSXText: { raw: 'n.raw' },
  Literal: { kind: null, raw: 'n.raw' },
  Property: { optional: 'false' },
  TSDeclareFunction: { expression: 'false' },
  TSEmptyBodyFunctionExpression: { body: 'null', expression: 'false' },
  TSMappedType: { readonly: 'n.readonly || undefined' },
  TSMethodSignature: { readonly: 'false', static: 'false' },
  TSModuleDeclaration: { global: "n.kind === 'global'" },
  TSParameterProperty: { static: 'false' },
  TSPropertySignature: { static: 'false' },
  TSTypeLiteral: { exact: null },
  UnaryExpression: { prefix: 'true' },
};

function builder(kind: string, fields: Readonly<Record<string, Field>>): string {
  const own = Object.entries(fields).map(([name, field]) => [name, fieldCode(kind, name, field)]);
  const all = Object.entries({ ...Object.fromEntries(own), ...ADJUSTED[kind] }).filter(([, code]) => code !== null);
  const copied = all.map(([name, code]) => `${name}: ${code}, `).join('');
  return `  ${kind}: (n, b) => ({ type: '${kind}', ${copied}range: [n.start, n.end], loc: b.locate(n), parent: null }),\n`;
}

export function estreeBuilders(): string {
  const builders = Object.entries(kinds).flatMap(([kind, fields]) => (kind === 'Hole' ? [] : builder(kind, fields)));
  return `// Generated from schema.ts by \`npm run build\`. Do not edit.
import type { NodesByType, NodeType } from '../../syntax/nodes.js';
import type { EsNode, NodeCopier } from './types.js';
export const BUILDERS: { readonly [T in NodeType]: (n: NodesByType[T], b: NodeCopier) => EsNode } = {\n${builders.join('')}};\n`;
}
