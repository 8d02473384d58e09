import { createdElements } from '../../analysis/jsx/elements.js';
import { staticString, unwrap } from '../../analysis/code/expressions.js';
import { tagName } from '../../analysis/jsx/jsx.js';
import { isReactCall } from '../../analysis/react/react-api.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import type { Node } from '../../syntax/nodes.js';
import { defineRule } from '../rule.js';
import { INLINE_TAGS } from './dom-tags.js';

function isInline(file: SourceFile, child: Node | null | undefined): boolean {
  switch (child?.type) {
    case 'JSXElement':
      return INLINE_TAGS.has(tagName(child.openingElement));
    case 'CallExpression':
      return INLINE_TAGS.has(staticString(child.arguments[0]) ?? '') && isReactCall(file, child, 'createElement');
    case 'Literal':
      return child.kind === 'number' || (child.kind === 'string' && !/^\s|\s$/.test(String(child.value)));
    default:
      return false;
  }
}

const hasInlinePair = (file: SourceFile, children: readonly (Node | null)[]): boolean =>
  children.some((child, i) => i > 0 && isInline(file, child) && isInline(file, children[i - 1]));

export default defineRule({
  name: 'react/no-adjacent-inline-elements',
  summary: 'Put a space between inline elements, so that their texts do not run together.',
  details: 'Elements on separate lines are left to `react/jsx-child-element-spacing`.',
  messages: {
    inlineElement: {
      text: 'Two inline children of this element touch, so their texts run together.',
      help: 'Put a space between them, or wrap each in a block.',
    },
  },
  examples: {
    wrong: ['<p><b>Ada</b><i>Lovelace</i></p>;'],
    right: ['<p><b>Ada</b> <i>Lovelace</i></p>;'],
  },
  differences: [
    {
      note: 'In an array of children, `null`, booleans and calls of other functions are not inline elements.',
      example: "React.createElement('p', null, [null, translate('label'), React.createElement('b')]);",
      findings: 0,
    },
  ],
  create: () => ({
    JSXElement(element, file) {
      if (hasInlinePair(file, element.children)) file.report(element, 'inlineElement');
    },
    Program(_, file) {
      for (const { node, children } of createdElements(file)) {
        const list = children[0] && unwrap(children[0]);
        if (list?.type === 'ArrayExpression' && hasInlinePair(file, list.elements)) file.report(node, 'inlineElement');
      }
    },
  }),
});
