import {
  FOCUS_HANDLERS,
  handlerAmong,
  isEditable,
  KEY_HANDLERS,
  MOUSE_HANDLERS,
} from '../../analysis/accessibility/interaction.js';
import { isIgnored, isSplitter, nativeKind, statedRole } from '../../analysis/accessibility/roles.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';
import { checkElements } from './checks.js';
import { lowerCased } from './options.js';

export default defineRule({
  name: 'jsx-a11y/no-noninteractive-element-interactions',
  summary: 'Do not put event handlers on non-interactive elements, such as `<li>` and `<img>`.',
  details:
    'Screen readers present these as content, so their users do not learn that they react. Any other key of the options names an element, and lists the handlers to accept on it: `{ "img": ["onLoad"] }`.',
  options: [
    option
      .group({
        handlers: option
          .list(option.string())
          .doc(
            'The handlers to report. By default, those of the mouse, the keyboard and focus, `onLoad` and `onError`.',
          ),
      })
      .open(),
  ],
  messages: {
    handler: {
      text: 'Screen readers present this `<{{type}}>` as content, so their users will not find its `{{handler}}`.',
      help: 'Move the handler to a `<button>` or a link inside it.',
    },
  },
  withoutMessageIds: true,
  examples: { wrong: ['<li onClick={open}>Inbox</li>;'], right: ['<li><button onClick={open}>Inbox</button></li>;'] },
  create([options]) {
    const keys = options.handlers
      ? lowerCased(options.handlers)
      : [...MOUSE_HANDLERS, ...KEY_HANDLERS, ...FOCUS_HANDLERS, 'onload', 'onerror'];
    const keysByType = new Map<string, readonly string[]>();
    for (const [type, accepted] of Object.entries(options)) {
      if (!Array.isArray(accepted)) continue;
      const acceptedKeys = lowerCased(accepted.map(String));
      keysByType.set(
        type,
        keys.filter((key) => !acceptedKeys.includes(key)),
      );
    }
    return checkElements({ having: ['handler'], all: keys.some((key) => !key.startsWith('on')) }, (element) => {
      const kind = nativeKind(element);
      if (kind === null || kind === 'interactive' || (statedRole(element)?.kind ?? kind) !== 'noninteractive')
        return null;
      const { type } = element;
      const handler = handlerAmong(element, keysByType.get(type) ?? keys);
      if (handler === null || isIgnored(element) || isEditable(element)) return null;
      return { id: 'handler', data: { type, handler }, mendedBy: ['role'], isDoubtful: isSplitter(element) };
    });
  },
});
