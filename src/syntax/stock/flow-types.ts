// SWC rewrites Flow's types into TypeScript's, with names and keywords that are not in the text. These lowerings
// take the place of the standard ones in a Flow file, undo that, and give Babel's ranges.
import { FLAG, KIND, ROLE } from '../codes.generated.js';
import { Draft, over, type Child, type Lowering, type Lowerings } from './draft.js';
import { literal } from './expressions.js';
import { componentSignature, isComponent } from './flow-components.js';
import type { Source } from './source.js';
import type { Annotation, Binding, Maybe, SwcNode } from './swc-ast.js';
import { typeMembers } from './type-declarations.js';
import { types, type Signature } from './types.js';

interface Member extends Signature {
  readonly key?: Binding;
}

const KEYWORDS = new Map([
  ['bool', KIND.TSBooleanKeyword],
  ['empty', KIND.TSNeverKeyword],
  ['mixed', KIND.TSUnknownKeyword],
]);

const standard = (node: SwcNode, source: Source): Child => (types[node.type] as Lowering)(node as never, source);

/** A name that SWC made up starts where its whole node does, and is not what the text says there. */
export const isMadeUp = (name: Binding, source: Source): boolean =>
  name.value?.startsWith('__flow_') === true && source.raw(name) !== name.value;

/** The range of a member leaves out its separator. Null for the `...` that marks an inexact object. */
function member(node: Member, source: Source): Maybe<Draft> {
  const annotation = node.typeAnnotation ?? node.typeAnn;
  if (node.key && isMadeUp(node.key, source)) {
    if (!annotation) return null;
    const type = annotation.typeAnnotation;
    if (node.key.value === '__flow_mapped') return over(KIND.TSIndexSignature, node, source).add(ROLE.types, type);
    return new Draft(KIND.FlowSpreadType, source.start(node), source.end(type)).add(ROLE.argument, type);
  }
  const draft = typeMembers[node.type as keyof typeof typeMembers](node as never, source);
  if (annotation) draft.end = source.end(annotation);
  else if (/[,;]/.test(source.text.charAt(draft.end - 1))) draft.end--;
  return draft;
}

function withMembers(draft: Draft, role: number, members: readonly Member[], source: Source): Draft {
  for (const each of members) draft.add(role, member(each, source));
  return draft;
}

export const flowTypes: Lowerings = {
  // SWC gives the key `@@iterator` as a string.
  StringLiteral: (node: SwcNode, source) =>
    source.text[source.start(node)] === '@' ? over(KIND.Identifier, node, source) : literal('string', node, source),

  TsFunctionType: (node: Signature, source) =>
    isComponent(node) ? componentSignature(KIND.TSFunctionType, node, source) : standard(node, source),

  TsInterfaceBody: (node: SwcNode & { body: Member[] }, source) =>
    withMembers(over(KIND.TSInterfaceBody, node, source), ROLE.body, node.body, source),

  // The bare `...` of an inexact tuple spreads nothing.
  TsTupleType(node: SwcNode & { elemTypes: (SwcNode & { ty: Partial<Annotation> })[] }, source) {
    const elements = node.elemTypes.filter(
      ({ ty, span }) => ty.type !== 'TsRestType' || ty.typeAnnotation?.span.start !== span.start,
    );
    return over(KIND.TSTupleType, node, source).addAll(ROLE.elementTypes, elements);
  },

  TsTypeLiteral(node: SwcNode & { members: Member[] }, source) {
    const draft = over(KIND.TSTypeLiteral, node, source);
    draft.flag(FLAG.exact, source.text[draft.start + 1] === '|');
    return withMembers(draft, ROLE.members, node.members, source);
  },

  TsTypeReference(node: SwcNode, source) {
    const keyword = node.span.end - node.span.start <= 'mixed'.length && KEYWORDS.get(source.raw(node));
    return keyword ? over(keyword, node, source) : standard(node, source);
  },

  // `?T` arrives as `T | null | undefined`, where the last two span the whole.
  TsUnionType: (node: SwcNode & { types: SwcNode[] }, source) =>
    node.types[1]?.span.start === node.span.start
      ? over(KIND.FlowNullableType, node, source).add(ROLE.typeAnnotation, node.types[0])
      : standard(node, source),
};
