import { aria } from '../../analysis/accessibility/aria.js';
import { defineRule } from '../rule.js';
import { ARIA_HINT, checkElements } from './checks.js';
import { IGNORED_OPTIONS } from './options.js';

export default defineRule({
  name: 'jsx-a11y/aria-unsupported-elements',
  summary: 'Keep `role` and `aria-*` off elements that are never shown.',
  options: IGNORED_OPTIONS,
  messages: {
    unsupported: { text: '`<{{type}}>` does not support ARIA, so `{{name}}` has no effect.', help: 'Remove it.' },
  },
  withoutMessageIds: true,
  examples: { wrong: ['<meta charSet="utf-8" aria-hidden="true" />;'], right: ['<meta charSet="utf-8" />;'] },
  create: () =>
    checkElements({ having: ['role', 'aria'], hint: ARIA_HINT }, ({ html, type, attributes }) => {
      if (!html?.isUnseen) return null;
      const unsupported = attributes.filter(({ key }) => key === 'role' || aria().attributes.has(key));
      return unsupported.map(({ name }) => ({ id: 'unsupported', data: { type, name } }));
    }),
});
