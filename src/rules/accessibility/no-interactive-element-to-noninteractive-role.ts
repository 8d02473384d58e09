import { isControlRole, isPresentational, nativeKind, statedRole } from '../../analysis/accessibility/roles.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';
import { ARIA_HINT, checkElements } from './checks.js';

export default defineRule({
  name: 'jsx-a11y/no-interactive-element-to-noninteractive-role',
  summary: 'Do not give an interactive element a non-interactive role.',
  options: [option.record(option.list(option.string())).default({}).doc('For each element, the roles to accept.')],
  messages: {
    demoted: {
      text: 'The role `{{role}}` tells screen readers that this `<{{type}}>` is not interactive.',
      help: 'Put the role on an element around it, or inside it.',
    },
  },
  withoutMessageIds: true,
  examples: {
    wrong: ['<button role="listitem">Save</button>;'],
    right: ['<div role="listitem"><button>Save</button></div>;'],
  },
  create: ([allowed]) =>
    checkElements({ having: ['role'], hint: ARIA_HINT }, (element) => {
      const at = element.attribute('role');
      if (at?.name !== 'role' || nativeKind(element) !== 'interactive') return null;
      const stated = statedRole(element);
      if (stated ? stated.kind === 'abstract' || isControlRole(stated) : !isPresentational(element)) return null;
      const [type, role] = [element.type, String(at.value)];
      return allowed[type]?.includes(role) ? null : { id: 'demoted', data: { type, role }, at };
    }),
});
