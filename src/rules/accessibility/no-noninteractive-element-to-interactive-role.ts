import { hasInteractiveRole, nativeKind } from '../../analysis/accessibility/roles.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';
import { ARIA_HINT, checkElements } from './checks.js';

export default defineRule({
  name: 'jsx-a11y/no-noninteractive-element-to-interactive-role',
  summary: 'Do not give a non-interactive element, such as a heading, an interactive role.',
  options: [option.record(option.list(option.string())).default({}).doc('For each element, the roles to accept.')],
  messages: {
    promoted: {
      text: 'The role `{{role}}` replaces what `<{{type}}>` means to screen readers.',
      help: 'Put a control inside it, or give the role to a `<div>` or `<span>`.',
    },
  },
  withoutMessageIds: true,
  examples: { wrong: ['<h2 role="button">Details</h2>;'], right: ['<h2><button>Details</button></h2>;'] },
  create: ([allowed]) =>
    checkElements({ having: ['role'], hint: ARIA_HINT }, (element) => {
      const at = element.attribute('role');
      if (at?.name !== 'role' || nativeKind(element) !== 'noninteractive' || !hasInteractiveRole(element)) return null;
      const [type, role] = [element.type, String(at.value).toLowerCase()];
      return allowed[type]?.includes(role) ? null : { id: 'promoted', data: { type, role }, at };
    }),
});
