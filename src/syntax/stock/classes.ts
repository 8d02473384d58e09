import { FLAG, KIND, ROLE } from '../codes.generated.js';
import { Draft, over, renamed, type Lowerings } from './draft.js';
import { methodValue } from './functions.js';
import { withKey } from './objects.js';
import type { Source } from './source.js';
import type { Callable, Maybe, SwcNode } from './swc-ast.js';

export interface Class extends SwcNode {
  readonly decorators: readonly SwcNode[];
  readonly identifier: Maybe;
  readonly typeParams: Maybe;
  readonly superClass: Maybe;
  readonly superTypeParams: Maybe;
  readonly implements: readonly SwcNode[];
  readonly body: readonly SwcNode[];
  readonly isAbstract: boolean;
  readonly declare?: boolean;
}

interface Member extends SwcNode {
  readonly key: SwcNode;
  readonly accessibility: Maybe<string>;
  readonly isStatic?: boolean;
  readonly isAbstract?: boolean;
  readonly isOptional?: boolean;
  readonly isOverride?: boolean;
}

interface Method extends Member {
  readonly kind: 'method' | 'getter' | 'setter';
  readonly function: Callable;
}

interface Property extends Member {
  readonly decorators: readonly SwcNode[];
  readonly typeAnnotation: Maybe;
  readonly value: Maybe;
  readonly declare?: boolean;
  readonly definite: boolean;
  readonly readonly?: boolean;
}

const METHOD_KINDS = { method: 'method', getter: 'get', setter: 'set' };

const implemented = renamed('TSClassImplements', { expression: 'expression', typeArguments: 'typeArguments' });

function classOf(kind: number, node: Class, source: Source): Draft {
  const draft = over(kind, node, source);
  const { decorators, identifier, typeParams, superClass, superTypeParams } = node;
  if (decorators[0]) draft.start = Math.min(draft.start, source.start(decorators[0]));
  const last = node.implements.at(-1) ?? superTypeParams ?? superClass ?? typeParams ?? identifier ?? decorators.at(-1);
  const body = new Draft(KIND.ClassBody, source.find(last ? source.end(last) : draft.start, '{'), draft.end);
  for (const each of node.body) if (each.type !== 'EmptyStatement') body.add(ROLE.body, each);
  draft
    .addAll(ROLE.decorators, decorators)
    .add(ROLE.id, identifier)
    .add(ROLE.typeParameters, typeParams)
    .add(ROLE.superClass, superClass)
    .add(ROLE.superTypeArguments, superTypeParams);
  for (const each of node.implements) draft.add(ROLE.implements, implemented(each, source));
  return draft.add(ROLE.body, body).flag(FLAG.abstract, node.isAbstract).flag(FLAG.declare, node.declare);
}

// Every kind of member stores its accessibility in the same bits.
const member = (kind: number, node: Member, decorators: Maybe<readonly SwcNode[]>, source: Source): Draft =>
  withKey(over(kind, node, source).addAll(ROLE.decorators, decorators), node.key)
    .choose('MethodDefinition.accessibility', node.accessibility)
    .flag(FLAG.static, node.isStatic)
    .flag(FLAG.optional, node.isOptional)
    .flag(FLAG.override, node.isOverride);

function method(node: Method, source: Source): Draft {
  const kind = node.isAbstract ? KIND.TSAbstractMethodDefinition : KIND.MethodDefinition;
  return member(kind, node, node.function.decorators, source)
    .choose('MethodDefinition.kind', METHOD_KINDS[node.kind])
    .add(ROLE.value, methodValue(node.function, node.key, source));
}

const property = (kind: number, node: Property, source: Source): Draft =>
  member(kind, node, node.decorators, source)
    .add(ROLE.typeAnnotation, node.typeAnnotation)
    .add(ROLE.value, node.value)
    .flag(FLAG.declare, node.declare)
    .flag(FLAG.definite, node.definite)
    .flag(FLAG.readonly, node.readonly);

const field = (node: Property, source: Source): Draft =>
  property(node.isAbstract ? KIND.TSAbstractPropertyDefinition : KIND.PropertyDefinition, node, source);

export const classes: Lowerings = {
  ClassDeclaration: (node: Class, source) => classOf(KIND.ClassDeclaration, node, source),
  ClassExpression: (node: Class, source) => classOf(KIND.ClassExpression, node, source),
  ClassMethod: method,
  ClassProperty: field,
  Decorator: renamed('Decorator', { expression: 'expression' }),
  PrivateMethod: method,
  PrivateProperty: field,

  AutoAccessor: (node: Property, source) =>
    property(node.isAbstract ? KIND.TSAbstractAccessorProperty : KIND.AccessorProperty, node, source).flag(
      FLAG.optional,
      source.text[source.next(source.end(node.key))] === '?',
    ),

  Constructor: (node: Member & Callable, source) =>
    member(KIND.MethodDefinition, node, null, source)
      .choose('MethodDefinition.kind', 'constructor')
      .add(ROLE.value, methodValue(node, node.key, source)),

  StaticBlock: (node: SwcNode & { body: { stmts: SwcNode[] } }, source) =>
    over(KIND.StaticBlock, node, source).addAll(ROLE.body, node.body.stmts),
};
