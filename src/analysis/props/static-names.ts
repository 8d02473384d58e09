// Whether a node names one of the statics that describe a component's props. It does not ask whose static it is.
import type { MemberExpression, MethodDefinition, Node, Property, PropertyDefinition } from '../../syntax/nodes.js';
import type { Tree } from '../../syntax/tree.js';
import { keyName, memberName, withWrappers } from '../code/expressions.js';

/** The name that a member expression reads, or that a property, class field or method defines; otherwise null. */
function staticName(node: Node): string | null {
  switch (node.type) {
    case 'MemberExpression':
      return memberName(node);
    case 'Property':
    case 'PropertyDefinition':
    case 'MethodDefinition':
      return keyName(node);
    default:
      return null;
  }
}

type NamedMember = MemberExpression | Property | PropertyDefinition | MethodDefinition;

/** Every node whose `staticName` is one of these. */
export function membersNamed(tree: Tree, names: readonly string[]): NamedMember[] {
  return tree.spelledAny(names).flatMap((word) => {
    const { parent, role } = withWrappers(word.type === 'TemplateElement' ? word.parent : word);
    const isName = parent && (role === 'key' || role === 'property') && names.includes(staticName(parent) ?? '');
    return isName ? (parent as NamedMember) : [];
  });
}

export const namesPropTypes = (node: Node): boolean => staticName(node) === 'propTypes';

/** Whether the node is the field `props: Props`, by which a class states the type of its props. */
export const isTypedPropsField = (node: Node): boolean =>
  node.type === 'PropertyDefinition' && node.typeAnnotation !== null && keyName(node) === 'props';
