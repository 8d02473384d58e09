// From a type as it is written, in TypeScript or Flow, to what it stands for.
import type {
  Node,
  TSConditionalType,
  TSImportType,
  TSIntersectionType,
  TSMappedType,
  TSTupleType,
  TSTypeParameterDeclaration,
  TSTypeParameterInstantiation,
} from '../../syntax/nodes.js';
import type { Entity, Space } from '../modules/modules.js';
import { step } from './budget.js';
import { arrayOf, tupleOf } from './builtins.js';
import type { Context } from './context.js';
import { enumType } from './enums.js';
import { typeOfExpression } from './expressions.js';
import { foreignType } from './foreign.js';
import { declaredFunction } from './functions.js';
import { indexed, intersection, keysOf, oneOf } from './members.js';
import { instanceType, typeOfMembers } from './objects.js';
import {
  ANY,
  BIGINT,
  BOOLEAN,
  itemOf,
  later,
  literal,
  mapType,
  NEVER,
  NULLISH,
  NUMBER,
  OBJECT,
  orUndefined,
  STRING,
  union,
  UNKNOWN,
  type Later,
  type Type,
} from './type.js';
import { fits, keyed } from './utility-types.js';
import { typeOfEntity } from './variables.js';

const KEYWORDS: ReadonlyMap<string, Type> = new Map<string, Type>([
  ['TSAnyKeyword', ANY],
  ['TSBigIntKeyword', BIGINT],
  ['TSBooleanKeyword', BOOLEAN],
  ['TSConstructorType', OBJECT],
  ['TSNeverKeyword', NEVER],
  ['TSNullKeyword', NULLISH],
  ['TSNumberKeyword', NUMBER],
  ['TSObjectKeyword', OBJECT],
  ['TSStringKeyword', STRING],
  ['TSSymbolKeyword', OBJECT],
  ['TSTypePredicate', BOOLEAN],
  ['TSUndefinedKeyword', NULLISH],
  ['TSUnknownKeyword', ANY],
  ['TSVoidKeyword', NULLISH],
]);

export const laterType = (context: Context, node: Node): Later => later(() => typeOfAnnotation(context, node));

export const argumentsOf = (context: Context, list: TSTypeParameterInstantiation | null): Later[] =>
  list?.params.map((node) => laterType(context, node)) ?? [];

/** The context inside a generic type, given its arguments. */
export const instantiate = (
  context: Context,
  list: TSTypeParameterDeclaration | null,
  args: readonly Later[],
): Context =>
  context.binding(list, (place, inner) => {
    const fallback = list?.params[place]?.default;
    return args[place] ?? later(() => (fallback ? typeOfAnnotation(inner(), fallback) : UNKNOWN));
  });

function namedType(outer: Context, entity: Entity | null, args: readonly Later[]): Type {
  if (entity?.kind === 'foreign') return foreignType(entity, args);
  if (entity?.kind !== 'binding') return UNKNOWN;
  const context = outer.in(entity.file);
  const { declaration, kind } = entity.binding;
  if (kind === 'typeParameter') {
    // Inside its own declaration, code may rely on no more of a parameter than its bound.
    const bound = declaration.type === 'TSTypeParameter' ? declaration.constraint : null;
    return context.generics?.get(declaration)?.() ?? (bound ? typeOfAnnotation(context, bound) : UNKNOWN);
  }
  if (declaration.type === 'TSEnumDeclaration') return enumType(context, entity.binding);
  if (declaration.type !== 'TSTypeAliasDeclaration') return instanceType(context, entity.binding.declarations, args);
  const { typeParameters, typeAnnotation } = declaration;
  if (!typeParameters) return context.once(typeAnnotation, typeOfAnnotation);
  return typeOfAnnotation(instantiate(context, typeParameters, args), typeAnnotation);
}

/** The type that a plain or dotted name stands for. */
function typeNamed(context: Context, name: Node, args: readonly Later[]): Type {
  const entity = context.modules.named(context.file, name, 'type');
  if (entity || name.type !== 'TSQualifiedName') return namedType(context, entity, args);
  // What is left is one member of an enum.
  return typeOfExpression(context, name);
}

function importedBy({ modules, file }: Context, { source, qualifier }: TSImportType, space: Space): Entity | null {
  return modules.reach(file, { module: String(source.value), path: qualifier?.raw.split('.') ?? [] }, space);
}

function typeOfIntersection(context: Context, { types }: TSIntersectionType): Type {
  // A brand, as in `number & { unit: 'px' }`, changes nothing of the value.
  const branded = types.map(({ type }) => KEYWORDS.get(type)).find((type) => type?.kind === 'primitive');
  if (branded) return branded;
  const cheapestFirst = types.toSorted(
    (a, b) => Number(b.type === 'TSTypeLiteral') - Number(a.type === 'TSTypeLiteral'),
  );
  return intersection(cheapestFirst.map((node) => laterType(context, node)));
}

