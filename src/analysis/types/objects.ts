// The types of object literals, object types, interfaces and classes.
import type { ClassNode, Node, ObjectExpression, TSInterfaceDeclaration } from '../../syntax/nodes.js';
import { isClass, isFunction } from '../code/ancestors.js';
import { keyName } from '../code/expressions.js';
import { accessOn } from '../code/value-uses.js';
import { remembered } from '../file/remembered.js';
import { argumentsOf, instantiate, laterType, typeOfAnnotation } from './annotations.js';
import type { Context } from './context.js';
import { typeOfExpression } from './expressions.js';
import { declaredFunction } from './functions.js';
import { findMember, firstItem, firstMember, intersection, memberOf, resultOf, signaturesOf } from './members.js';
import { validatedProps } from './prop-types.js';
import { contextValue } from './react-types.js';
import {
  alternativesOf,
  isNullishType,
  later,
  mapType,
  NO_CALL,
  orUndefined,
  union,
  UNKNOWN,
  widened,
  withoutNullish,
  type Later,
  type ObjectType,
  type Type,
} from './type.js';

/** Members by name. Those that have none, such as signatures and spreads, are under null. */
type Table = Map<string | null, Node[]>;

function nameOf(member: Node): string | null {
  switch (member.type) {
    case 'TSPropertySignature':
    case 'TSMethodSignature':
    case 'Property':
      return keyName(member);
    case 'PropertyDefinition':
    case 'AccessorProperty':
    case 'MethodDefinition':
    case 'TSAbstractPropertyDefinition':
    case 'TSAbstractMethodDefinition':
      return member.static ? `static ${keyName(member)}` : keyName(member);
    default:
      return null;
  }
}

const tableOf = remembered((file, body: Node): Table => {
  const table: Table = new Map();
  for (const member of file.tree.childrenOf(body)) {
    const key = nameOf(member);
    if (!table.get(key)?.push(member)) table.set(key, [member]);
  }
  return table;
});

const membersNamed = ({ file }: Context, body: Node, name: string | null): readonly Node[] =>
  tableOf(file, body).get(name) ?? [];

const isSetter = (node: Node): boolean =>
  (node.type === 'MethodDefinition' || node.type === 'TSMethodSignature' || node.type === 'Property') &&
  node.kind === 'set';

const callableOf = (node: Node): Node =>
  node.type === 'MethodDefinition' || node.type === 'TSAbstractMethodDefinition' ? node.value : node;

/** The type of the declarations that share a name: a field, accessors, or the overloads of a method. */
function typeOfMember(context: Context, declarations: readonly Node[]): Type | null {
  const node = declarations.find((one) => !isSetter(one));
  switch (node?.type) {
    case undefined:
      return null;
    case 'TSPropertySignature':
    case 'TSAbstractPropertyDefinition':
    case 'PropertyDefinition':
    case 'AccessorProperty': {
      const value = node.type === 'TSPropertySignature' ? null : node.value;
      if (!node.typeAnnotation) return value ? widened(context.once(value, typeOfExpression)) : UNKNOWN;
      const type = context.once(node.typeAnnotation, typeOfAnnotation);
      // A member that is declared must not look like one that may be missing, which is `UNKNOWN` itself.
      return node.optional || type === UNKNOWN ? orUndefined(type) : type;
    }
    case 'TSMethodSignature':
    case 'MethodDefinition':
    case 'TSAbstractMethodDefinition':
      if (node.kind === 'get') return resultOf(declaredFunction(context, [callableOf(node)]), NO_CALL);
      return declaredFunction(context, declarations.map(callableOf));
    default:
      return UNKNOWN;
  }
}

/** An object type or the body of an interface, with the types that it extends. */
export function typeOfMembers(context: Context, body: Node, bases: readonly Later[]): ObjectType {
  const unnamed = (): readonly Node[] => membersNamed(context, body, null);
  let parts: readonly Later[] | undefined;
  const others = (): readonly Later[] =>
    (parts ??= [
      ...unnamed()
        .flatMap((one) => (one.type === 'FlowSpreadType' ? [laterType(context, one.argument)] : []))
        .reverse(),
      ...bases,
    ]);
  const indexedValue = (): Type | null => {
    const annotation = unnamed().find((one) => one.type === 'TSIndexSignature')?.typeAnnotation;
    return annotation ? typeOfAnnotation(context, annotation) : null;
  };
  return {
    kind: 'object',
    member: (name) =>
      typeOfMember(context, membersNamed(context, body, name)) ?? firstMember(others(), name) ?? indexedValue(),
    item: (place) => indexedValue() ?? firstItem(others(), place),
    signatures() {
      const own = unnamed().filter((one) => one.type === 'TSCallSignatureDeclaration');
      return own.length > 0
        ? signaturesOf(declaredFunction(context, own))
        : bases.flatMap((base) => signaturesOf(base()));
    },
  };
}

