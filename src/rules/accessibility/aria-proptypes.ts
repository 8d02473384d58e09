import { aria, type AriaAttribute } from '../../analysis/accessibility/aria.js';
import { COMPUTED } from '../../analysis/accessibility/attribute-values.js';
import { certainValue } from '../../analysis/accessibility/page-element.js';
import { defineRule } from '../rule.js';
import { ARIA_HINT, checkElements, quoteAll } from './checks.js';
import { IGNORED_OPTIONS } from './options.js';

function fits({ type, tokens }: AriaAttribute, value: string | number | boolean): boolean {
  switch (type) {
    case 'boolean':
    case 'tristate':
      return typeof value === 'boolean' || (type === 'tristate' && value === 'mixed');
    case 'integer':
    case 'number':
      return typeof value !== 'boolean' && !Number.isNaN(Number(value));
    case 'token':
      return typeof value !== 'number' && tokens.includes(typeof value === 'string' ? value.toLowerCase() : value);
    case 'tokenlist':
      return (
        typeof value === 'string' &&
        value
          .toLowerCase()
          .split(' ')
          .every((word) => tokens.includes(word))
      );
    default:
      return typeof value === 'string';
  }
}

const EXPECTED = {
  boolean: '`true` or `false`',
  tristate: '`true`, `false` or `mixed`',
  integer: 'a whole number',
  number: 'a number',
  string: 'a text',
  id: 'the id of an element',
  idlist: 'the ids of elements',
  token: 'one of ',
  tokenlist: 'any of ',
};

export default defineRule({
  name: 'jsx-a11y/aria-proptypes',
  summary: 'Give `aria-*` attributes the values that they accept.',
  options: IGNORED_OPTIONS,
  messages: { invalid: { text: '`{{name}}` does not accept `{{value}}`.', help: 'Give it {{expected}}.' } },
  withoutMessageIds: true,
  examples: { wrong: ['<div aria-hidden="yes" />;'], right: ['<div aria-hidden="true" />;'] },
  differences: [
    {
      note: 'A template with a substitution can have any value.',
      example: '<div aria-level={`${depth}`} />;',
      findings: 0,
    },
  ],
  create: () =>
    checkElements({ having: ['aria'], hint: ARIA_HINT }, ({ attributes }) =>
      attributes.flatMap((at) => {
        const definition = aria().attributes.get(at.key);
        const value = definition && certainValue(at);
        if (!definition || value === undefined || value === null || value === COMPUTED) return [];
        if (fits(definition, value)) return [];
        const expected = EXPECTED[definition.type] + quoteAll(definition.tokens);
        return { id: 'invalid', data: { name: at.name, value: JSON.stringify(value), expected }, at };
      }),
    ),
});
