import { defineRule } from '../rule.js';
import { checkTypes } from './checks.js';
import { IGNORED_OPTIONS } from './options.js';

export default defineRule({
  name: 'jsx-a11y/html-has-lang',
  summary: 'State the language of the page on `<html>`.',
  options: IGNORED_OPTIONS,
  messages: {
    missing: {
      text: '`<html>` has no `lang`, so screen readers must guess how to pronounce the page.',
      help: 'Add its language, as in `lang="en"`.',
    },
  },
  withoutMessageIds: true,
  examples: { wrong: ['<html><body /></html>;'], right: ['<html lang="en"><body /></html>;'] },
  create: () =>
    checkTypes(['html'], (element) => (element.value('lang') ? null : { id: 'missing', mendedBy: ['lang'] })),
});
