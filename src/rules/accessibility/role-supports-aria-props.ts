import { aria, supports } from '../../analysis/accessibility/aria.js';
import { hasDoubtfulRole, implicitRole } from '../../analysis/accessibility/roles.js';
import { defineRule } from '../rule.js';
import { ARIA_HINT, checkElements } from './checks.js';
import { IGNORED_OPTIONS } from './options.js';

export default defineRule({
  name: 'jsx-a11y/role-supports-aria-props',
  summary: "Use only the `aria-*` attributes that an element's role supports.",
  details: 'The role is that of the `role` attribute, or else the one that the element has by itself.',
  options: IGNORED_OPTIONS,
  messages: {
    unsupported: {
      text: 'The role `{{role}}` does not support `{{name}}`, so screen readers may ignore it.',
      help: 'Remove it, or give the element a role that supports it.',
    },
  },
  withoutMessageIds: true,
  examples: {
    wrong: ['<li aria-checked={isOn} />;', '<div role="radio" aria-checked="false" aria-required />;'],
    right: ['<li role="menuitemcheckbox" aria-checked={isOn} />;'],
  },
  create: () =>
    checkElements({ having: ['aria'], hint: ARIA_HINT }, (element) => {
      const roleName = element.has('role') ? element.text('role') : implicitRole(element);
      const role = roleName === null ? null : aria().roles.get(roleName);
      if (!role) return null;
      const isDoubtful = hasDoubtfulRole(element);
      return element.attributes.flatMap(({ name, key }) => {
        const definition = aria().attributes.get(name);
        if (!definition || supports(role, definition) || !element.isSet(key)) return [];
        return { id: 'unsupported', data: { role: role.name, name }, isDoubtful };
      });
    }),
});
