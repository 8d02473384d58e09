import { defineRule } from '../rule.js';
import { checkElements } from './checks.js';
import { IGNORED_OPTIONS } from './options.js';

export default defineRule({
  name: 'jsx-a11y/scope',
  summary: 'Set `scope` only on `<th>`.',
  options: IGNORED_OPTIONS,
  messages: {
    misplaced: { text: '`scope` has no effect on `<{{type}}>`.', help: 'Use a `<th>`, or remove `scope`.' },
  },
  withoutMessageIds: true,
  examples: { wrong: ['<td scope="row" />;'], right: ['<th scope="row" />;'] },
  create: () =>
    checkElements({ having: ['scope'], hint: /\sscope/i }, (element) => {
      const { type, html } = element;
      const at = element.attribute('scope');
      return at && html && type !== 'th' ? { id: 'misplaced', data: { type }, at } : null;
    }),
});
