import { branchesOf, isNullish } from '../../analysis/code/expressions.js';
import type { Expression, Node } from '../../syntax/nodes.js';
import { onElements } from '../element-listeners.js';
import { defineRule } from '../rule.js';

const isConditional = (value: Node): boolean => branchesOf(value as Expression).length > 1;

export default defineRule({
  name: 'react/no-danger-with-children',
  summary: 'Give an element either children or `dangerouslySetInnerHTML`.',
  messages: {
    dangerWithChildren: {
      text: 'This element has both children and `dangerouslySetInnerHTML`, and React DOM throws on that.',
      help: 'Move one of the two to an element of its own.',
    },
  },
  examples: {
    wrong: [
      '<article dangerouslySetInnerHTML={body}>Loading</article>;',
      "React.createElement('article', { dangerouslySetInnerHTML: body }, 'Loading');",
    ],
    right: ['<article dangerouslySetInnerHTML={body} />;'],
  },
  differences: [
    {
      note: 'Children that start on a new line are found.',
      example: '<article dangerouslySetInnerHTML={body}>\n  <Spinner />\n</article>;',
      findings: 1,
    },
    {
      note: 'A comment, `null` and `undefined` are no content, and two conditional values may exclude each other.',
      example: '<p dangerouslySetInnerHTML={html ? { __html: html } : undefined}>{html ? null : text}</p>;',
      findings: 0,
    },
  ],
  mentions: ['dangerouslySetInnerHTML'],
  create: () =>
    onElements((element, file) => {
      const danger = element.prop('dangerouslySetInnerHTML');
      if (!danger) return;
      const html = danger.value ?? danger.node;
      const [first, second] = element.content;
      if (!first || isNullish(html)) return;
      if (second || !isConditional(first) || !isConditional(html)) file.report(element.node, 'dangerWithChildren');
    }),
});
