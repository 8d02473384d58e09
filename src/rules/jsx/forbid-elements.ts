import type { Element } from '../../analysis/jsx/elements.js';
import { isHostName } from '../../analysis/jsx/jsx.js';
import { onElements } from '../element-listeners.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';

/** In a call, a variable `button` and a string `'Modal'` are not what the tags of those names mean. */
const meansTheTag = (element: Element, name: string): boolean =>
  !element.isCall || (element.hostName !== null) === (isHostName(name) && !name.includes('.'));

export default defineRule({
  name: 'react/forbid-elements',
  summary: 'Keep chosen tags and components out of the code.',
  options: [
    option.group({
      forbid: option
        .list(
          option.either(
            option.string(),
            option.object({
              element: option.string().required().doc('The name, as a tag spells it.'),
              message: option.string().doc('Advice to add to the finding.'),
            }),
          ),
        )
        .default([])
        .doc('The elements to report.'),
    }),
  ],
  messages: {
    forbiddenElement: {
      text: 'The configuration forbids `<{{name}}>`.',
      help: 'Use the replacement that your project provides.',
    },
    forbiddenElement_message: { text: 'The configuration forbids `<{{name}}>`: {{message}}' },
  },
  examples: {
    wrong: [{ code: '<img src={logo} />;', options: [{ forbid: [{ element: 'img', message: 'use <Image>' }] }] }],
    right: [{ code: '<Image src={logo} />;', options: [{ forbid: ['img'] }] }],
  },
  create([{ forbid }]) {
    const advice = new Map(
      forbid.map((one) => (typeof one === 'string' ? [one, ''] : [one.element, one.message ?? ''])),
    );
    if (advice.size === 0) return {};
    return onElements((element, file) => {
      const { name, type } = element;
      const message = advice.get(name ?? '');
      if (message === undefined || !name || !type || !meansTheTag(element, name)) return;
      file.report(type, message ? 'forbiddenElement_message' : 'forbiddenElement', { name, message });
    });
  },
});
