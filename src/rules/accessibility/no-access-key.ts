import { defineRule } from '../rule.js';
import { checkElements } from './checks.js';
import { IGNORED_OPTIONS } from './options.js';

export default defineRule({
  name: 'jsx-a11y/no-access-key',
  summary: 'Do not set `accessKey`.',
  options: IGNORED_OPTIONS,
  messages: {
    accessKey: {
      text: 'An `accessKey` can clash with the shortcuts of screen readers and browsers.',
      help: 'Remove it.',
    },
  },
  withoutMessageIds: true,
  examples: { wrong: ['<button accessKey="s">Save</button>;'], right: ['<button>Save</button>;'] },
  create: () =>
    checkElements({ having: ['accesskey'], hint: /\saccessKey/i }, (element) =>
      element.value('accesskey') ? { id: 'accessKey' } : null,
    ),
});
