import { FLAG, KIND, ROLE } from '../codes.generated.js';
import { Draft, over, renamed, type Lowerings } from './draft.js';
import type { Source } from './source.js';
import type { Annotation, Binding, Callable, Maybe, Parameter, Rest, SwcNode } from './swc-ast.js';

interface ParameterProperty extends SwcNode {
  readonly decorators: readonly SwcNode[];
  readonly accessibility: Maybe<string>;
  readonly override: boolean;
  readonly readonly: boolean;
  readonly param: SwcNode;
}

/** The type of a Flow parameter without a name, as in `(string) => void`. SWC makes up an empty name for it. */
function unnamedType(parameter: SwcNode): Maybe {
  const inner: Binding = parameter.type === 'Parameter' ? (parameter as Parameter).pat : parameter;
  const name = inner.type === 'RestElement' ? (inner as Rest).argument : inner;
  return name.span.start === name.span.end ? name.typeAnnotation?.typeAnnotation : null;
}

/** A list of parameters holds only bindings, so the type of an unnamed one is a child that fills no field. */
export function withParameters(draft: Draft, role: number, parameters: readonly SwcNode[], source: Source): Draft {
  for (const parameter of parameters) {
    const type = source.flow ? unnamedType(parameter) : null;
    draft.add(type ? ROLE.types : role, type ?? parameter);
  }
  return draft;
}

/** SWC makes up an `any` that spans the whole annotation where Flow has none, as in `function f(): %checks {}`. */
export const writtenReturnType = (annotation: Maybe<Annotation>): Maybe =>
  annotation?.typeAnnotation.span.start === annotation?.span.start ? null : annotation;

export function callable(draft: Draft, node: Callable, source: Source): Draft {
  draft.add(ROLE.id, node.identifier).add(ROLE.typeParameters, node.typeParameters).add(ROLE.params, node.thisParam);
  return withParameters(draft, ROLE.params, node.params, source)
    .add(ROLE.returnType, writtenReturnType(node.returnType))
    .add(ROLE.body, node.body)
    .flag(FLAG.async, node.async)
    .flag(FLAG.generator, node.generator)
    .flag(FLAG.declare, node.declare);
}

/** The function of a method starts at its type parameters or its parenthesis. */
export function methodValue(node: Callable, key: SwcNode, source: Source): Draft {
  const start = source.next(source.past(source.end(key), '?'));
  const kind = node.body ? KIND.FunctionExpression : KIND.TSEmptyBodyFunctionExpression;
  return callable(new Draft(kind, start, source.end(node)), node, source);
}

export const functionDeclaration = (node: Callable, source: Source): Draft =>
  callable(over(node.body ? KIND.FunctionDeclaration : KIND.TSDeclareFunction, node, source), node, source);

export const functions: Lowerings = {
  ArrowFunctionExpression: (node: Callable, source) =>
    callable(over(KIND.ArrowFunctionExpression, node, source), node, source),
  FunctionBody: renamed('BlockStatement', { body: 'stmts' }),
  FunctionDeclaration: functionDeclaration,
  FunctionExpression: (node: Callable, source) => callable(over(KIND.FunctionExpression, node, source), node, source),

  Parameter(node: Parameter, source) {
    const draft = source.lower(node.pat).addAll(ROLE.decorators, node.decorators);
    // typescript-estree counts the decorators into this kind alone.
    if (draft.kind === KIND.RestElement) draft.start = source.start(node);
    return draft;
  },

  TsParameterProperty(node: ParameterProperty, source) {
    const parameter = source.lower(node.param);
    return new Draft(KIND.TSParameterProperty, source.start(node.decorators[0] ?? node), parameter.end)
      .choose('TSParameterProperty.accessibility', node.accessibility)
      .flag(FLAG.override, node.override)
      .flag(FLAG.readonly, node.readonly)
      .addAll(ROLE.decorators, node.decorators)
      .add(ROLE.parameter, parameter);
  },
};
