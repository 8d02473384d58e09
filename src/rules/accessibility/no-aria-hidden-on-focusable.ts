import { tabIndexOf } from '../../analysis/accessibility/interaction.js';
import { nativeKind } from '../../analysis/accessibility/roles.js';
import { defineRule } from '../rule.js';
import { checkElements } from './checks.js';
import { IGNORED_OPTIONS } from './options.js';

export default defineRule({
  name: 'jsx-a11y/no-aria-hidden-on-focusable',
  summary: 'Do not set `aria-hidden` on a focusable element.',
  options: IGNORED_OPTIONS,
  messages: {
    focusable: {
      text: 'The Tab key reaches this element, but `aria-hidden` keeps screen readers from announcing it.',
      help: 'Remove `aria-hidden`, or add `tabIndex={-1}`.',
    },
  },
  withoutMessageIds: true,
  examples: { wrong: ['<button aria-hidden="true" />;'], right: ['<button aria-hidden="true" tabIndex={-1} />;'] },
  create: () =>
    checkElements({ having: ['aria'] }, (element) => {
      if (element.value('aria-hidden') !== true) return null;
      const tabIndex = tabIndexOf(element);
      const isReached = tabIndex === null ? nativeKind(element) === 'interactive' : tabIndex >= 0;
      return isReached ? { id: 'focusable', mendedBy: ['tabindex'] } : null;
    }),
});
