import { aria } from '../../analysis/accessibility/aria.js';
import { defineRule } from '../rule.js';
import { ARIA_HINT, checkElements, quoteAll } from './checks.js';
import { IGNORED_OPTIONS } from './options.js';

export default defineRule({
  name: 'jsx-a11y/prefer-tag-over-role',
  summary: 'Use the HTML element that has a role, instead of the `role` attribute.',
  details: 'The element brings its behaviour with it, and works with more assistive technology.',
  options: IGNORED_OPTIONS,
  messages: { preferTag: { text: 'HTML has an element with the role `{{role}}`.', help: 'Use {{tags}}.' } },
  withoutMessageIds: true,
  examples: { wrong: ['<div role="navigation" />;'], right: ['<nav />;'] },
  create: () =>
    checkElements({ having: ['role'], hint: ARIA_HINT }, (element) => {
      const value = element.value('role');
      const role = typeof value === 'string' ? aria().roles.get(value.slice(value.lastIndexOf(' ') + 1)) : null;
      if (!role?.selectors.length || role.selectors.some((one) => one.split(' ')[0] === element.type)) return null;
      const tags = role.selectors.map((one) => `<${one.replace(/=(\S+)/g, '="$1"')}>`);
      return { id: 'preferTag', data: { role: role.name, tags: quoteAll(tags, ' or ') } };
    }),
});
