import { option } from '../option.js';
import { defineRule } from '../rule.js';
import { checkTypes } from './checks.js';

const DISTRACTING = ['marquee', 'blink'] as const;

export default defineRule({
  name: 'jsx-a11y/no-distracting-elements',
  summary: 'Do not use `<marquee>` or `<blink>`.',
  options: [
    option
      .group({
        elements: option
          .list(option.oneOf(...DISTRACTING))
          .default(DISTRACTING)
          .doc('The elements to report.'),
      })
      .open(),
  ],
  messages: {
    distracting: {
      text: '`<{{type}}>` is obsolete, and its movement makes text hard to read.',
      help: 'Show the text without movement.',
    },
  },
  withoutMessageIds: true,
  examples: { wrong: ['<marquee>Sale</marquee>;'], right: ['<strong>Sale</strong>;'] },
  create: ([{ elements }]) => checkTypes(elements, ({ type }) => ({ id: 'distracting', data: { type } })),
});
