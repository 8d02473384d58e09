import { isHostTag } from '../../analysis/jsx/jsx.js';
import { isPadding } from '../../analysis/layout/rendered-text.js';
import { replaceBetween } from '../edit.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';

export default defineRule({
  name: 'react/self-closing-comp',
  summary: 'Write an element that has no children as a self-closing tag.',
  fixable: true,
  options: [
    option.group({
      component: option.boolean().default(true).doc('Checks components.'),
      html: option.boolean().default(true).doc('Checks DOM elements.'),
    }),
  ],
  messages: {
    notSelfClosing: {
      text: '`<{{name}}>` has no children, so it needs no closing tag.',
      help: 'End the tag with `/>`.',
    },
  },
  examples: {
    wrong: ['<Divider></Divider>;', '<div className="gap">\n</div>;'],
    right: ['<Divider />;', '<span> </span>;'],
  },
  differences: [
    {
      note: 'White space that a compiler renders, such as `&#32;` or an ideographic space, is a child.',
      example: '<td>\n  &emsp;\n</td>;',
      findings: 0,
    },
    {
      note: 'A dotted name is a component whatever its first letter.',
      example: { code: '<motion.div></motion.div>;', options: [{ html: false }] },
      findings: 1,
    },
  ],
  create: ([{ component, html }]) => ({
    JSXClosingElement(closing, file) {
      const { openingElement: tag, children } = closing.parent;
      if (!children.every(isPadding) || !(isHostTag(tag) ? html : component)) return;
      const fix = replaceBetween(tag.end - 1, closing.end, ' />');
      file.report(tag, 'notSelfClosing', { name: tag.name.raw }, { fix });
    },
  }),
});
