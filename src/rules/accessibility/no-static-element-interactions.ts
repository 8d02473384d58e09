import {
  FOCUS_HANDLERS,
  handlerAmong,
  isMarkedDisabled,
  KEY_HANDLERS,
  MOUSE_HANDLERS,
} from '../../analysis/accessibility/interaction.js';
import { hasRoleInBraces, isIgnored, nativeKind, statedRole } from '../../analysis/accessibility/roles.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';
import { checkElements } from './checks.js';
import { lowerCased } from './options.js';

export default defineRule({
  name: 'jsx-a11y/no-static-element-interactions',
  summary: 'Give a role to a `<div>` or `<span>` that has handlers.',
  details: 'An element that only catches the events of its children can say so with `role="presentation"`.',
  options: [
    option
      .group({
        handlers: option
          .list(option.string())
          .doc('The handlers to report. By default, those of the mouse, the keyboard and focus.'),
        allowExpressionValues: option.flag('Accepts an element whose `role` is in braces.'),
      })
      .open(),
  ],
  messages: {
    noRole: {
      text: 'This `<{{type}}>` has `{{handler}}` but no role, so screen readers do not present it as a control.',
      help: 'Use a `<button>` or a link, or add a role and support for the keyboard.',
    },
  },
  withoutMessageIds: true,
  examples: {
    wrong: ['<div onClick={save}>Save</div>;'],
    right: ['<button onClick={save}>Save</button>;', '<div role="presentation" onClick={close}>{children}</div>;'],
  },
  create([{ handlers, allowExpressionValues }]) {
    const keys = handlers ? lowerCased(handlers) : [...MOUSE_HANDLERS, ...KEY_HANDLERS, ...FOCUS_HANDLERS];
    return checkElements({ having: ['handler'], all: keys.some((key) => !key.startsWith('on')) }, (element) => {
      const handler = nativeKind(element) === 'static' ? handlerAmong(element, keys) : null;
      if (handler === null || statedRole(element) || isIgnored(element)) return null;
      if (allowExpressionValues && hasRoleInBraces(element)) return null;
      const isDoubtful = Boolean(element.value('contenteditable')) || isMarkedDisabled(element);
      return { id: 'noRole', data: { type: element.type, handler }, mendedBy: ['role'], isDoubtful };
    });
  },
});
