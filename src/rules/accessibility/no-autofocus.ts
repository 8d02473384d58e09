import { option } from '../option.js';
import { defineRule } from '../rule.js';
import { checkElements } from './checks.js';

export default defineRule({
  name: 'jsx-a11y/no-autofocus',
  summary: 'Do not set `autoFocus`.',
  options: [option.group({ ignoreNonDOM: option.flag('Leaves components alone.') }).open()],
  messages: {
    autoFocus: {
      text: '`autoFocus` moves the focus without warning, so screen reader users miss what comes before this element.',
      help: 'Remove it, or move the focus in response to what the user does.',
    },
  },
  withoutMessageIds: true,
  examples: { wrong: ['<input autoFocus />;'], right: ['<input />;'] },
  create: ([{ ignoreNonDOM }]) =>
    checkElements({ having: ['autofocus'], hint: /\sautoFocus/i }, (element) => {
      const at = element.attribute('autofocus');
      return at?.name === 'autoFocus' && (!ignoreNonDOM || element.html) ? { id: 'autoFocus', at } : null;
    }),
});
