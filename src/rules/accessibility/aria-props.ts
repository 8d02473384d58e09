import { aria } from '../../analysis/accessibility/aria.js';
import { defineRule } from '../rule.js';
import { ARIA_HINT, checkElements } from './checks.js';
import { IGNORED_OPTIONS } from './options.js';

export default defineRule({
  name: 'jsx-a11y/aria-props',
  summary: 'Use only the `aria-*` attributes that exist.',
  options: IGNORED_OPTIONS,
  messages: {
    unknown: { text: '`{{name}}` is not an ARIA attribute, so browsers ignore it.', help: 'Check its spelling.' },
  },
  withoutMessageIds: true,
  examples: { wrong: ['<input aria-labeledby="town" />;'], right: ['<input aria-labelledby="town" />;'] },
  create: () =>
    checkElements({ having: ['aria'], hint: ARIA_HINT }, ({ attributes }) =>
      attributes
        .filter(({ name }) => name.startsWith('aria-') && !aria().attributes.has(name))
        .map((at) => ({ id: 'unknown', data: { name: at.name }, at })),
    ),
});
