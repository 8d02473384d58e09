import { defineRule } from '../rule.js';
import { checkTypes } from './checks.js';
import { IGNORED_OPTIONS } from './options.js';

export default defineRule({
  name: 'jsx-a11y/no-onchange',
  summary: 'Handle `onBlur` on a `<select>` that handles `onChange`.',
  details:
    'The ESLint plugin has deprecated this rule: only old browsers fire `change` for each option that the arrow keys pass.',
  options: IGNORED_OPTIONS,
  messages: {
    changeOnly: {
      text: 'In old browsers, this `onChange` fires for each option that a keyboard user passes.',
      help: 'Act on the choice in `onBlur`.',
    },
  },
  withoutMessageIds: true,
  examples: { wrong: ['<select onChange={go} />;'], right: ['<select onBlur={go} />;'] },
  create: () =>
    checkTypes(['select', 'option'], (element) =>
      element.has('onchange') && !element.has('onblur') ? { id: 'changeOnly', mendedBy: ['onblur'] } : null,
    ),
});