function interfaceType(outer: Context, node: TSInterfaceDeclaration, args: readonly Later[]): ObjectType {
  const context = instantiate(outer, node.typeParameters, args);
  const bases = node.extends.map((base) => laterType(context, base));
  return { ...typeOfMembers(context, node.body, bases), name: node.id.name, args };
}

/** The value that the constructor gives a member, by `this.name = …` or as a parameter property. */
function constructedMember(context: Context, node: ClassNode, name: string): Type | null {
  const [fn] = membersNamed(context, node.body, 'constructor').map(callableOf).filter(isFunction);
  for (const one of fn?.params ?? []) {
    const own = one.type === 'TSParameterProperty' && one.parameter.type === 'Identifier' ? one.parameter : null;
    if (own?.name === name && own.typeAnnotation) return typeOfAnnotation(context, own.typeAnnotation);
  }
  for (const statement of fn?.body.type === 'BlockStatement' ? fn.body.body : []) {
    const set = statement.type === 'ExpressionStatement' ? statement.expression : null;
    if (set?.type !== 'AssignmentExpression' || set.left.type !== 'MemberExpression') continue;
    const { object } = set.left;
    if (object.type === 'ThisExpression' && accessOn(object, name))
      return widened(typeOfExpression(context, set.right));
  }
  return null;
}

/** An instance of the class, in a context that has its type arguments, if any are known. */
export function classInstance(context: Context, node: ClassNode): ObjectType {
  const { superClass } = node;
  const base = later(() =>
    mapType(superClass ? typeOfExpression(context, superClass) : UNKNOWN, (one) =>
      one.kind === 'object' && one.instance ? one.instance(argumentsOf(context, node.superTypeArguments)) : UNKNOWN,
    ),
  );
  function member(name: string): Type {
    const declarations = membersNamed(context, node.body, name);
    const [first] = declarations;
    // `state = { … }` has the type that the class states for its state.
    const isInitialState = name === 'state' && first?.type === 'PropertyDefinition' && !first.typeAnnotation;
    const own = isInitialState ? null : typeOfMember(context, declarations);
    const found = own ?? findMember(base(), name);
    if (found && found !== UNKNOWN) return found;
    if (name === 'context') return contextValue(memberOf(classObject(context, node), 'contextType'));
    if (name === 'props') return validatedProps(context.file, node);
    return typeOfMember(context, declarations) ?? constructedMember(context, node, name) ?? UNKNOWN;
  }
  return { kind: 'object', member };
}

/** The class as a value. */
export const classObject = (context: Context, node: ClassNode): ObjectType => ({
  kind: 'object',
  member: (name) => typeOfMember(context, membersNamed(context, node.body, `static ${name}`)) ?? UNKNOWN,
  instance: (args) => classInstance(instantiate(context, node.typeParameters, args), node),
});

/** The type that the interfaces and the class of one name merge into. */
export function instanceType(context: Context, declarations: readonly Node[], args: readonly Later[]): Type {
  const parts = declarations.flatMap((node): Type[] => {
    if (node.type === 'TSInterfaceDeclaration') return [interfaceType(context, node, args)];
    return isClass(node) ? [classInstance(instantiate(context, node.typeParameters, args), node)] : [];
  });
  return parts.length > 1 ? intersection(parts.map((part) => () => part)) : (parts[0] ?? UNKNOWN);
}

function typeOfProperty(context: Context, node: Node): Type {
  if (node.type !== 'Property' || node.kind === 'set') return UNKNOWN;
  const type = context.once(node.value, typeOfExpression);
  return node.kind === 'get' ? resultOf(type, NO_CALL) : type;
}

/** The last property of a name wins, but a spread after it may or may not replace it. */
function literalMember(context: Context, node: ObjectExpression, name: string): Type | null {
  const own = membersNamed(context, node, name).at(-1);
  const found: Type[] = [];
  for (const part of membersNamed(context, node, null).toReversed()) {
    if (own && part.start < own.start) break;
    const spread = part.type === 'SpreadElement' ? withoutNullish(context.once(part.argument, typeOfExpression)) : null;
    const member = spread ? findMember(spread, name) : UNKNOWN;
    if (!member) continue;
    found.push(member);
    const isSure = spread?.kind === 'object' && !alternativesOf(member).some(isNullishType);
    if (member.kind === 'unknown' || isSure) return union(found);
  }
  if (own) found.push(typeOfProperty(context, own));
  return found.length > 0 ? union(found) : null;
}

export const typeOfObject = (context: Context, node: ObjectExpression): ObjectType => ({
  kind: 'object',
  fresh: true,
  member: (name) => literalMember(context, node, name),
  item: () =>
    node.properties.length > 0 ? union(node.properties.map((one) => typeOfProperty(context, one))) : UNKNOWN,
});
