import { unwrap } from '../../analysis/code/expressions.js';
import { defineRule } from '../rule.js';

export default defineRule({
  name: 'react/jsx-props-no-spread-multi',
  summary: 'Spread a variable into an element only once.',
  messages: {
    noMultiSpreading: {
      text: '`{{name}}` is spread a second time, which makes the first spread useless.',
      help: 'Keep the one whose place gives the props the precedence that you want.',
    },
  },
  examples: {
    wrong: ['<input {...field} type="email" {...field} />;'],
    right: ['<input {...field} type="email" />;'],
  },
  create: () => ({
    JSXSpreadAttribute(spread, file) {
      const { attributes } = spread.parent;
      // The first spread of a tag checks them all.
      if (attributes.find(({ type }) => type === 'JSXSpreadAttribute') !== spread) return;
      const seen = new Set<string>();
      for (const attribute of attributes) {
        const value = attribute.type === 'JSXSpreadAttribute' ? unwrap(attribute.argument) : null;
        if (value?.type !== 'Identifier') continue;
        if (seen.has(value.name)) file.report(attribute, 'noMultiSpreading', { name: value.name });
        seen.add(value.name);
      }
    },
  }),
});
