import { onElements } from '../element-listeners.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';

export default defineRule({
  name: 'react/checked-requires-onchange-or-readonly',
  summary: 'Give an `<input>` with `checked` an `onChange` handler, or mark it `readOnly`.',
  options: [
    option.group({
      ignoreMissingProperties: option.flag('Accept `checked` with neither `onChange` nor `readOnly`.'),
      ignoreExclusiveCheckedAttribute: option.flag('Accept `checked` together with `defaultChecked`.'),
    }),
  ],
  messages: {
    missingProperty: {
      text: '`checked` makes this a controlled input, but it has no `onChange`, so clicking it does nothing.',
      help: 'Add `onChange` or `readOnly`, or use `defaultChecked`.',
    },
    exclusiveCheckedAttribute: {
      text: 'This input is both controlled, by `checked`, and uncontrolled, by `defaultChecked`.',
      help: 'Remove one of the two.',
    },
  },
  examples: {
    wrong: ['<input type="checkbox" checked={done} />;', '<input checked={done} defaultChecked onChange={toggle} />;'],
    right: ['<input type="checkbox" checked={done} onChange={toggle} />;', '<input type="checkbox" defaultChecked />;'],
  },
  differences: [
    {
      note: '`onChange` and `readOnly` are found in a spread of a constant object.',
      example: 'const field = { onChange: toggle };\n<input checked={done} {...field} />;',
      findings: 0,
    },
  ],
  mentions: ['checked'],
  create: ([{ ignoreMissingProperties, ignoreExclusiveCheckedAttribute }]) =>
    onElements((element, file) => {
      if (element.hostName !== 'input' || !element.ownProp('checked')) return;
      if (!ignoreExclusiveCheckedAttribute && element.ownProp('defaultChecked')) {
        file.report(element.opening, 'exclusiveCheckedAttribute');
      }
      if (!ignoreMissingProperties && !element.prop('onChange') && !element.prop('readOnly')) {
        file.report(element.opening, 'missingProperty');
      }
    }),
});
