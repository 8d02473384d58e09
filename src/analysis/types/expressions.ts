// The type of an expression.
import type {
  ArrayExpression,
  AssignmentExpression,
  CallExpression,
  Literal,
  LogicalExpression,
  MemberExpression,
  NewExpression,
  Node,
  UnaryExpression,
} from '../../syntax/nodes.js';
import { closest, isClass, thisOwner } from '../code/ancestors.js';
import { lastName, memberName, unwrap } from '../code/expressions.js';
import { argumentsOf, typeOfAnnotation } from './annotations.js';
import { step } from './budget.js';
import { arrayOf, awaited, GIVES_BOOLEAN, GIVES_NUMBER, GIVES_STRING, tupleOf } from './builtins.js';
import type { Context } from './context.js';
import { falsyPart, truthyPart } from './falsy.js';
import { declaredFunction } from './functions.js';
import { indexed, memberOf, resultOf } from './members.js';
import { narrowed } from './narrowing.js';
import { classInstance, classObject, typeOfObject } from './objects.js';
import { typeOfOperation, typeOfSign } from './operators.js';
import {
  alternativesOf,
  BOOLEAN,
  DOUBT,
  isOnly,
  itemOf,
  later,
  literal,
  mapType,
  NATURAL,
  NULLISH,
  NUMBER,
  OBJECT,
  orUndefined,
  presentAlternatives,
  STRING,
  union,
  UNKNOWN,
  withoutNullish,
  type Call,
  type Later,
  type LiteralValue,
  type Type,
} from './type.js';
import { typeOfName } from './variables.js';

const laterValue = (context: Context, node: Node): Later => later(() => typeOfExpression(context, node));

/** What a name suggests where the owner is not known. The compiler may still know better. */
const presumed = (type: Type): Type => union([type, DOUBT]);

const isUnknown = (type: Type): boolean => presentAlternatives(type).every(({ kind }) => kind === 'unknown');

export const argumentTypes = (context: Context, node: CallExpression | NewExpression): Call => ({
  typeArguments: argumentsOf(context, node.typeArguments),
  args: node.arguments.map((argument) => laterValue(context, argument)),
});

function typeOfLiteral({ kind, value }: Literal): Type {
  if (kind === 'null') return NULLISH;
  return kind === 'regex' ? OBJECT : literal(value as LiteralValue, true);
}

function typeOfAccess(context: Context, node: MemberExpression): Type {
  const owner = typeOfExpression(context, node.object);
  if (node.computed) return indexed(owner, typeOfExpression(context, node.property));
  const name = memberName(node) as string;
  // A component's props and state may have a `length` of any type.
  const isLength = name === 'length' && isUnknown(owner) && !/^(?:props|state)$/.test(lastName(node.object) ?? '');
  return isLength ? presumed(NATURAL) : memberOf(owner, name);
}

function typeOfCall(context: Context, node: CallExpression): Type {
  const callee = unwrap(node.callee);
  const method = callee.type === 'MemberExpression' ? (memberName(callee) ?? '') : '';
  if (GIVES_BOOLEAN.has(method)) return BOOLEAN;
  const type = typeOfExpression(context, node.callee);
  if (!isUnknown(type)) return resultOf(type, argumentTypes(context, node));
  if (GIVES_NUMBER.has(method)) return presumed(NUMBER);
  return GIVES_STRING.has(method) ? presumed(STRING) : UNKNOWN;
}

function typeOfNew(context: Context, node: NewExpression): Type {
  const type = typeOfExpression(context, node.callee);
  return type.kind === 'object' && type.instance ? type.instance(argumentsOf(context, node.typeArguments)) : OBJECT;
}

function typeOfArray(context: Context, { elements }: ArrayExpression): Type {
  const items = elements.map((node) =>
    later(() => {
      if (node?.type === 'SpreadElement') return itemOf(typeOfExpression(context, node.argument), null);
      return node ? typeOfExpression(context, node) : NULLISH;
    }),
  );
  // Code may push to it, so neither its length nor, where it is empty, its elements are known.
  const list = arrayOf(later(() => (items.length > 0 ? union(items.map((item) => item())) : UNKNOWN)));
  const isFixed = items.length > 0 && elements.every((node) => node?.type !== 'SpreadElement');
  return { ...list, item: isFixed ? tupleOf(items).item : list.item, fresh: true };
}

function typeOfChoice(
  context: Context,
  { left, right }: LogicalExpression | AssignmentExpression,
  operator: string,
): Type {
  const first = typeOfExpression(context, left);
  const kept = operator === '&&' ? falsyPart(first) : operator === '||' ? truthyPart(first) : withoutNullish(first);
  return union([kept, typeOfExpression(context, right)]);
}

