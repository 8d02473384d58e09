import { attributeName } from '../../analysis/jsx/jsx.js';
import { allTags, tagsThatMayRepeat } from '../../analysis/jsx/tag-scans.js';
import { onEach } from '../element-listeners.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';

export default defineRule({
  name: 'react/jsx-no-duplicate-props',
  summary: 'Give an element each prop only once.',
  options: [option.group({ ignoreCase: option.flag('Count names that differ only in case as the same.') })],
  messages: {
    noDuplicateProps: {
      text: '`{{name}}` is passed more than once, and only its last value is used.',
      help: 'Remove one, or merge the values.',
    },
  },
  examples: {
    wrong: [
      '<p className="lead" className="wide" />;',
      { code: '<Map zoom Zoom />;', options: [{ ignoreCase: true }] },
    ],
    right: ['<p className="lead wide" />;'],
  },
  differences: [
    {
      note: 'Names with a namespace are compared too.',
      example: '<use xlink:href="#a" xlink:href="#b" />;',
      findings: 1,
    },
  ],
  create: ([{ ignoreCase }]) =>
    onEach(ignoreCase ? allTags : tagsThatMayRepeat, ({ attributes }, file) => {
      const seen = new Set<string>();
      for (const attribute of attributes) {
        if (attribute.type !== 'JSXAttribute') continue;
        const name = attributeName(attribute);
        const compared = ignoreCase ? name.toLowerCase() : name;
        if (seen.has(compared)) file.report(attribute, 'noDuplicateProps', { name });
        else seen.add(compared);
      }
    }),
});
