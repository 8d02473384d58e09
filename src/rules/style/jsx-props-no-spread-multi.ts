import { dottedName } from '../../analysis/code/expressions.js';
import { defineRule } from '../rule.js';

export default defineRule({
  name: 'react/jsx-props-no-spread-multi',
  summary: 'Spread a variable into an element only once.',
  messages: {
    noMultiSpreading: {
      text: '`{{name}}` is spread a second time, which makes the first spread useless.',
      help: 'Remove one of them. Later props override earlier ones.',
    },
  },
  examples: {
    wrong: ['<input {...field} type="email" {...field} />;'],
    right: ['<input {...field} type="email" />;'],
  },
  differences: [
    {
      note: 'A member such as `this.props` is checked like a variable.',
      example: '<input {...this.props} {...this.props} />;',
      findings: 1,
    },
  ],
  create: () => ({
    JSXSpreadAttribute(spread, file) {
      const { attributes } = spread.parent;
      // The first spread of a tag checks them all.
      if (attributes.find(({ type }) => type === 'JSXSpreadAttribute') !== spread) return;
      const seen = new Set<string>();
      for (const attribute of attributes) {
        const name = attribute.type === 'JSXSpreadAttribute' ? dottedName(attribute.argument) : null;
        if (name === null) continue;
        if (seen.has(name)) file.report(attribute, 'noMultiSpreading', { name });
        seen.add(name);
      }
    },
  }),
});
