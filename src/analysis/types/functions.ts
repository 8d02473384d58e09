// The types of functions: their parameters, their results, and the type arguments of a call.
import type { FunctionNode, Node, Parameter, TSFunctionType, TSTypeParameter } from '../../syntax/nodes.js';
import { isFunction } from '../code/ancestors.js';
import { keyName } from '../code/expressions.js';
import { annotationOf, parametersOf } from '../functions/parameters.js';
import { returnedExpressions } from '../functions/returns.js';
import { typeOfAnnotation } from './annotations.js';
import { promiseOf } from './builtins.js';
import type { Context } from './context.js';
import { typeOfExpression } from './expressions.js';
import { memberOf, resultOf, signaturesOf } from './members.js';
import {
  itemOf,
  later,
  NO_CALL,
  NULLISH,
  OBJECT,
  presentAlternatives,
  typeAt,
  union,
  UNKNOWN,
  widened,
  type Call,
  type Later,
  type ObjectType,
  type Signature,
  type Type,
} from './type.js';

/** Anything that has parameters and a return type. */
type Callable = Pick<TSFunctionType, 'typeParameters' | 'params' | 'returnType'>;

const isOptional = (parameter: Parameter): boolean =>
  parameter.type === 'AssignmentPattern' ||
  parameter.type === 'RestElement' ||
  (parameter.type !== 'TSParameterProperty' && parameter.optional);

/** The part of a value's type that stands where the written type names the type parameter; null where it does not. */
function match(written: Node | null | undefined, name: string, given: Later): Later | null {
  switch (written?.type) {
    case 'TSTypeAnnotation':
      return match(written.typeAnnotation, name, given);
    case 'TSTypeOperator':
      return written.operator === 'keyof' ? null : match(written.typeAnnotation, name, given);
    case 'TSArrayType':
      return match(written.elementType, name, () => itemOf(given(), null));
    case 'TSFunctionType':
      return match(written.returnType, name, () => resultOf(given(), NO_CALL));
    case 'TSTypeLiteral': {
      const found = written.members.map((member) =>
        member.type === 'TSPropertySignature'
          ? match(member.typeAnnotation, name, () => memberOf(given(), keyName(member) ?? ''))
          : null,
      );
      return found.find((one) => one) ?? null;
    }
    case 'TSUnionType': {
      const options = written.types.filter((one) => match(one, name, given));
      if (options.length <= 1) return match(options[0], name, given);
      // As in `T | (() => T)`.
      return () => {
        const isCallable = signaturesOf(given()).length > 0;
        const option = options.filter((one) => (one.type === 'TSFunctionType') === isCallable);
        return option.length === 1 ? (match(option[0], name, given) as Later)() : UNKNOWN;
      };
    }
    case 'TSTypeReference': {
      const generic = written.typeName.raw.replace(/^.*\.|^Readonly/, '');
      if (written.typeName.raw === name) return given;
      const found = written.typeArguments?.params.map((argument, place) =>
        match(argument, name, () => {
          const [only, ...more] = presentAlternatives(given());
          return only?.kind === 'object' && only.name === generic && more.length === 0
            ? typeAt(only.args, place)
            : UNKNOWN;
        }),
      );
      return found?.find((one) => one) ?? null;
    }
    default:
      return null;
  }
}

function inferArgument(context: Context, node: Callable, parameter: TSTypeParameter, call: Call): Type {
  const { name } = parameter.name;
  let isMentioned = false;
  for (const [place, one] of parametersOf(node).entries()) {
    const [written, given] = [annotationOf(one), call.args[place]];
    if (!written || !given) continue;
    const type = match(written, name, given)?.() ?? UNKNOWN;
    if (type.kind !== 'unknown') return parameter.constraint ? type : widened(type);
    isMentioned ||= context.file.scopes.identifiersNamed(name, written).length > 0;
  }
  return isMentioned || !parameter.default ? UNKNOWN : typeOfAnnotation(context, parameter.default);
}

function inferredResult(context: Context, fn: FunctionNode): Type {
  if (fn.generator) return OBJECT;
  const returned = later(() => {
    const types = returnedExpressions(fn).map((one) => typeOfExpression(context, one));
    return types.length > 0 ? union(types) : NULLISH;
  });
  return fn.async ? promiseOf(returned) : returned();
}

function signatureOf(outer: Context, node: Node & Callable): Signature {
  const { typeParameters, returnType } = node;
  const inside = (call: Call): Context =>
    outer.binding(typeParameters, (place, inner) => {
      const parameter = typeParameters?.params[place] as TSTypeParameter;
      const inferredFrom = call.typeArguments.length > 0 ? NO_CALL : call;
      return call.typeArguments[place] ?? later(() => inferArgument(inner(), node, parameter, inferredFrom));
    });
  return {
    takes(count) {
      const parameters = parametersOf(node);
      const isEnough = parameters.slice(count).every(isOptional);
      return isEnough && (count <= parameters.length || parameters.at(-1)?.type === 'RestElement');
    },
    result(call) {
      if (returnType) return typeOfAnnotation(inside(call), returnType);
      return isFunction(node) ? inside(call).once(node, inferredResult) : UNKNOWN;
    },
    parameter(place, call) {
      const parameter = parametersOf(node)[place];
      const written = parameter?.type === 'RestElement' ? null : annotationOf(parameter);
      return written ? typeOfAnnotation(inside(call), written) : UNKNOWN;
    },
  };
}

/** A function with these declarations. Where it has overloads, its implementation is not one of them. */
export function declaredFunction(context: Context, declarations: readonly Node[]): ObjectType {
  const overloads = declarations.filter((node) => !isFunction(node));
  const nodes = (overloads.length > 0 ? overloads : declarations) as readonly (Node & Callable)[];
  return { ...OBJECT, signatures: () => nodes.map((node) => signatureOf(context, node)) };
}
