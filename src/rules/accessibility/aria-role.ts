import { aria } from '../../analysis/accessibility/aria.js';
import { COMPUTED } from '../../analysis/accessibility/attribute-values.js';
import { certainValue } from '../../analysis/accessibility/page-element.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';
import { ARIA_HINT, checkElements } from './checks.js';
import { names } from './options.js';

export default defineRule({
  name: 'jsx-a11y/aria-role',
  summary: 'Use only the ARIA roles that exist and are not abstract.',
  options: [
    option
      .group({
        allowedInvalidRoles: names('Other roles to accept.'),
        ignoreNonDOM: option.flag('Leaves components alone, whose `role` may mean something else.'),
      })
      .open(),
  ],
  messages: {
    invalid: {
      text: '"{{role}}" is not a valid ARIA role.',
      help: 'Use a valid role, such as `button` or `dialog`, or remove it.',
    },
  },
  withoutMessageIds: true,
  examples: { wrong: ['<div role="datepicker" />;', '<div role="range" />;'], right: ['<div role="slider" />;'] },
  differences: [
    {
      note: '`null` sets no role, and a template with a substitution can be any role.',
      example: '<div role={null}><p role={`doc-${part}`} /></div>;',
      findings: 0,
    },
  ],
  create([{ allowedInvalidRoles, ignoreNonDOM }]) {
    const isValid = (word: string): boolean =>
      (aria().roles.get(word)?.kind ?? 'abstract') !== 'abstract' || allowedInvalidRoles.includes(word);
    return checkElements({ having: ['role'], hint: ARIA_HINT }, (element) => {
      const at = element.attribute('role');
      const value = certainValue(at);
      if (!at || value === undefined || value === null || value === COMPUTED) return null;
      if (ignoreNonDOM && !element.html) return null;
      const role = String(value)
        .split(' ')
        .find((word) => !isValid(word));
      return role === undefined ? null : { id: 'invalid', data: { role }, at };
    });
  },
});
