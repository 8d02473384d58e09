import { COMPUTED } from '../../analysis/accessibility/attribute-values.js';
import { isLanguageTag } from '../../analysis/accessibility/language-tags.js';
import { certainValue } from '../../analysis/accessibility/page-element.js';
import { defineRule } from '../rule.js';
import { checkTypes } from './checks.js';
import { IGNORED_OPTIONS } from './options.js';

export default defineRule({
  name: 'jsx-a11y/lang',
  summary: 'Give the `lang` of `<html>` a valid language tag.',
  options: IGNORED_OPTIONS,
  messages: {
    invalid: {
      text: '`{{value}}` is not a language tag.',
      help: 'Use a BCP 47 language tag, such as `en` or `pt-BR`.',
    },
  },
  withoutMessageIds: true,
  examples: { wrong: ['<html lang="english" />;'], right: ['<html lang="en-GB" />;'] },
  differences: [
    {
      note: 'A registered tag is valid even if it is deprecated, or names the usual script of its language.',
      example: '<html lang="en-Latn" />;',
      findings: 0,
    },
  ],
  create: () =>
    checkTypes(['html'], (element) => {
      const at = element.attribute('lang');
      const value = certainValue(at);
      if (!at || value === COMPUTED || (typeof value === 'string' && isLanguageTag(value))) return null;
      return { id: 'invalid', data: { value: String(JSON.stringify(value)) }, at };
    }),
});
