// The type that the place of an expression expects of it. It gives a callback's parameters their types.
import type { CallExpression, JSXOpeningElement, Node } from '../../syntax/nodes.js';
import { enclosingFunction } from '../code/ancestors.js';
import { wrapperName } from '../components/wrappers.js';
import { keyName } from '../code/expressions.js';
import { attributeName, isHostTag } from '../jsx/jsx.js';
import { annotationOf } from '../functions/parameters.js';
import { typeOfAnnotation } from './annotations.js';
import { step } from './budget.js';
import type { Context } from './context.js';
import { argumentTypes, typeOfExpression } from './expressions.js';
import { memberOf, parameterOf, resultOf } from './members.js';
import { propsOf } from './react-types.js';
import { itemOf, NO_CALL, UNKNOWN, type Type } from './type.js';

/** The type of one prop of the component that the tag names. */
export function typeOfProp(context: Context, tag: Node, name: string): Type {
  return memberOf(propsOf(typeOfExpression(context, tag)), name);
}

const expectedByTag = (context: Context, tag: JSXOpeningElement, name: string): Type =>
  isHostTag(tag) ? UNKNOWN : typeOfProp(context, tag.name, name);

const written = (context: Context, annotation: Node | null): Type =>
  annotation ? typeOfAnnotation(context, annotation) : UNKNOWN;

function expectedByCall(context: Context, call: CallExpression, argument: Node): Type {
  const place = (call.arguments as readonly Node[]).indexOf(argument);
  if (place < 0) return UNKNOWN;
  // In `const A: FC<Props> = memo((props) => …)`, the variable's type reaches through the wrapper.
  if (place === 0 && !call.typeArguments && wrapperName(context.file, call) !== null)
    return expectedType(context, call);
  return parameterOf(typeOfExpression(context, call.callee), place, argumentTypes(context, call));
}

function expectedResult(context: Context, value: Node): Type {
  const fn = enclosingFunction(value);
  if (!fn || fn.async) return UNKNOWN;
  return fn.returnType ? typeOfAnnotation(context, fn.returnType) : resultOf(expectedType(context, fn), NO_CALL);
}

function read(context: Context, node: Node): Type {
  const { parent } = node;
  switch (parent?.type) {
    case 'VariableDeclarator':
      return written(context, annotationOf(parent.id));
    case 'PropertyDefinition':
      return written(context, parent.typeAnnotation);
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSTypeAssertion':
      return written(context, parent.typeAnnotation);
    case 'ConditionalExpression':
    case 'LogicalExpression':
      return expectedType(context, parent);
    case 'ArrayExpression':
      return itemOf(expectedType(context, parent), null);
    case 'Property': {
      const name = keyName(parent);
      return name === null ? UNKNOWN : memberOf(expectedType(context, parent.parent), name);
    }
    case 'CallExpression':
      return expectedByCall(context, parent, node);
    case 'ReturnStatement':
    case 'ArrowFunctionExpression':
      return expectedResult(context, node);
    case 'JSXExpressionContainer': {
      const owner = parent.parent;
      if (owner.type === 'JSXAttribute') return expectedByTag(context, owner.parent, attributeName(owner));
      return owner.type === 'JSXElement' ? expectedByTag(context, owner.openingElement, 'children') : UNKNOWN;
    }
    default:
      return UNKNOWN;
  }
}

export const expectedType = (context: Context, node: Node): Type => step(read, context, node, UNKNOWN);
