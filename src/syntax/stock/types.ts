import { FLAG, KIND, ROLE } from '../codes.generated.js';
import { Draft, over, renamed, type Child, type Lowerings } from './draft.js';
import { literal, nameAt } from './expressions.js';
import { withParameters, writtenReturnType } from './functions.js';
import type { Source } from './source.js';
import type { Annotation, Binding, Maybe, Rest, SwcNode } from './swc-ast.js';

export interface Signature extends SwcNode {
  readonly typeParams?: Maybe;
  readonly params?: readonly SwcNode[];
  readonly param?: SwcNode;
  readonly typeAnnotation?: Maybe<Annotation>;
  readonly typeAnn?: Maybe<Annotation>;
}

interface TypeParameter extends SwcNode {
  readonly name: SwcNode;
  readonly constraint: Maybe;
}

interface Mapped extends SwcNode {
  readonly typeParam: TypeParameter;
  readonly nameType: Maybe;
  readonly typeAnnotation: Maybe;
  readonly optional: Maybe<string | boolean>;
  readonly readonly: Maybe<string | boolean>;
}

interface ImportType extends SwcNode {
  readonly argument: SwcNode;
  readonly attributes: Maybe<SwcNode & { with: SwcNode }>;
  readonly qualifier: Maybe;
  readonly typeArguments: Maybe;
}

const KEYWORDS = {
  any: KIND.TSAnyKeyword,
  bigint: KIND.TSBigIntKeyword,
  boolean: KIND.TSBooleanKeyword,
  intrinsic: KIND.TSIntrinsicKeyword,
  never: KIND.TSNeverKeyword,
  null: KIND.TSNullKeyword,
  number: KIND.TSNumberKeyword,
  object: KIND.TSObjectKeyword,
  string: KIND.TSStringKeyword,
  symbol: KIND.TSSymbolKeyword,
  undefined: KIND.TSUndefinedKeyword,
  unknown: KIND.TSUnknownKeyword,
  void: KIND.TSVoidKeyword,
};

export function signature(kind: number, node: Signature, source: Source): Draft {
  const draft = over(kind, node, source).add(ROLE.typeParameters, node.typeParams);
  withParameters(draft, ROLE.params, node.params ?? (node.param ? [node.param] : []), source);
  return draft.add(ROLE.returnType, writtenReturnType(node.typeAnnotation ?? node.typeAnn));
}

/** SWC reads the `this` of `typeof this.x` as a name. */
const entityName = (node: Binding, source: Source): Child =>
  node.value === 'this' ? over(KIND.ThisExpression, node, source) : node;

const typeParameter = renamed(
  'TSTypeParameter',
  { name: 'name', constraint: 'constraint', default: 'default' },
  { const: 'const', in: 'in', out: 'out' },
);
const templateType = renamed('TSTemplateLiteralType', { quasis: 'quasis', types: 'types' });
const inner = { typeAnnotation: 'typeAnnotation' };

/** SWC has no nodes for the object around the attributes of `import('m', { with: {} })`. */
function importOptions(node: SwcNode & { with: SwcNode }, source: Source): Draft {
  const key = nameAt(source.next(source.start(node) + 1), 'with');
  const property = new Draft(KIND.Property, key.start, source.end(node.with));
  property.add(ROLE.key, key).add(ROLE.value, node.with);
  return over(KIND.ObjectExpression, node, source).add(ROLE.properties, property);
}

