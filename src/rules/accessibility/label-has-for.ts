import { hasAccessibleContent, someWithin } from '../../analysis/accessibility/content.js';
import type { PageElement } from '../../analysis/accessibility/page-element.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';
import { checkTypes } from './checks.js';
import { forAttributes, names } from './options.js';

const CONTROLS = ['input', 'select', 'textarea'];
const WAYS = { nesting: 'the control inside it', id: 'an `htmlFor`' };

const way = option.oneOf('nesting', 'id');

const holdsControl = ({ children }: PageElement): boolean =>
  someWithin(children, Infinity, (child) => typeof child !== 'string' && CONTROLS.includes(child.type));

export default defineRule({
  name: 'jsx-a11y/label-has-for',
  summary: 'Tie every `<label>` to its control.',
  replacedBy: 'jsx-a11y/label-has-associated-control',
  options: [
    option
      .group({
        components: names('Components to check as `<label>`.'),
        required: option
          .either(
            way,
            option.object({ some: option.list(way).required() }),
            option.object({ every: option.list(way).required() }),
          )
          .default({ every: ['nesting', 'id'] })
          .doc('How a label must be tied to its control.'),
        allowChildren: option.flag('Accepts a label that has any content.'),
      })
      .open(),
  ],
  messages: {
    untied: { text: 'This label is not associated with a control as required.', help: 'It needs {{ways}}.' },
  },
  withoutMessageIds: true,
  examples: {
    wrong: ['<label htmlFor="town">Town</label>;'],
    right: ['<label htmlFor="town">Town <input id="town" /></label>;'],
  },
  create([{ components, required, allowChildren }], settings) {
    const forKeys = forAttributes(settings);
    const needsOne = typeof required === 'object' && 'some' in required;
    const ways = typeof required === 'string' ? [required] : 'some' in required ? required.some : required.every;
    const data = { ways: ways.map((one) => WAYS[one]).join(needsOne ? ' or ' : ' and ') };
    return checkTypes(['label', ...components], (element) => {
      const holds = (one: keyof typeof WAYS): boolean =>
        (allowChildren && hasAccessibleContent(element)) ||
        (one === 'nesting' ? holdsControl(element) : forKeys.some((key) => element.value(key)));
      const isTied = needsOne ? ways.some(holds) : ways.every(holds);
      return isTied ? null : { id: 'untied', data, mendedBy: [...forKeys, 'children'] };
    });
  },
});
