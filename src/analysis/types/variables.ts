// The types of variables, parameters and imports.
import type {
  Expression,
  FunctionNode,
  Identifier,
  JSXIdentifier,
  Node,
  VariableDeclarator,
} from '../../syntax/nodes.js';
import { enclosingFunction, isClass, isFunction } from '../code/ancestors.js';
import { keyName, withWrappers } from '../code/expressions.js';
import { writeBefore } from '../code/last-write.js';
import type { Entity } from '../modules/modules.js';
import { annotationOf, parametersOf } from '../functions/parameters.js';
import type { Binding } from '../scopes/binding.js';
import { typeOfAnnotation } from './annotations.js';
import { step } from './budget.js';
import { arrayOf, globalValue } from './builtins.js';
import type { Context } from './context.js';
import { enumObject } from './enums.js';
import { expectedType } from './expected.js';
import { typeOfExpression } from './expressions.js';
import { foreignValue } from './foreign.js';
import { declaredFunction } from './functions.js';
import { memberOf, overlaps, parameterOf } from './members.js';
import { afterFailing, narrowed } from './narrowing.js';
import { classObject } from './objects.js';
import { validatedProps } from './prop-types.js';
import {
  alternativesOf,
  filterType,
  itemOf,
  NO_CALL,
  NULLISH,
  NUMBER,
  STRING,
  union,
  UNKNOWN,
  withoutNullish,
  type Type,
} from './type.js';

function typeOfParameter(context: Context, fn: FunctionNode, parameter: Node): Type {
  const place = (parametersOf(fn) as readonly Node[]).indexOf(parameter);
  if (parameter.type === 'RestElement') return arrayOf(() => UNKNOWN);
  const type = parameterOf(expectedType(context, fn), place, NO_CALL);
  return type.kind === 'unknown' && place === 0 ? validatedProps(context.file, fn) : type;
}

/** A variable that is declared with a union holds only those alternatives that its value can be. */
function assigned(declared: Type, value: () => Type): Type {
  if (declared.kind !== 'union' && declared.kind !== 'content') return declared;
  const given = value();
  if (alternativesOf(declared).some(({ kind }) => kind === 'content')) return given;
  return filterType(declared, (one) => alternativesOf(given).some((other) => overlaps(one, other)));
}

function initialType(context: Context, { init, parent }: VariableDeclarator): Type {
  if (init) return typeOfExpression(context, init);
  const loop = parent.role === 'left' ? parent.parent : null;
  if (loop?.type === 'ForOfStatement') return itemOf(typeOfExpression(context, loop.right), null);
  return loop ? STRING : parent.declare || /\.d\.\w+$/.test(context.file.filename) ? UNKNOWN : NULLISH;
}

/** The type that a whole parameter, or the whole left side of a declaration, starts with. */
function typeOfRoot(context: Context, root: Node): Type {
  const parent = root.parent as Node;
  const annotation = annotationOf(root);
  const declared = annotation && typeOfAnnotation(context, annotation);
  if (parent.type !== 'VariableDeclarator') {
    return declared ?? (isFunction(parent) ? typeOfParameter(context, parent, root) : UNKNOWN);
  }
  if (!declared) return initialType(context, parent);
  return parent.init ? assigned(declared, () => initialType(context, parent)) : declared;
}

/** The type of a name or a pattern in a declaration, given the tests round `use`. */
function typeOfTarget(context: Context, target: Node, use: Node | null): Type {
  const parent = target.parent as Node;
  const outer = (pattern: Node): Type => {
    const type = step((_, node) => typeOfTarget(context, node, use), null, pattern, UNKNOWN);
    return use ? narrowed(context, pattern, use, type) : type;
  };
  if (parent.type === 'AssignmentPattern') {
    return union([withoutNullish(typeOfTarget(context, parent, use)), typeOfExpression(context, parent.right)]);
  }
  if (parent.type === 'Property') {
    const name = keyName(parent);
    return name === null ? UNKNOWN : memberOf(outer(parent.parent), name);
  }
  if (parent.type === 'ArrayPattern') {
    const list = outer(parent);
    const place = (parent.elements as readonly (Node | null)[]).indexOf(target);
    if (target.type !== 'RestElement') return itemOf(list, place);
    return { ...arrayOf(() => itemOf(list, null)), item: (at) => itemOf(list, at === null ? null : place + at) };
  }
  if (parent.type === 'RestElement') return typeOfTarget(context, parent, use);
  return parent.type === 'ObjectPattern' ? outer(parent) : context.once(target, typeOfRoot);
}

