import { isMarkedDisabled, KEY_HANDLERS } from '../../analysis/accessibility/interaction.js';
import { isIgnored, nativeKind } from '../../analysis/accessibility/roles.js';
import { defineRule } from '../rule.js';
import { checkElements } from './checks.js';
import { IGNORED_OPTIONS } from './options.js';

export default defineRule({
  name: 'jsx-a11y/click-events-have-key-events',
  summary: 'Handle the keyboard wherever you handle a click.',
  details: 'Buttons, links and form controls turn a key press into a click by themselves. Other elements do not.',
  options: IGNORED_OPTIONS,
  messages: {
    noKeyHandler: {
      text: 'This `<{{type}}>` handles clicks but no keys, so it cannot be used with a keyboard.',
      help: 'Use a `<button>`, or add `onKeyDown`.',
    },
  },
  withoutMessageIds: true,
  examples: {
    wrong: ['<div onClick={open}>Open</div>;'],
    right: ['<button onClick={open}>Open</button>;', '<div onClick={open} onKeyDown={openOnEnter}>Open</div>;'],
  },
  create: () =>
    checkElements({ having: ['handler'] }, (element) => {
      if (!element.has('onclick') || !element.html || nativeKind(element) === 'interactive') return null;
      if (isIgnored(element) || element.hasAny(KEY_HANDLERS)) return null;
      // A listbox handles the keys for its options.
      const isDoubtful = element.text('role') === 'option' || isMarkedDisabled(element);
      return { id: 'noKeyHandler', data: { type: element.type }, mendedBy: KEY_HANDLERS, isDoubtful };
    }),
});
