import { option } from '../option.js';
import { defineRule } from '../rule.js';
import { isAutofillValue } from './autofill-tokens.js';
import { checkElements } from './checks.js';
import { names } from './options.js';

const TAKES_NO_TEXT = ['submit', 'reset', 'button', 'hidden'];

export default defineRule({
  name: 'jsx-a11y/autocomplete-valid',
  summary: 'Give `autoComplete` a value that browsers know.',
  details: 'Browsers and assistive technology tell the purpose of a field from it, and fill the field in.',
  options: [option.group({ inputComponents: names('Components to check as `<input>`.') }).open()],
  messages: {
    invalid: {
      text: 'Browsers do not know "{{value}}" as a value of `autoComplete`.',
      help: 'Use one that HTML defines, such as `email`, `current-password` or `off`.',
    },
  },
  withoutMessageIds: true,
  examples: { wrong: ['<input autoComplete="mail" />;'], right: ['<input autoComplete="work email" />;'] },
  create: ([{ inputComponents }]) =>
    checkElements({ having: ['autocomplete'], hint: /\sautoComplete/i }, (element) => {
      if (element.type !== 'input' && !inputComponents.includes(element.type)) return null;
      const value = element.text('autocomplete');
      if (value === null || TAKES_NO_TEXT.includes(element.text('type')?.toLowerCase() ?? '')) return null;
      return isAutofillValue(value) ? null : { id: 'invalid', data: { value } };
    }),
});
