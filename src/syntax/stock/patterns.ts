import { FLAG, KIND, ROLE } from '../codes.generated.js';
import { Draft, over, type Child, type Lowerings } from './draft.js';
import type { Source } from './source.js';
import type { Binding, Defaulted, Maybe, Rest, SwcNode } from './swc-ast.js';

/** A binding's range takes in its `?` and its annotation. SWC's does so only in some places. */
function bindingEnd(node: Binding, source: Source): number {
  if (node.typeAnnotation) return source.end(node.typeAnnotation);
  const end = source.end(node);
  return node.optional && source.text[end - 1] !== '?' ? source.past(end, '?') : end;
}

/** In the parameters of a Flow arrow function, SWC starts an annotation where its binding starts. */
function annotationOf({ span, typeAnnotation }: Binding, source: Source): Maybe<Child> {
  if (!typeAnnotation || typeAnnotation.span.start > span.start) return typeAnnotation;
  const draft = source.lower(typeAnnotation);
  let colon = source.previous(source.start(typeAnnotation.typeAnnotation));
  while (colon > draft.start && source.text[colon] !== ':') colon = source.previous(colon);
  draft.start = colon;
  return draft;
}

const binding = (kind: number, node: Binding, source: Source): Draft =>
  new Draft(kind, source.start(node), bindingEnd(node, source))
    .flag(FLAG.optional, node.optional)
    .add(ROLE.typeAnnotation, annotationOf(node, source));

function restElement(node: Rest, source: Source): Draft {
  const end = node.typeAnnotation ? source.end(node.typeAnnotation) : bindingEnd(node.argument, source);
  return new Draft(KIND.RestElement, source.offset(node.rest.start), end)
    .add(ROLE.argument, node.argument)
    .add(ROLE.typeAnnotation, node.typeAnnotation);
}

const assignmentPattern = (node: Defaulted, source: Source): Draft =>
  new Draft(KIND.AssignmentPattern, source.start(node.left), source.end(node.right))
    .add(ROLE.left, node.left)
    .add(ROLE.right, node.right);

const arrayPattern = (node: Binding & { elements: Maybe[] }, source: Source): Draft =>
  binding(KIND.ArrayPattern, node, source).addElements(node.elements);

const objectPattern = (node: Binding & { properties: SwcNode[] }, source: Source): Draft =>
  binding(KIND.ObjectPattern, node, source).addAll(ROLE.properties, node.properties);

export const patterns: Lowerings = {
  ArrayPattern: arrayPattern,
  AssignmentPattern: assignmentPattern,
  Identifier: (node: Binding, source) => binding(KIND.Identifier, node, source),
  ObjectPattern: objectPattern,
  RestElement: restElement,

  AssignmentPatternProperty(node: SwcNode & { key: SwcNode; value: Maybe }, source) {
    const start = source.start(node.key);
    const end = source.end(node.value ?? node.key);
    const value = node.value
      ? new Draft(KIND.AssignmentPattern, start, end).add(ROLE.left, node.key).add(ROLE.right, node.value)
      : node.key;
    return new Draft(KIND.Property, start, end, FLAG.shorthand).add(ROLE.key, node.key).add(ROLE.value, value);
  },

  TsThisParameter: (node: Binding, source) =>
    over(KIND.Identifier, node, source).add(ROLE.typeAnnotation, node.typeAnnotation),
};
