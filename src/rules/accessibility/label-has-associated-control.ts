import { labellingAttributes, mayContain, mayHaveLabel } from '../../analysis/accessibility/content.js';
import { attributesNamed } from '../../analysis/jsx/attribute-scans.js';
import { nameMatcher } from '../name-pattern.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';
import { checkElements } from './checks.js';
import { forAttributes, labelOptions, levelsToSearch, names } from './options.js';

const CONTROLS = ['input', 'meter', 'output', 'progress', 'select', 'textarea'];

const REMEDIES = {
  htmlFor: 'Give it an `htmlFor` with the id of its control.',
  nesting: 'Put its control inside it.',
  both: 'Put its control inside it, and give it an `htmlFor` with the id of that control.',
  either: 'Put its control inside it, or give it an `htmlFor` with the id of that control.',
};

export default defineRule({
  name: 'jsx-a11y/label-has-associated-control',
  summary: 'Give every `<label>` a text and a control.',
  options: [
    option
      .group({
        labelComponents: names('Components to check as `<label>`. A name may be a glob.'),
        ...labelOptions,
        assert: option
          .oneOf('htmlFor', 'nesting', 'both', 'either')
          .default('either')
          .doc('How a label must be tied to its control.'),
      })
      .open(),
  ],
  messages: {
    noText: { text: 'This label has no text.', help: 'Add text that says what the control is for.' },
    noControl: { text: 'This label is not associated with a control.', help: '{{remedy}}' },
  },
  withoutMessageIds: true,
  examples: {
    wrong: ['<label>Town</label>;', '<label htmlFor="town" />;'],
    right: ['<label>Town <input /></label>;', '<label htmlFor="town">Town</label>;'],
  },
  create([{ labelComponents, labelAttributes, controlComponents, assert, depth }], settings) {
    const [isLabel, isConfiguredControl] = [nameMatcher(labelComponents), nameMatcher(controlComponents)];
    const isControl = (type: string): boolean => CONTROLS.includes(type) || isConfiguredControl(type);
    const search = { attributes: labellingAttributes(labelAttributes), isControl };
    const forKeys = forAttributes(settings);
    const levels = levelsToSearch(depth, settings);
    const all = labelComponents.some((name) => /[^\w.]/.test(name));
    return checkElements({ types: ['label', ...labelComponents], all }, (element) => {
      if (element.type !== 'label' && !isLabel(element.type)) return null;
      if (!mayHaveLabel(element, search, levels)) return { id: 'noText' };
      const hasFor = Boolean(element.value(forKeys.find((key) => element.has(key)) ?? ''));
      const nests = (): boolean => mayContain(element, ({ type }) => isControl(type), levels);
      const isTied =
        assert === 'either' ? hasFor || nests() : (assert === 'nesting' || hasFor) && (assert === 'htmlFor' || nests());
      if (isTied) return null;
      const isNamed = element.isSet('id') && attributesNamed(element.file.tree, 'aria-labelledby').length > 0;
      // HTML lets a label name a button, and switches are built of those.
      const isDoubtful =
        assert === 'either' && (isNamed || mayContain(element, ({ type }) => type === 'button', levels));
      return { id: 'noControl', data: { remedy: REMEDIES[assert] }, mendedBy: [...forKeys, 'children'], isDoubtful };
    });
  },
});
