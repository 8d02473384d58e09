import { aria } from '../../analysis/accessibility/aria.js';
import { COMPUTED } from '../../analysis/accessibility/attribute-values.js';
import { labellingAttributes, mayHaveLabel } from '../../analysis/accessibility/content.js';
import { hasInteractiveRole, isHidden, nativeKind } from '../../analysis/accessibility/roles.js';
import { nameMatcher } from '../name-pattern.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';
import { checkElements } from './checks.js';
import { labelOptions, levelsToSearch, names } from './options.js';

export default defineRule({
  name: 'jsx-a11y/control-has-associated-label',
  summary: 'Give every control a text label.',
  details: 'The label can be text inside the control, `aria-label`, `aria-labelledby`, or the `alt` of an image in it.',
  options: [
    option
      .group({
        ...labelOptions,
        ignoreElements: names('Elements that need no label.'),
        ignoreRoles: names('Roles that need no label.'),
      })
      .open(),
  ],
  messages: {
    unlabelled: {
      text: 'This control has no label, so a screen reader cannot say what it is for.',
      help: 'Add text or an `aria-label`.',
    },
  },
  withoutMessageIds: true,
  examples: {
    wrong: ['<button className="icon-save" />;'],
    right: ['<button className="icon-save" aria-label="Save" />;', '<button>Save</button>;'],
  },
  create([{ labelAttributes, controlComponents, depth, ignoreElements, ignoreRoles }], settings) {
    const search = { attributes: labellingAttributes(labelAttributes), isControl: nameMatcher(controlComponents) };
    const controls = [...aria().elements].flatMap(([name, { kind }]) => (kind === 'interactive' ? name : []));
    return checkElements({ types: [...controls, ...controlComponents], having: ['role'] }, (element) => {
      const { type } = element;
      const isControl =
        nativeKind(element) === 'interactive' ||
        (element.html && hasInteractiveRole(element)) ||
        controlComponents.includes(type);
      if (!isControl || type === 'link' || ignoreElements.includes(type) || isHidden(element)) return null;
      if (ignoreRoles.includes(element.text('role') ?? COMPUTED)) return null;
      return mayHaveLabel(element, search, levelsToSearch(depth, settings)) ? null : { id: 'unlabelled' };
    });
  },
});
