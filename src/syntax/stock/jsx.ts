import { FLAG, KIND, ROLE } from '../codes.generated.js';
import { ParseError } from '../parser.js';
import { Draft, over, renamed, type Child, type Lowerings } from './draft.js';
import { spread } from './expressions.js';
import type { Spread } from './objects.js';
import type { Source } from './source.js';
import type { Maybe, SwcNode, Wrapper } from './swc-ast.js';

interface Named extends SwcNode {
  readonly name: SwcNode;
}

interface Opening extends Named {
  readonly typeArguments: Maybe;
  readonly attributes: readonly SwcNode[];
  readonly selfClosing: boolean;
}

const name = (node: SwcNode, source: Source): Child =>
  node.type === 'Identifier' ? over(KIND.JSXIdentifier, node, source) : node;

/** SWC gives the dots and the argument of `{...props}`, but not its braces. */
function spreadAttribute(node: Spread, after: number, source: Source): Draft {
  const draft = spread(KIND.JSXSpreadAttribute, node.spread, node.arguments, source);
  draft.start = source.next(after);
  draft.end = source.past(draft.end, '}');
  return draft;
}

const attribute = (node: Named & { value?: Maybe }, source: Source): Draft =>
  over(KIND.JSXAttribute, node, source).add(ROLE.name, name(node.name, source)).add(ROLE.value, node.value);

// SWC reads `<//* a */b>` as a closing tag. To Babel and the compact parser, a line comment follows the bracket.
function closing(kind: number, node: SwcNode, source: Source): Draft {
  const draft = over(kind, node, source);
  if (source.text.startsWith('<//', draft.start)) throw new ParseError('A comment hides this tag.', draft.start);
  return draft;
}

export const jsx: Lowerings = {
  JSXClosingFragment: (node: SwcNode, source) => closing(KIND.JSXClosingFragment, node, source),
  JSXElement: renamed('JSXElement', { openingElement: 'opening', children: 'children', closingElement: 'closing' }),
  JSXFragment: renamed('JSXFragment', { openingFragment: 'opening', children: 'children', closingFragment: 'closing' }),
  JSXOpeningFragment: renamed('JSXOpeningFragment'),
  JSXSpreadChild: renamed('JSXSpreadChild', { expression: 'expression' }),
  JSXText: renamed('JSXText'),

  JSXClosingElement: (node: Named, source) =>
    closing(KIND.JSXClosingElement, node, source).add(ROLE.name, name(node.name, source)),

  JSXExpressionContainer(node: Wrapper, source) {
    const draft = over(KIND.JSXExpressionContainer, node, source);
    if (node.expression.type !== 'JSXEmptyExpression') return draft.add(ROLE.expression, node.expression);
    return draft.add(ROLE.expression, new Draft(KIND.JSXEmptyExpression, draft.start + 1, draft.end - 1));
  },

  JSXMemberExpression: (node: SwcNode & { object: SwcNode; property: SwcNode }, source) =>
    over(KIND.JSXMemberExpression, node, source)
      .add(ROLE.object, name(node.object, source))
      .add(ROLE.property, name(node.property, source)),

  JSXNamespacedName: (node: Named & { namespace: SwcNode }, source) =>
    over(KIND.JSXNamespacedName, node, source)
      .add(ROLE.namespace, name(node.namespace, source))
      .add(ROLE.name, name(node.name, source)),

  JSXOpeningElement(node: Opening, source) {
    const draft = over(KIND.JSXOpeningElement, node, source)
      .flag(FLAG.selfClosing, node.selfClosing)
      .add(ROLE.name, name(node.name, source))
      .add(ROLE.typeArguments, node.typeArguments);
    let after = source.end(node.typeArguments ?? node.name);
    for (const each of node.attributes) {
      const child =
        each.type === 'JSXAttribute'
          ? attribute(each as Named, source)
          : spreadAttribute(each as Spread, after, source);
      draft.add(ROLE.attributes, child);
      after = child.end;
    }
    return draft;
  },
};
