import { tabIndexOf } from '../../analysis/accessibility/interaction.js';
import { nativeKind } from '../../analysis/accessibility/roles.js';
import { defineRule } from '../rule.js';
import { checkElements } from './checks.js';
import { IGNORED_OPTIONS } from './options.js';

export default defineRule({
  name: 'jsx-a11y/aria-activedescendant-has-tabindex',
  summary: 'Make an element with `aria-activedescendant` focusable.',
  details: 'The element keeps the focus itself, while the attribute says which of its items is active.',
  options: IGNORED_OPTIONS,
  messages: {
    notFocusable: {
      text: 'This element cannot receive focus, so its `aria-activedescendant` has no effect.',
      help: 'Add `tabIndex={0}`.',
    },
  },
  withoutMessageIds: true,
  examples: {
    wrong: ['<ul role="listbox" aria-activedescendant={id} />;'],
    right: ['<ul role="listbox" aria-activedescendant={id} tabIndex={0} />;'],
  },
  differences: [
    {
      note: 'A computed `tabIndex` makes it focusable.',
      example: '<div aria-activedescendant={id} tabIndex={order} />;',
      findings: 0,
    },
  ],
  create: () =>
    checkElements({ having: ['aria'] }, (element) => {
      if (!element.has('aria-activedescendant') || !element.html) return null;
      const tabIndex = tabIndexOf(element);
      const isFocusable = tabIndex === null ? nativeKind(element) === 'interactive' : !(tabIndex < -1);
      return isFocusable ? null : { id: 'notFocusable', mendedBy: ['tabindex'] };
    }),
});