function typeOfAssignment(context: Context, node: AssignmentExpression): Type {
  const operator = node.operator.slice(0, -1);
  if (operator === '') return typeOfExpression(context, node.right);
  if (operator === '&&' || operator === '||' || operator === '??') return typeOfChoice(context, node, operator);
  const right = laterValue(context, node.right);
  const isText =
    operator === '+' &&
    isOnly(right(), 'number') &&
    alternativesOf(typeOfExpression(context, node.left)).some((one) => isOnly(one, 'string'));
  if (isText) return typeOfOperation(operator, () => STRING, right);
  // The left side has this very value among its own. So it is taken to be like the right side, but not constant.
  return typeOfOperation(operator, () => (right().kind === 'primitive' ? NUMBER : right()), right);
}

function typeOfUnary(context: Context, { operator, argument }: UnaryExpression): Type {
  if (operator === '!' || operator === 'delete') return BOOLEAN;
  if (operator === 'typeof') return { ...STRING, truthy: true };
  return operator === 'void' ? NULLISH : typeOfSign(operator, typeOfExpression(context, argument));
}

function typeOfThis(context: Context, node: Node): Type {
  const owner = thisOwner(node);
  const member = isClass(owner) ? closest(node, ({ parent }) => parent === owner.body) : owner?.parent;
  const isField = isClass(owner) && (member?.type === 'PropertyDefinition' || member?.type === 'AccessorProperty');
  const isOfInstance = (isField || member?.type === 'MethodDefinition') && !member.static;
  const holder = isOfInstance ? member.parent.parent : null;
  return isClass(holder) ? context.once(holder, classInstance) : UNKNOWN;
}

function typeOfCast(context: Context, expression: Node, annotation: Node): Type {
  if (annotation.raw !== 'const') return typeOfAnnotation(context, annotation);
  return mapType(typeOfExpression(context, expression), (one) => ({ ...one, fresh: false }));
}

function readRare(context: Context, node: Node): Type {
  switch (node.type) {
    case 'TSAsExpression':
    case 'TSTypeAssertion':
      return typeOfCast(context, node.expression, node.typeAnnotation);
    case 'TSNonNullExpression':
      return withoutNullish(typeOfExpression(context, node.expression));
    case 'TSSatisfiesExpression':
    case 'TSInstantiationExpression':
      return typeOfExpression(context, node.expression);
    case 'TSQualifiedName':
      return memberOf(typeOfExpression(context, node.left), node.right.name);
    case 'JSXMemberExpression':
      return memberOf(typeOfExpression(context, node.object), node.property.name);
    case 'TemplateLiteral':
      if (node.expressions.length === 0) return literal(node.quasis[0]?.value.cooked ?? '', true);
      return { ...STRING, truthy: node.quasis.some(({ value }) => value.raw !== '') };
    case 'AssignmentExpression':
      return typeOfAssignment(context, node);
    case 'UpdateExpression':
      return NUMBER;
    case 'SequenceExpression':
      return typeOfExpression(context, node.expressions.at(-1) as Node);
    case 'AwaitExpression':
      return awaited(typeOfExpression(context, node.argument));
    case 'NewExpression':
      return typeOfNew(context, node);
    case 'ClassExpression':
    case 'ClassDeclaration':
      return classObject(context, node);
    case 'ArrayExpression':
      return typeOfArray(context, node);
    case 'ObjectExpression':
      return typeOfObject(context, node);
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
    case 'FunctionDeclaration':
    case 'TSDeclareFunction':
      return declaredFunction(context, [node]);
    default:
      return UNKNOWN;
  }
}

function read(context: Context, node: Node): Type {
  switch (node.type) {
    case 'Identifier':
    case 'JSXIdentifier':
      return typeOfName(context, node);
    case 'MemberExpression':
      return narrowed(context, node, node, typeOfAccess(context, node));
    case 'ChainExpression':
      return orUndefined(typeOfExpression(context, node.expression));
    case 'CallExpression':
      return typeOfCall(context, node);
    case 'ThisExpression':
      return typeOfThis(context, node);
    case 'Literal':
      return typeOfLiteral(node);
    case 'UnaryExpression':
      return typeOfUnary(context, node);
    case 'BinaryExpression':
      return typeOfOperation(node.operator, laterValue(context, node.left), laterValue(context, node.right));
    case 'LogicalExpression':
      return typeOfChoice(context, node, node.operator);
    case 'ConditionalExpression':
      return union([typeOfExpression(context, node.consequent), typeOfExpression(context, node.alternate)]);
    case 'JSXElement':
    case 'JSXFragment':
      return OBJECT;
    default:
      return readRare(context, node);
  }
}

export const typeOfExpression = (context: Context, node: Node): Type => step(read, context, node, UNKNOWN);
