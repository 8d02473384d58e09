import { CONTENT_PROPS, hasAccessibleContent } from '../../analysis/accessibility/content.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';
import { checkTypes } from './checks.js';
import { names } from './options.js';

const NAMES = ['title', 'aria-label'];

export default defineRule({
  name: 'jsx-a11y/anchor-has-content',
  summary: 'Give every link content that a screen reader can read.',
  options: [option.group({ components: names('Components to check as `<a>`.') }).open()],
  messages: {
    empty: { text: 'This link has nothing that a screen reader can read.', help: 'Add text or an `aria-label`.' },
  },
  withoutMessageIds: true,
  examples: {
    wrong: ['<a href="/" />;', '<a href="/"><Logo aria-hidden /></a>;'],
    right: ['<a href="/">Home</a>;', '<a href="/" aria-label="Home"><Logo aria-hidden /></a>;'],
  },
  differences: [{ note: 'What a fragment holds is content.', example: '<a href="/"><>Home</></a>;', findings: 0 }],
  create: ([{ components }]) =>
    checkTypes(['a', ...components], (element) =>
      hasAccessibleContent(element) || element.hasAny(NAMES)
        ? null
        : { id: 'empty', mendedBy: [...NAMES, ...CONTENT_PROPS] },
    ),
});
