import { certainValue } from '../../analysis/accessibility/page-element.js';
import { defineRule } from '../rule.js';
import { checkElements } from './checks.js';
import { IGNORED_OPTIONS } from './options.js';

export default defineRule({
  name: 'jsx-a11y/tabindex-no-positive',
  summary: 'Do not give `tabIndex` a value above zero.',
  options: IGNORED_OPTIONS,
  messages: {
    positive: {
      text: 'A positive `tabIndex` changes the natural tab order of the page.',
      help: 'Use `tabIndex={0}`, and put the elements in the order in which the Tab key should reach them.',
    },
  },
  withoutMessageIds: true,
  examples: { wrong: ['<input tabIndex={2} />;'], right: ['<div role="button" tabIndex={0} />;'] },
  create: () =>
    checkElements({ having: ['tabindex'], hint: /\stabIndex/i }, (element) => {
      const at = element.attribute('tabindex');
      return at && Number(certainValue(at)) > 0 ? { id: 'positive', at } : null;
    }),
});
