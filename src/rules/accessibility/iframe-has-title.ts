import { defineRule } from '../rule.js';
import { checkTypes } from './checks.js';
import { IGNORED_OPTIONS } from './options.js';

export default defineRule({
  name: 'jsx-a11y/iframe-has-title',
  summary: 'Give every `<iframe>` a title.',
  options: IGNORED_OPTIONS,
  messages: {
    missing: {
      text: 'This frame has no `title`, so screen readers cannot say what it holds.',
      help: 'Describe its content in `title`.',
    },
  },
  withoutMessageIds: true,
  examples: { wrong: ['<iframe src={url} />;'], right: ['<iframe src={url} title="Map of the venue" />;'] },
  create: () =>
    checkTypes(['iframe'], (element) => {
      const title = element.value('title');
      return title && typeof title === 'string' ? null : { id: 'missing', mendedBy: ['title'] };
    }),
});