export const types: Lowerings = {
  TsArrayType: renamed('TSArrayType', { elementType: 'elemType' }),
  TsConditionalType: renamed('TSConditionalType', {
    checkType: 'checkType',
    extendsType: 'extendsType',
    trueType: 'trueType',
    falseType: 'falseType',
  }),
  TsConstructorType: (node: Signature & { isAbstract: boolean }, source) =>
    signature(KIND.TSConstructorType, node, source).flag(FLAG.abstract, node.isAbstract),
  TsFunctionType: (node: Signature, source) => signature(KIND.TSFunctionType, node, source),
  TsIndexedAccessType: renamed('TSIndexedAccessType', { objectType: 'objectType', indexType: 'indexType' }),
  TsIntersectionType: renamed('TSIntersectionType', { types: 'types' }),
  TsKeywordType: (node: SwcNode & { kind: keyof typeof KEYWORDS }, source) => over(KEYWORDS[node.kind], node, source),
  TsOptionalType: renamed('TSOptionalType', inner),
  TsParenthesizedType: (node: Annotation) => node.typeAnnotation,
  TsRestType: renamed('TSRestType', inner),
  TsThisType: renamed('TSThisType'),
  TsTupleType: renamed('TSTupleType', { elementTypes: 'elemTypes' }),
  TsTypeAnnotation: renamed('TSTypeAnnotation', inner),
  TsTypeLiteral: renamed('TSTypeLiteral', { members: 'members' }),
  TsTypeParameter: typeParameter,
  TsTypeParameterDeclaration: renamed('TSTypeParameterDeclaration', { params: 'parameters' }),
  TsTypeParameterInstantiation: renamed('TSTypeParameterInstantiation', { params: 'params' }),
  TsTypeReference: renamed('TSTypeReference', { typeName: 'typeName', typeArguments: 'typeParams' }),
  TsUnionType: renamed('TSUnionType', { types: 'types' }),

  TsImportType: (node: ImportType, source) =>
    over(KIND.TSImportType, node, source)
      .add(ROLE.source, node.argument)
      .add(ROLE.options, node.attributes && importOptions(node.attributes, source))
      .add(ROLE.qualifier, node.qualifier)
      .add(ROLE.typeArguments, node.typeArguments),

  TsInferType(node: SwcNode & { typeParam: TypeParameter }, source) {
    const parameter = typeParameter(node.typeParam, source);
    parameter.end = source.end(node);
    return over(KIND.TSInferType, node, source).add(ROLE.typeParameter, parameter);
  },

  TsLiteralType(node: SwcNode & { literal: SwcNode & { types?: SwcNode[] } }, source) {
    if (node.literal.types?.length) return templateType(node.literal, source);
    const draft = over(KIND.TSLiteralType, node, source);
    if (source.text[draft.start] !== '-') return draft.add(ROLE.literal, node.literal);
    const digits = literal(node.literal.type === 'BigIntLiteral' ? 'bigint' : 'number', node.literal, source);
    const negation = over(KIND.UnaryExpression, node, source).choose('UnaryExpression.operator', '-');
    return draft.add(ROLE.literal, negation.add(ROLE.argument, digits));
  },

  TsMappedType: (node: Mapped, source) =>
    over(KIND.TSMappedType, node, source)
      .choose('TSMappedType.optional', node.optional)
      .choose('TSMappedType.readonly', node.readonly)
      .add(ROLE.key, node.typeParam.name)
      .add(ROLE.constraint, node.typeParam.constraint)
      .add(ROLE.nameType, node.nameType)
      .add(ROLE.typeAnnotation, node.typeAnnotation),

  TsQualifiedName: (node: SwcNode & { left: SwcNode; right: SwcNode }, source) =>
    over(KIND.TSQualifiedName, node, source).add(ROLE.left, entityName(node.left, source)).add(ROLE.right, node.right),

  TsTupleElement(node: SwcNode & { label: Maybe<Binding>; ty: SwcNode }, source) {
    if (!node.label) return node.ty;
    const isRest = node.label.type === 'RestElement';
    const label = isRest ? (node.label as Rest).argument : node.label;
    const name = nameAt(source.start(label), /^[^?\s/]*/.exec(source.raw(label))?.[0] ?? '');
    const member = new Draft(KIND.TSNamedTupleMember, isRest ? name.start : source.start(node), source.end(node))
      .flag(FLAG.optional, label.optional)
      .add(ROLE.label, name)
      .add(ROLE.elementType, node.ty);
    return isRest ? over(KIND.TSRestType, node, source).add(ROLE.typeAnnotation, member) : member;
  },

  TsTypeOperator: (node: Annotation & { op: string }, source) =>
    over(KIND.TSTypeOperator, node, source)
      .choose('TSTypeOperator.operator', node.op)
      .add(ROLE.typeAnnotation, node.typeAnnotation),

  TsTypePredicate(node: SwcNode & { asserts: boolean; paramName: SwcNode; typeAnnotation: Maybe<Annotation> }, source) {
    const draft = over(KIND.TSTypePredicate, node, source).flag(FLAG.asserts, node.asserts);
    draft.add(ROLE.parameterName, node.paramName);
    if (!node.typeAnnotation) return draft;
    // This annotation has no colon, and leaves out the parentheses of its type.
    const type = source.lower(node.typeAnnotation.typeAnnotation);
    const annotation = new Draft(KIND.TSTypeAnnotation, type.start, type.end);
    return draft.add(ROLE.typeAnnotation, annotation.add(ROLE.typeAnnotation, type));
  },

  TsTypeQuery: (node: SwcNode & { exprName: SwcNode; typeArguments: Maybe }, source) =>
    over(KIND.TSTypeQuery, node, source)
      .add(ROLE.exprName, entityName(node.exprName, source))
      .add(ROLE.typeArguments, node.typeArguments),
};
