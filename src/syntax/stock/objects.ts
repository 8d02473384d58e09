import { FLAG, KIND, ROLE } from '../codes.generated.js';
import { Draft, over, type Child, type Lowerings } from './draft.js';
import { spread } from './expressions.js';
import { methodValue } from './functions.js';
import type { Source } from './source.js';
import type { Callable, KeyValue, Span, SwcNode } from './swc-ast.js';

export interface Spread extends SwcNode {
  readonly spread: Span;
  readonly arguments: SwcNode;
}

export const withKey = (draft: Draft, key: SwcNode): Draft =>
  draft.add(ROLE.key, key).flag(FLAG.computed, key.type === 'Computed');

const keyValue = (node: KeyValue, source: Source): Draft =>
  withKey(new Draft(KIND.Property, source.start(node.key), source.end(node.value)), node.key).add(
    ROLE.value,
    node.value,
  );

const accessor = (kind: string) => (node: SwcNode & { key: SwcNode; function: Callable }, source: Source) =>
  withKey(over(KIND.Property, node, source), node.key)
    .choose('Property.kind', kind)
    .add(ROLE.value, methodValue(node.function, node.key, source));

/** SWC gives a shorthand property as its bare name. */
const property = (node: SwcNode, source: Source): Child =>
  node.type === 'Identifier'
    ? over(KIND.Property, node, source).flag(FLAG.shorthand, true).add(ROLE.key, node).add(ROLE.value, node)
    : node;

export const objects: Lowerings = {
  GetterProperty: accessor('get'),
  KeyValuePatternProperty: keyValue,
  KeyValueProperty: keyValue,
  SetterProperty: accessor('set'),
  SpreadElement: (node: Spread, source) => spread(KIND.SpreadElement, node.spread, node.arguments, source),

  MethodProperty: (node: Callable & { key: SwcNode }, source) =>
    withKey(over(KIND.Property, node, source), node.key)
      .flag(FLAG.method, true)
      .add(ROLE.value, methodValue(node, node.key, source)),

  ObjectExpression(node: SwcNode & { properties: SwcNode[] }, source) {
    const draft = over(KIND.ObjectExpression, node, source);
    for (const each of node.properties) draft.add(ROLE.properties, property(each, source));
    return draft;
  },
};
