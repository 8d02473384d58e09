import type { Element } from '../../analysis/jsx/elements.js';
import { staticString, unwrap } from '../../analysis/code/expressions.js';
import type { Expression } from '../../syntax/nodes.js';
import { onElementsNamed } from '../element-listeners.js';
import { option, type Option } from '../option.js';
import { defineRule, type RuleFile } from '../rule.js';

const accept = (type: string): Option<boolean, true> =>
  option.boolean().default(true).doc(`Accept \`type="${type}"\`.`);

export default defineRule({
  name: 'react/button-has-type',
  summary: 'State the `type` of every `<button>`.',
  details:
    'A button with no type submits the form that it is in. The type must be a string literal, or a ternary of string literals.',
  options: [option.group({ button: accept('button'), submit: accept('submit'), reset: accept('reset') })],
  messages: {
    missingType: {
      text: 'This button has no `type`, so clicking it submits any form that it is in.',
      help: 'Add `type="button"` or `type="submit"`.',
    },
    complexType: {
      text: "The button's type is computed, so it cannot be checked.",
      help: "Write a string, or a choice such as `sends ? 'submit' : 'button'`.",
    },
    invalidValue: { text: '`{{value}}` is not a valid button type.', help: 'Use `button`, `submit` or `reset`.' },
    forbiddenValue: { text: 'The configuration forbids buttons of type `{{value}}`.', help: 'Use another type.' },
  },
  examples: {
    wrong: [
      '<button onClick={close}>Close</button>;',
      '<button type="link" />;',
      { code: '<button type="reset" />;', options: [{ reset: false }] },
    ],
    right: ['<button type="button" onClick={close}>Close</button>;', "<button type={sends ? 'submit' : 'button'} />;"],
  },
  differences: [
    {
      note: 'A type is found inside a cast, and in a spread of a constant object.',
      example: "const plain = { type: 'button' };\n<button {...plain} />;",
      findings: 0,
    },
  ],
  create([accepted]) {
    const types = new Map(Object.entries(accepted));

    function checkText(value: string, button: Element, file: RuleFile): void {
      if (!types.get(value)) file.report(button.node, types.has(value) ? 'forbiddenValue' : 'invalidValue', { value });
    }

    function checkValue(written: Expression, button: Element, file: RuleFile): void {
      const value = unwrap(written);
      const text = value.type === 'Literal' ? String(value.value) : staticString(value);
      if (text !== null) checkText(text, button, file);
      else if (value.type !== 'ConditionalExpression') file.report(written, 'complexType');
      else for (const branch of [value.consequent, value.alternate]) checkValue(branch, button, file);
    }

    return onElementsNamed('button', (element, file) => {
      if (element.hostName !== 'button') return;
      const type = element.ownProp('type') ?? element.prop('type');
      if (!type) file.report(element.node, 'missingType');
      else if (type.value) checkValue(type.value, element, file);
      else checkText('true', element, file);
    });
  },
});
