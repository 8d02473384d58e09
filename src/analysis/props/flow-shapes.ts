import { ANY_SHAPE, itemsShape, type Shape } from './prop-set.js';
import type { TypeProps } from './type-props.js';
import type { Type } from './types.js';

const ARRAYS: ReadonlySet<string> = new Set(['Array', '$ReadOnlyArray']);

/** What may be read of a value of a Flow type. Each level is resolved on request, by a new resolver. */
export function shapeOfFlowType(newResolver: () => TypeProps, type: Type, resolver = newResolver()): Shape {
  const listOf = (item: Type): Shape => itemsShape(false, () => shapeOfFlowType(newResolver, item));
  const meaning = resolver.meaningOf(type);
  if (meaning.kind === 'foreign' && ARRAYS.has(meaning.name) && meaning.args[0]) return listOf(meaning.args[0]);
  if (meaning.kind !== 'written') return ANY_SHAPE;
  const { node, generics } = meaning;
  switch (node.type) {
    case 'TSTypeLiteral':
      return { kind: 'fields', fields: resolver.propsOf(meaning) };
    case 'TSArrayType':
      return listOf({ node: node.elementType, generics });
    case 'TSUnionType':
      return {
        kind: 'either',
        options: node.types.map((member) => shapeOfFlowType(newResolver, { node: member, generics }, resolver)),
      };
    default:
      return ANY_SHAPE;
  }
}
