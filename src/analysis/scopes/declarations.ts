// What each kind of scope declares.
import { KIND } from '../../syntax/codes.generated.js';
import type {
  Identifier,
  Node,
  NodeType,
  TSTypeParameterDeclaration,
  VariableDeclaration,
} from '../../syntax/nodes.js';
import type { BindingKind } from './binding.js';
import { patternNames } from './references.js';

export type Declare = (kind: BindingKind, identifier: Identifier, declaration: Node) => void;

const SCOPE_TYPES: readonly NodeType[] = [
  'Program',
  'BlockStatement',
  'StaticBlock',
  'TSModuleBlock',
  'SwitchStatement',
  'ForStatement',
  'ForInStatement',
  'ForOfStatement',
  'CatchClause',
  'ClassDeclaration',
  'ClassExpression',
  'ArrowFunctionExpression',
  'FunctionDeclaration',
  'FunctionExpression',
  'TSDeclareFunction',
  'TSEmptyBodyFunctionExpression',
  'TSFunctionType',
  'TSConstructorType',
  'TSMethodSignature',
  'TSCallSignatureDeclaration',
  'TSConstructSignatureDeclaration',
  'TSInterfaceDeclaration',
  'TSTypeAliasDeclaration',
  'TSMappedType',
  'TSConditionalType',
];

/** By kind: 1 where a node of that kind can declare names. */
export const OPENS_SCOPE = new Uint8Array(256);
for (const type of SCOPE_TYPES) OPENS_SCOPE[KIND[type]] = 1;

export function declareVariables(statement: VariableDeclaration, declare: Declare): void {
  const kind = statement.kind === 'var' || statement.kind === 'let' ? statement.kind : 'const';
  for (const declarator of statement.declarations) {
    for (const identifier of patternNames(declarator.id)) declare(kind, identifier, declarator);
  }
}

/** All but `var`, which belongs to the function. */
function declareStatement(node: Node | null, declare: Declare): void {
  switch (node?.type) {
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
      return declareStatement(node.declaration, declare);
    case 'VariableDeclaration':
      if (node.kind !== 'var') declareVariables(node, declare);
      return;
    case 'ImportDeclaration':
      for (const specifier of node.specifiers) declare('import', specifier.local, specifier);
      return;
    case 'FunctionDeclaration':
    case 'TSDeclareFunction':
    case 'ClassDeclaration':
      if (node.id) declare(node.type === 'ClassDeclaration' ? 'class' : 'function', node.id, node);
      return;
    case 'TSImportEqualsDeclaration':
      return declare('import', node.id, node);
    case 'TSEnumDeclaration':
      return declare('enum', node.id, node);
    case 'TSInterfaceDeclaration':
      return declare('interface', node.id, node);
    case 'TSTypeAliasDeclaration':
      return declare('type', node.id, node);
    case 'TSModuleDeclaration': {
      let name: Node = node.id;
      while (name.type === 'TSQualifiedName') name = name.left;
      if (name.type === 'Identifier' && node.kind !== 'global') declare('namespace', name, node);
    }
  }
}

function declareTypeParameters(list: TSTypeParameterDeclaration | null, declare: Declare): void {
  if (list) for (const parameter of list.params) declare('typeParameter', parameter.name, parameter);
}

/** Declares the names of a scope, but for `var`s and the own name of a function expression. */
export function declareScope(scope: Node, declare: Declare): void {
  switch (scope.type) {
    case 'Program':
    case 'BlockStatement':
    case 'StaticBlock':
    case 'TSModuleBlock':
      for (const statement of scope.body) declareStatement(statement, declare);
      return;
    case 'SwitchStatement':
      for (const statement of scope.cases.flatMap((one) => one.consequent)) declareStatement(statement, declare);
      return;
    case 'ForStatement':
      return declareStatement(scope.init, declare);
    case 'ForInStatement':
    case 'ForOfStatement':
      return declareStatement(scope.left, declare);
    case 'CatchClause':
      for (const identifier of patternNames(scope.param)) declare('catch', identifier, scope);
      return;
    case 'ClassExpression':
    case 'ClassDeclaration':
      if (scope.type === 'ClassExpression' && scope.id) declare('class', scope.id, scope);
      return declareTypeParameters(scope.typeParameters, declare);
    case 'TSInterfaceDeclaration':
    case 'TSTypeAliasDeclaration':
      return declareTypeParameters(scope.typeParameters, declare);
    case 'TSMappedType':
      return declare('typeParameter', scope.key, scope);
    case 'TSConditionalType':
      for (const { typeParameter } of scope.tree.within(scope, 'TSInferType')) {
        declare('typeParameter', typeParameter.name, typeParameter);
      }
      return;
    case 'ArrowFunctionExpression':
    case 'FunctionDeclaration':
    case 'FunctionExpression':
    case 'TSDeclareFunction':
    case 'TSEmptyBodyFunctionExpression':
    case 'TSFunctionType':
    case 'TSConstructorType':
    case 'TSMethodSignature':
    case 'TSCallSignatureDeclaration':
    case 'TSConstructSignatureDeclaration':
      for (const parameter of scope.params) {
        for (const identifier of patternNames(parameter)) declare('parameter', identifier, scope);
      }
      return declareTypeParameters(scope.typeParameters, declare);
  }
}
