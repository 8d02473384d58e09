import { FLAG, KIND, ROLE } from '../codes.generated.js';
import { ParseError } from '../parser.js';
import { Draft, over, renamed, type Child, type Lowerings } from './draft.js';
import type { Source } from './source.js';
import type { Maybe, Span, SwcNode, Wrapper } from './swc-ast.js';

interface Argument {
  readonly spread?: Maybe<Span>;
  readonly expression: SwcNode;
}

interface Call extends SwcNode {
  readonly callee: SwcNode;
  readonly typeArguments?: Maybe;
  readonly arguments: Maybe<readonly Argument[]>;
}

interface Member extends SwcNode {
  readonly object: SwcNode;
  readonly property: SwcNode;
}

interface ChainLink extends SwcNode {
  readonly optional: boolean;
  readonly base: Call | Member;
}

interface Operation extends SwcNode {
  readonly operator: string;
  readonly left: SwcNode;
  readonly right: SwcNode;
  readonly argument: SwcNode;
  readonly prefix: boolean;
}

export const literal = (kind: string, node: SwcNode, source: Source): Draft =>
  over(KIND.Literal, node, source).choose('Literal.kind', kind);

const literalOf = (kind: string) => (node: SwcNode, source: Source) => literal(kind, node, source);

/** A name that SWC has no node for. */
export const nameAt = (start: number, name: string): Draft => new Draft(KIND.Identifier, start, start + name.length);

export const spread = (kind: number, dots: Span, argument: SwcNode, source: Source): Draft =>
  new Draft(kind, source.offset(dots.start), source.end(argument)).add(ROLE.argument, argument);

const argument = (node: Argument, source: Source): Child =>
  node.spread ? spread(KIND.SpreadElement, node.spread, node.expression, source) : node.expression;

function call(kind: number, node: Call, callee: Child, source: Source): Draft {
  const draft = over(kind, node, source).add(ROLE.callee, callee).add(ROLE.typeArguments, node.typeArguments);
  for (const each of node.arguments ?? []) draft.add(ROLE.arguments, argument(each, source));
  return draft;
}

const member = (node: Omit<Member, 'object'>, object: Child, source: Source): Draft =>
  over(KIND.MemberExpression, node, source)
    .add(ROLE.object, object)
    .add(ROLE.property, node.property)
    .flag(FLAG.computed, node.property.type === 'Computed');

function isChain(node: SwcNode): boolean {
  let inner = node;
  while (inner.type === 'TsNonNullExpression') inner = (inner as Wrapper).expression;
  return inner.type === 'OptionalChainingExpression';
}

/** SWC wraps every link of an optional chain; ESTree wraps the whole once, its `!` assertions included. */
function link(node: SwcNode, source: Source): Draft {
  if (node.type === 'TsNonNullExpression') {
    const inner = (node as Wrapper).expression;
    return over(KIND.TSNonNullExpression, node, source).add(ROLE.expression, () => link(inner, source));
  }
  const { base, optional } = node as ChainLink;
  const head = 'callee' in base ? base.callee : base.object;
  const before = isChain(head) ? () => link(head, source) : head;
  const draft = 'callee' in base ? call(KIND.CallExpression, base, before, source) : member(base, before, source);
  return draft.flag(FLAG.optional, optional);
}

function chain(node: SwcNode, source: Source): Draft {
  // In `a?.b<T>`, SWC's wrapper may take in the type arguments, but the link does not.
  const last = link(node, source);
  return new Draft(KIND.ChainExpression, last.start, last.end).add(ROLE.expression, last);
}

const nonNull = renamed('TSNonNullExpression', { expression: 'expression' });
const cast = { expression: 'expression', typeAnnotation: 'typeAnnotation' };

const binary = (kind: number, node: Operation, source: Source): Draft =>
  over(kind, node, source).add(ROLE.left, node.left).add(ROLE.right, node.right);

