import { isDisabled, KEY_HANDLERS, MOUSE_HANDLERS, tabIndexOf } from '../../analysis/accessibility/interaction.js';
import { isControlRole, isHidden, nativeKind, statedRole } from '../../analysis/accessibility/roles.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';
import { checkElements } from './checks.js';
import { names } from './options.js';

export default defineRule({
  name: 'jsx-a11y/interactive-supports-focus',
  summary: 'Make an element with an interactive role and handlers focusable.',
  options: [option.group({ tabbable: names('The roles that the Tab key must reach.') }).open()],
  messages: {
    notTabbable: { text: 'The Tab key cannot reach this `{{role}}`.', help: 'Add `tabIndex={0}`.' },
    notFocusable: {
      text: 'This `{{role}}` cannot receive focus, so it cannot be used with a keyboard.',
      help: 'Add `tabIndex={0}`, or `tabIndex={-1}` if your code moves the focus to it.',
    },
  },
  withoutMessageIds: true,
  examples: {
    wrong: ['<span role="button" onClick={save}>Save</span>;'],
    right: ['<span role="button" onClick={save} tabIndex={0}>Save</span>;'],
  },
  differences: [
    {
      note: 'An editable element is focusable by itself.',
      example: '<span role="textbox" contentEditable onKeyDown={edit} />;',
      findings: 0,
    },
  ],
  create: ([{ tabbable }]) =>
    checkElements({ having: ['role'] }, (element) => {
      const role = statedRole(element);
      if (!role || !isControlRole(role) || nativeKind(element) !== 'static' || tabIndexOf(element) !== null)
        return null;
      if (!element.hasAny(MOUSE_HANDLERS) && !element.hasAny(KEY_HANDLERS)) return null;
      if (element.value('contenteditable') || isDisabled(element) || isHidden(element)) return null;
      const id = tabbable.includes(role.name) ? 'notTabbable' : 'notFocusable';
      return { id, data: { role: role.name }, mendedBy: ['tabindex'] };
    }),
});
