// Flow's `component Name(a: A, 'b-c' as d: D)` arrives as a function of one object pattern, which spans the whole head.
import { FLAG, KIND, ROLE } from '../codes.generated.js';
import { Draft, over } from './draft.js';
import { callable, writtenReturnType } from './functions.js';
import type { Source } from './source.js';
import type { Binding, Callable, Defaulted, KeyValue, Maybe, Parameter, Rest, Spanned, SwcNode } from './swc-ast.js';
import type { Signature } from './types.js';

type Head = Spanned & Pick<Signature, 'params' | 'typeParams' | 'typeAnnotation'> & Omit<Callable, 'params'>;
type Props = SwcNode & { readonly properties: readonly (KeyValue | Rest)[] };

function propsOf({ params }: Head): Maybe<Props> {
  const first = params?.[0];
  return (first?.type === 'Parameter' ? (first as Parameter).pat : first) as Maybe<Props>;
}

export function isComponent(node: Head): boolean {
  const props = propsOf(node);
  const name = node.identifier ?? node;
  return props?.type === 'ObjectPattern' && props.span.start <= name.span.start;
}

/** The parenthesized list, as an object pattern or an object type. */
function list(kind: number, role: number, node: Head, items: readonly Draft[], source: Source): Draft {
  const before = node.typeParameters ?? node.typeParams ?? node.identifier;
  const start = source.find(before ? source.end(before) : source.start(node), '(');
  return new Draft(kind, start, source.find(items.at(-1)?.end ?? start, ')') + 1).addAll(role, items);
}

function property(node: KeyValue | Rest, source: Source): Draft {
  if ('rest' in node) return source.lower(node);
  const value = source.lower(node.value);
  const start = source.start(node.key);
  return new Draft(KIND.Property, start, value.end)
    .flag(FLAG.shorthand, value.start === start)
    .add(ROLE.key, node.key)
    .add(ROLE.value, value);
}

function propertySignature(node: KeyValue | Rest, source: Source): Draft {
  if ('rest' in node) {
    return over(KIND.FlowSpreadType, node, source).add(
      ROLE.argument,
      node.typeAnnotation?.typeAnnotation ?? over(KIND.TSAnyKeyword, node.argument, source),
    );
  }
  const value: Binding = node.value.type === 'AssignmentPattern' ? (node.value as Defaulted).left : node.value;
  return new Draft(KIND.TSPropertySignature, source.start(node.key), source.lower(node.value).end)
    .flag(FLAG.optional, value.optional)
    .add(ROLE.key, node.key)
    .add(ROLE.typeAnnotation, value.typeAnnotation);
}

/** A component with a body is a function that destructures its props, each with its own annotation. */
export function componentDeclaration(node: Callable, source: Source): Draft {
  const properties = propsOf(node)?.properties.map((each) => property(each, source)) ?? [];
  return callable(over(KIND.FunctionDeclaration, node, source), { ...node, params: [] }, source).add(
    ROLE.params,
    list(KIND.ObjectPattern, ROLE.properties, node, properties, source),
  );
}

/** A component's type or ambient declaration binds no names: it takes one unnamed object. */
export function componentSignature(kind: number, node: Head, source: Source): Draft {
  const members = propsOf(node)?.properties.map((each) => propertySignature(each, source)) ?? [];
  return over(kind, node, source)
    .flag(FLAG.declare, node.declare)
    .add(ROLE.id, node.identifier)
    .add(ROLE.typeParameters, node.typeParameters ?? node.typeParams)
    .add(ROLE.types, list(KIND.TSTypeLiteral, ROLE.members, node, members, source))
    .add(ROLE.returnType, writtenReturnType(node.returnType ?? node.typeAnnotation));
}