export const expressions: Lowerings = {
  BigIntLiteral: literalOf('bigint'),
  BooleanLiteral: literalOf('boolean'),
  NullLiteral: literalOf('null'),
  NumericLiteral: literalOf('number'),
  RegExpLiteral: literalOf('regex'),
  StringLiteral: literalOf('string'),

  AwaitExpression: renamed('AwaitExpression', { argument: 'argument' }),
  Computed: (node: Wrapper) => node.expression,
  ConditionalExpression: renamed('ConditionalExpression', {
    test: 'test',
    consequent: 'consequent',
    alternate: 'alternate',
  }),
  MemberExpression: (node: Member, source) => member(node, node.object, source),
  OptionalChainingExpression: chain,
  ParenthesisExpression: (node: Wrapper) => node.expression,
  PrivateName: renamed('PrivateIdentifier'),
  SequenceExpression: renamed('SequenceExpression', { expressions: 'expressions' }),
  Super: renamed('Super'),
  SuperPropExpression: (node: Member & { obj: SwcNode }, source) => member(node, node.obj, source),
  TaggedTemplateExpression: renamed('TaggedTemplateExpression', {
    tag: 'tag',
    typeArguments: 'typeParameters',
    quasi: 'template',
  }),
  TemplateLiteral: renamed('TemplateLiteral', { quasis: 'quasis', expressions: 'expressions' }),
  ThisExpression: renamed('ThisExpression'),
  TsAsExpression: renamed('TSAsExpression', cast),
  TsInstantiation: renamed('TSInstantiationExpression', { expression: 'expression', typeArguments: 'typeArguments' }),
  TsNonNullExpression: (node: SwcNode, source) => (isChain(node) ? chain(node, source) : nonNull(node, source)),
  TsSatisfiesExpression: renamed('TSSatisfiesExpression', cast),
  TsTypeAssertion: renamed('TSTypeAssertion', cast),
  YieldExpression: renamed('YieldExpression', { argument: 'argument' }, { delegate: 'delegate' }),

  ArrayExpression(node: SwcNode & { elements: Maybe<Argument>[] }, source) {
    const elements = node.elements.map((element) => element && argument(element, source));
    return over(KIND.ArrayExpression, node, source).addElements(elements);
  },

  AssignmentExpression: (node: Operation, source) =>
    binary(KIND.AssignmentExpression, node, source).choose('AssignmentExpression.operator', node.operator),

  BinaryExpression(node: Operation, source) {
    const { operator } = node;
    return operator === '&&' || operator === '||' || operator === '??'
      ? binary(KIND.LogicalExpression, node, source).choose('LogicalExpression.operator', operator)
      : binary(KIND.BinaryExpression, node, source).choose('BinaryExpression.operator', operator);
  },

  CallExpression(node: Call, source) {
    if (node.callee.type !== 'Import') return call(KIND.CallExpression, node, node.callee, source);
    return over(KIND.ImportExpression, node, source)
      .add(ROLE.source, node.arguments?.[0]?.expression)
      .add(ROLE.options, node.arguments?.[1]?.expression);
  },

  // SWC leaves this behind for a few errors that it does not report.
  Invalid(node: SwcNode, source) {
    throw new ParseError('Expression expected', source.start(node));
  },

  MetaProperty(node: SwcNode & { kind: string }, source) {
    const [meta, property] = node.kind.split('.') as [string, string];
    return over(KIND.MetaProperty, node, source)
      .add(ROLE.meta, nameAt(source.start(node), meta))
      .add(ROLE.property, nameAt(source.end(node) - property.length, property));
  },

  NewExpression(node: Call, source) {
    if (node.callee.type !== 'TsInstantiation') return call(KIND.NewExpression, node, node.callee, source);
    // Without arguments, SWC gives the type arguments of `new A<T>` to the callee.
    const { expression, typeArguments } = node.callee as Wrapper & { typeArguments: SwcNode };
    return call(KIND.NewExpression, { ...node, typeArguments }, expression, source);
  },

  // ESTree's range takes in the delimiters.
  TemplateElement: (node: SwcNode & { tail: boolean }, source) =>
    new Draft(KIND.TemplateElement, source.start(node) - 1, source.end(node) + (node.tail ? 1 : 2)).flag(
      FLAG.tail,
      node.tail,
    ),

  TsConstAssertion(node: Wrapper, source) {
    const prefixed = node.span.start < node.expression.span.start;
    const start = prefixed ? source.next(source.start(node) + 1) : source.end(node) - 'const'.length;
    const name = nameAt(start, 'const');
    return over(prefixed ? KIND.TSTypeAssertion : KIND.TSAsExpression, node, source)
      .add(ROLE.expression, node.expression)
      .add(ROLE.typeAnnotation, new Draft(KIND.TSTypeReference, name.start, name.end).add(ROLE.typeName, name));
  },

  UnaryExpression: (node: Operation, source) =>
    over(KIND.UnaryExpression, node, source)
      .choose('UnaryExpression.operator', node.operator)
      .add(ROLE.argument, node.argument),

  UpdateExpression: (node: Operation, source) =>
    over(KIND.UpdateExpression, node, source)
      .choose('UpdateExpression.operator', node.operator)
      .flag(FLAG.prefix, node.prefix)
      .add(ROLE.argument, node.argument),
};