function typeOfTuple(context: Context, { elementTypes }: TSTupleType): Type {
  const items = elementTypes.map((node) => laterType(context, node));
  const open = elementTypes.findIndex(
    (node) =>
      node.type === 'TSRestType' ||
      node.type === 'TSOptionalType' ||
      (node.type === 'TSNamedTupleMember' && node.optional),
  );
  if (open < 0) return tupleOf(items);
  return tupleOf(items.slice(0, open), () => oneOf(items.slice(open).map((item) => item())));
}

function typeOfMapping(context: Context, node: TSMappedType): Type {
  const { typeAnnotation, nameType } = node;
  if (nameType || !typeAnnotation) return OBJECT;
  const keys = laterType(context, node.constraint);
  const valueFor = (key: Later): Type => typeOfAnnotation(context.with([[node, key]]), typeAnnotation);
  const isOptional = node.optional === true || node.optional === '+';
  const member = (name: string): Type => {
    const value = valueFor(() => literal(name));
    return isOptional && value !== UNKNOWN ? orUndefined(value) : value;
  };
  return { ...keyed(keys, true, member), item: () => valueFor(() => UNKNOWN) };
}

/** Where the test cannot be decided, the type is what both branches agree on. */
function typeOfConditional(context: Context, node: TSConditionalType): Type {
  const { checkType, extendsType, trueType, falseType } = node;
  const name = checkType.type === 'TSTypeReference' ? checkType.typeName : null;
  const parameter = name?.type === 'Identifier' ? context.file.scopes.lookUpType(name.name, name) : null;
  const target = typeOfAnnotation(context, extendsType);
  return mapType(typeOfAnnotation(context, checkType), (one) => {
    const inner = parameter?.kind === 'typeParameter' ? context.with([[parameter.declaration, () => one]]) : context;
    const answer = target === ANY || fits(one, target);
    const branches = answer === null ? [trueType, falseType] : [answer ? trueType : falseType];
    return oneOf(branches.map((branch) => typeOfAnnotation(inner, branch)));
  });
}

function readCompound(context: Context, node: Node): Type {
  switch (node.type) {
    case 'TSUnionType': {
      const types = node.types.map((one) => typeOfAnnotation(context, one));
      return types.includes(ANY) ? ANY : union(types);
    }
    case 'TSIntersectionType':
      return typeOfIntersection(context, node);
    case 'TSArrayType':
      return arrayOf(laterType(context, node.elementType));
    case 'TSTupleType':
      return typeOfTuple(context, node);
    case 'TSNamedTupleMember':
      return typeOfAnnotation(context, node.elementType);
    case 'TSRestType':
      return itemOf(typeOfAnnotation(context, node.typeAnnotation), null);
    case 'TSOptionalType':
    case 'FlowNullableType':
      return orUndefined(typeOfAnnotation(context, node.typeAnnotation));
    case 'TSTypeOperator': {
      const operand = laterType(context, node.typeAnnotation);
      return node.operator === 'keyof' ? keysOf(operand) : operand();
    }
    case 'TSIndexedAccessType':
      return indexed(typeOfAnnotation(context, node.objectType), typeOfAnnotation(context, node.indexType));
    case 'TSMappedType':
      return typeOfMapping(context, node);
    case 'TSConditionalType':
      return typeOfConditional(context, node);
    default:
      return KEYWORDS.get(node.type) ?? UNKNOWN;
  }
}

function read(context: Context, node: Node): Type {
  switch (node.type) {
    case 'TSTypeAnnotation':
      return read(context, node.typeAnnotation);
    case 'TSTypeReference':
      return typeNamed(context, node.typeName, argumentsOf(context, node.typeArguments));
    case 'TSInterfaceHeritage':
      return typeNamed(context, node.expression, argumentsOf(context, node.typeArguments));
    case 'TSImportType':
      return namedType(context, importedBy(context, node, 'type'), argumentsOf(context, node.typeArguments));
    case 'TSTypeQuery': {
      const { exprName } = node;
      if (exprName.type === 'TSImportType') return typeOfEntity(context, importedBy(context, exprName, 'value'));
      return typeOfExpression(context, exprName);
    }
    case 'TSTypeLiteral':
      return typeOfMembers(context, node, []);
    case 'TSFunctionType':
      return declaredFunction(context, [node]);
    case 'TSLiteralType':
      return mapType(typeOfExpression(context, node.literal), (one) => ({ ...one, fresh: false }));
    case 'TSTemplateLiteralType':
      return { ...STRING, truthy: node.quasis.some(({ value }) => value.raw !== '') };
    default:
      return readCompound(context, node);
  }
}

export const typeOfAnnotation = (context: Context, node: Node): Type => step(read, context, node, UNKNOWN);
