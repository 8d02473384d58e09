// Whether a node names one of the statics that describe a component's props. It does not ask whose static it is.
import type { Node } from '../../syntax/nodes.js';
import { keyName, memberName } from '../expressions.js';

/** The name that a member expression reads, or that a property, class field or method defines; otherwise null. */
export function staticName(node: Node): string | null {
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

export const namesPropTypes = (node: Node): boolean => staticName(node) === 'propTypes';

/** Whether the node is the field `props: Props`, by which a class states the type of its props. */
export const isTypedPropsField = (node: Node): boolean =>
  node.type === 'PropertyDefinition' && node.typeAnnotation !== null && keyName(node) === 'props';