function writtenValue(context: Context, write: Node): Type {
  const { parent } = withWrappers(write);
  if (parent?.type === 'UpdateExpression') return NUMBER;
  return parent?.type === 'AssignmentExpression' ? context.once(parent, typeOfExpression) : UNKNOWN;
}

/** The write whose value the variable surely has at the use: the last one before it, in a block round it. */
function decidingWrite(binding: Binding, use: Node): Node | null {
  const write = writeBefore(binding, use);
  const statement = write?.parent?.parent;
  if (!write || statement?.type !== 'ExpressionStatement' || !use.tree.contains(statement.parent, use)) return null;
  const isStraight = statement.parent.type === 'BlockStatement' || statement.parent.type === 'Program';
  return isStraight && (write === binding.writes.at(-1) || enclosingFunction(write) === enclosingFunction(use))
    ? write
    : null;
}

/** The test in `if (test) name = …`, before the use. The earlier values last only where it fails. */
function replacingTest(write: Node, use: Node): Expression | null {
  const statement = write.parent?.parent;
  const branch = statement?.parent?.type === 'BlockStatement' ? statement.parent : statement;
  const choice = branch?.role === 'consequent' ? branch.parent : null;
  if (choice?.type !== 'IfStatement' || choice.end > use.start) return null;
  return use.tree.contains(choice.parent, use) ? choice.test : null;
}

function typeOfVariable(context: Context, binding: Binding, use: Node | null): Type {
  const { identifier, declaration } = binding;
  if (binding.isConstant) return typeOfTarget(context, identifier, use);
  const write = use && decidingWrite(binding, use);
  const isUnset = declaration.type === 'VariableDeclarator' && !declaration.init && declaration.parent.role !== 'left';
  const values = (): Type => {
    if (write) return writtenValue(context, write);
    let type = isUnset ? NULLISH : typeOfTarget(context, identifier, null);
    for (const one of binding.writes) {
      const test = use && replacingTest(one, use);
      type = union([test ? afterFailing(context, one, test, type) : type, writtenValue(context, one)]);
    }
    return type;
  };
  const annotation = annotationOf(identifier);
  return annotation ? assigned(typeOfAnnotation(context, annotation), values) : values();
}

function typeOfBinding(context: Context, binding: Binding, use: Node | null): Type {
  const { declaration, declarations } = binding;
  if (isClass(declaration)) return classObject(context, declaration);
  switch (binding.kind) {
    case 'function':
      return declaredFunction(
        context,
        declarations.filter((one) => isFunction(one) || one.type === 'TSDeclareFunction'),
      );
    case 'enum':
      return context.once(binding.identifier, () => enumObject(context, binding));
    case 'namespace':
      return namespaceType(context, { kind: 'binding', file: context.file, binding });
    case 'catch':
      return UNKNOWN;
    default:
      return typeOfVariable(context, binding, use);
  }
}

const namespaceType = (context: Context, owner: Entity): Type => ({
  kind: 'object',
  member: (name) => typeOfEntity(context, context.modules.member(owner, name, 'value')),
});

export function typeOfEntity(context: Context, entity: Entity | null): Type {
  switch (entity?.kind) {
    case 'binding':
      return typeOfBinding(context.in(entity.file), entity.binding, null);
    case 'expression':
      return typeOfExpression(context.in(entity.file), entity.node);
    case 'module':
      return namespaceType(context, entity);
    case 'foreign':
      return foreignValue(entity);
    default:
      return UNKNOWN;
  }
}

export function typeOfName(context: Context, name: Identifier | JSXIdentifier): Type {
  if (name.name === 'undefined') return globalValue(name.name);
  const entity = context.modules.named(context.file, name, 'value');
  const isLocal = entity?.kind === 'binding' && entity.file === context.file;
  return narrowed(
    context,
    name,
    name,
    isLocal ? typeOfBinding(context, entity.binding, name) : typeOfEntity(context, entity),
  );
}
