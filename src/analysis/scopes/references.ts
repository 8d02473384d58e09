// Tells, from its place alone, what an identifier does.
import type { Identifier, JSXIdentifier, Node } from '../../syntax/nodes.js';
import { withWrappers } from '../code/expressions.js';
import { isHostName } from '../jsx/jsx.js';

/** The whole pattern that the node is a target in, or the node itself. */
export function patternRoot(node: Node): Node {
  let root = node;
  for (let parent = root.parent; parent; parent = root.parent) {
    if (parent.type === 'Property' && root.role === 'value' && parent.parent.type === 'ObjectPattern') {
      root = parent.parent;
    } else if (
      parent.type === 'ArrayPattern' ||
      parent.type === 'ObjectPattern' ||
      parent.type === 'RestElement' ||
      (parent.type === 'AssignmentPattern' && root.role === 'left')
    ) {
      root = parent;
    } else break;
  }
  return root;
}

/** Whether the identifier or member expression is assigned to. A declaration is no write. */
export function isWrite(node: Node): boolean {
  const { parent, role } = patternRoot(withWrappers(node));
  if (parent?.type === 'UpdateExpression') return true;
  const type = parent?.type;
  return role === 'left' && (type === 'AssignmentExpression' || type === 'ForInStatement' || type === 'ForOfStatement');
}

function isTagReference(node: JSXIdentifier): boolean {
  if (node.name === 'this') return false;
  if (node.parent.type === 'JSXOpeningElement') return !isHostName(node.name);
  if (node.role !== 'object') return false;
  let owner: Node = node.parent;
  while (owner.type === 'JSXMemberExpression') owner = owner.parent;
  return owner.type === 'JSXOpeningElement';
}

function startsValueName(node: Node): boolean {
  let name = node;
  while (name.role === 'left' && name.parent?.type === 'TSQualifiedName') name = name.parent;
  return name.role === 'exprName' || name.role === 'moduleReference';
}

/** Whether the identifier reads or writes a variable, as opposed to declaring one or naming a property or a type. */
export function isReference(node: Identifier | JSXIdentifier): boolean {
  if (node.type === 'JSXIdentifier') return isTagReference(node);
  const { parent } = node;
  switch (node.role) {
    case 'property':
      return parent.type === 'MemberExpression' && parent.computed;
    case 'key':
      return (
        parent.type !== 'ImportAttribute' && parent.type !== 'TSMappedType' && 'computed' in parent && parent.computed
      );
    case 'local':
      return parent.type === 'ExportSpecifier' && parent.parent.source === null;
    case 'expression':
      return parent.type !== 'TSInterfaceHeritage' && parent.type !== 'TSClassImplements';
    case 'exported':
    case 'imported':
    case 'label':
    case 'meta':
    case 'name':
    case 'parameterName':
    case 'qualifier':
    case 'typeName':
      return false;
    default: {
      if (parent.type === 'TSQualifiedName') return startsValueName(node);
      const { role } = patternRoot(node);
      return role !== 'id' && role !== 'params' && role !== 'param' && role !== 'parameter' && role !== 'parameters';
    }
  }
}

/** The identifiers that a binding pattern declares, in source order. */
export function patternNames(pattern: Node | null, names: Identifier[] = []): Identifier[] {
  switch (pattern?.type) {
    case 'Identifier':
      names.push(pattern);
      break;
    case 'ObjectPattern':
      for (const part of pattern.properties) patternNames(part.type === 'Property' ? part.value : part, names);
      break;
    case 'ArrayPattern':
      for (const element of pattern.elements) patternNames(element, names);
      break;
    case 'AssignmentPattern':
      return patternNames(pattern.left, names);
    case 'RestElement':
      return patternNames(pattern.argument, names);
    case 'TSParameterProperty':
      return patternNames(pattern.parameter, names);
  }
  return names;
}
