// What an identifier declares, and in which scope.
import { KIND, ROLE } from '../../syntax/codes.generated.js';
import type { Identifier, Node, NodeType } from '../../syntax/nodes.js';
import type { Tree } from '../../syntax/tree.js';
import { closestOfType } from '../code/ancestors.js';
import { kindTable } from '../code/code-tables.js';
import type { BindingKind } from './binding.js';
import { patternRoot } from './references.js';

export interface Declaration {
  readonly kind: BindingKind;
  readonly node: Node;
  /** The index of the node that the name is visible in. */
  readonly scope: number;
}

const BODIES: readonly NodeType[] = ['Program', 'StaticBlock', 'TSModuleBlock'];
const HOLDS_VARS = kindTable(...BODIES, 'ArrowFunctionExpression', 'FunctionDeclaration', 'FunctionExpression');
const IS_BLOCK = kindTable(
  ...BODIES,
  'BlockStatement',
  'SwitchStatement',
  'ForStatement',
  'ForInStatement',
  'ForOfStatement',
);

/** Rules out most identifiers by their place, with no view made. */
export function mayDeclare(tree: Tree, index: number): boolean {
  if (tree.kindAt(index) !== KIND.Identifier) return false;
  const parent = tree.parentAt(index);
  const around = tree.kindAt(parent);
  switch (tree.roleAt(index)) {
    case ROLE.id:
    case ROLE.local:
    case ROLE.params:
    case ROLE.param:
    case ROLE.parameter:
    case ROLE.name:
      return true;
    case ROLE.value:
      return tree.kindAt(tree.parentAt(parent)) === KIND.ObjectPattern;
    case ROLE.left:
      return (
        around === KIND.AssignmentPattern || (around === KIND.TSQualifiedName && tree.roleAt(parent) !== ROLE.typeName)
      );
    case ROLE.key:
      return around === KIND.TSMappedType;
    default:
      return around === KIND.ArrayPattern || around === KIND.RestElement;
  }
}

function inNearest(kinds: Uint8Array, kind: BindingKind, node: Node): Declaration {
  const { tree } = node;
  let scope = tree.parentAt(node.index);
  while (!kinds[tree.kindAt(scope)]) scope = tree.parentAt(scope);
  return { kind, node, scope };
}

const inItself = (kind: BindingKind, node: Node): Declaration => ({ kind, node, scope: node.index });

function declaredByName(node: Node): Declaration | null {
  switch (node.type) {
    case 'VariableDeclarator': {
      const { kind } = node.parent;
      return kind === 'var'
        ? inNearest(HOLDS_VARS, kind, node)
        : inNearest(IS_BLOCK, kind === 'let' ? kind : 'const', node);
    }
    case 'FunctionDeclaration':
    case 'TSDeclareFunction':
      return inNearest(IS_BLOCK, 'function', node);
    case 'FunctionExpression':
      return inItself('function', node);
    case 'ClassDeclaration':
      return inNearest(IS_BLOCK, 'class', node);
    case 'ClassExpression':
      return inItself('class', node);
    case 'TSImportEqualsDeclaration':
      return inNearest(IS_BLOCK, 'import', node);
    case 'TSEnumDeclaration':
      return inNearest(IS_BLOCK, 'enum', node);
    case 'TSInterfaceDeclaration':
      return inNearest(IS_BLOCK, 'interface', node);
    case 'TSTypeAliasDeclaration':
      return inNearest(IS_BLOCK, 'type', node);
    case 'TSModuleDeclaration':
      return node.kind === 'global' ? null : inNearest(IS_BLOCK, 'namespace', node);
    default:
      return null;
  }
}

function typeParameter(node: Node): Declaration | null {
  const list = node.parent as Node;
  const owner = list.type === 'TSInferType' ? closestOfType(list, 'TSConditionalType') : list.parent;
  return owner && { kind: 'typeParameter', node, scope: owner.index };
}

/** Null where the identifier declares nothing. */
export function declarationOf(identifier: Identifier): Declaration | null {
  let root = patternRoot(identifier);
  while (root.role === 'parameter' || (root.role === 'left' && root.parent?.type === 'TSQualifiedName'))
    root = root.parent as Node;
  const parent = root.parent as Node;
  switch (root.role) {
    case 'id':
      return declaredByName(parent);
    case 'local':
      return parent.type === 'ExportSpecifier' ? null : inNearest(IS_BLOCK, 'import', parent);
    case 'params':
      return inItself('parameter', parent);
    case 'param':
      return inItself('catch', parent);
    case 'name':
      return typeParameter(parent);
    case 'key':
      return parent.type === 'TSMappedType' ? inItself('typeParameter', parent) : null;
    default:
      return null;
  }
}
