import { CONTENT_PROPS, hasAccessibleContent } from '../../analysis/accessibility/content.js';
import { HEADINGS, isHidden } from '../../analysis/accessibility/roles.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';
import { checkTypes } from './checks.js';
import { names } from './options.js';

export default defineRule({
  name: 'jsx-a11y/heading-has-content',
  summary: 'Give every heading content that a screen reader can read.',
  details: 'Users of screen readers find their way through a page by its headings.',
  options: [option.group({ components: names('Components to check as headings.') }).open()],
  messages: {
    empty: {
      text: 'This heading has nothing that a screen reader can read.',
      help: 'Add text, or remove the heading.',
    },
  },
  withoutMessageIds: true,
  examples: { wrong: ['<h2 />;', '<h2><Logo aria-hidden /></h2>;'], right: ['<h2>{title}</h2>;'] },
  differences: [{ note: 'What a fragment holds is content.', example: '<h2><>Prices</></h2>;', findings: 0 }],
  create: ([{ components }]) =>
    checkTypes([...HEADINGS, ...components], (element) =>
      hasAccessibleContent(element) || isHidden(element) ? null : { id: 'empty', mendedBy: CONTENT_PROPS },
    ),
});
