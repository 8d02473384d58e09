// An address names a place that holds a value, so that a definition and a use can be matched: the index of the
// declaring identifier (or the name of a global), then the property names. `12.parts.Row` is an address.
import type { Node } from '../../syntax/nodes.js';
import { closest, isClass } from '../code/ancestors.js';
import { memberName, unwrap } from '../code/expressions.js';
import type { SourceFile } from '../file/source-file.js';
import { placeOf, type Place } from './place.js';

const below = (owner: string | null, name: string | null): string | null =>
  owner === null || name === null ? null : `${owner}.${name}`;

function addressOfThis(node: Node): string | null {
  const owner = closest(node, isClass);
  return owner && `this@${owner.index}`;
}

/** The address that an expression or a tag name reads. */
export function addressOf(file: SourceFile, expression: Node): string | null {
  const node = unwrap(expression);
  switch (node.type) {
    case 'ThisExpression':
      return addressOfThis(node);
    case 'Identifier':
    case 'JSXIdentifier':
      if (node.name === 'this') return addressOfThis(node);
      return String(file.scopes.resolve(node)?.identifier.index ?? node.name);
    case 'MemberExpression':
      return below(addressOf(file, node.object), memberName(node));
    case 'JSXMemberExpression':
      return below(addressOf(file, node.object), node.property.name);
    default:
      return null;
  }
}

/** The address under which a value in that place can be read. */
export function addressOfPlace(file: SourceFile, { kind, name, holder }: Place): string | null {
  if (holder.type === 'Identifier' || holder.type === 'MemberExpression') {
    return kind === 'other' ? null : addressOf(file, holder);
  }
  if (holder.type === 'Property') return below(addressOfPlace(file, placeOf(holder.parent)), name);
  if (holder.type !== 'PropertyDefinition' && holder.type !== 'MethodDefinition') return null;
  return below(holder.static ? addressOfPlace(file, placeOf(holder.parent.parent)) : addressOfThis(holder), name);
}
