import { implicitRole } from '../../analysis/accessibility/roles.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';
import { ARIA_HINT, checkElements } from './checks.js';

export default defineRule({
  name: 'jsx-a11y/no-redundant-roles',
  summary: 'Do not give an element the role that it already has.',
  options: [
    option
      .record(option.list(option.string()))
      .default({})
      .doc('For each element, the roles to accept. Unless `nav` is listed, it may have `navigation`.'),
  ],
  messages: { redundant: { text: '`<{{type}}>` already has the role `{{role}}`.', help: 'Remove `role`.' } },
  withoutMessageIds: true,
  examples: { wrong: ['<button role="button">Save</button>;'], right: ['<button>Save</button>;'] },
  create: ([allowed]) =>
    checkElements({ having: ['role'], hint: ARIA_HINT }, (element) => {
      const { type } = element;
      const role = implicitRole(element);
      if (role === null || element.text('role')?.toLowerCase() !== role) return null;
      return (allowed[type]?.includes(role) ?? type === 'nav') ? null : { id: 'redundant', data: { type, role } };
    }),
});
