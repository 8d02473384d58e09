import { attributeName, attributeValue } from '../../analysis/jsx/jsx.js';
import type { JSXAttribute } from '../../syntax/nodes.js';
import { insertAfter, remove, replaceBetween } from '../edit.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';

/** Whether the prop could have another value without this attribute. */
function overridesEarlier(attribute: JSXAttribute, name: string): boolean {
  return attribute.parent.attributes.some(
    (other) => other.start < attribute.start && (other.type === 'JSXSpreadAttribute' || attributeName(other) === name),
  );
}

export default defineRule({
  name: 'react/jsx-boolean-value',
  summary: 'Write props that are true in one way, with or without `={true}`.',
  fixable: true,
  options: [
    option.oneOf('never', 'always').default('never').doc('Whether `={true}` is written out.'),
    option.group({
      always: option.list(option.string()).default([]).doc('With `never`: the props that do have `={true}`.'),
      never: option.list(option.string()).default([]).doc('With `always`: the props that do not have it.'),
      assumeUndefinedIsFalse: option.flag('Where `={true}` is left out, a prop that is `{false}` is left out whole.'),
    }),
  ],
  messages: {
    omitBoolean: { text: '`{{name}}` does not need `={true}`.', help: 'Write `{{name}}` alone.' },
    setBoolean: { text: '`{{name}}` has no explicit value.', help: 'Write `{{name}}={true}`.' },
    omitPropAndBoolean: { text: '`{{name}}={false}` can be left out.', help: 'Remove the prop.' },
  },
  examples: {
    wrong: ['<input required={true} />;', { code: '<input required />;', options: ['always'] }],
    right: ['<input required />;', { code: '<input required={true} />;', options: ['always'] }],
  },
  differences: [
    {
      note: 'A `{false}` after a spread is needed, since it overrides what the spread may hold.',
      example: { code: '<input {...field} required={false} />;', options: ['never', { assumeUndefinedIsFalse: true }] },
      findings: 0,
    },
  ],
  create([style, { always, never, assumeUndefinedIsFalse }]) {
    const exceptions = new Set(style === 'always' ? never : always);
    const isWrittenOut = (name: string): boolean => (style === 'always') !== exceptions.has(name);
    return {
      JSXAttribute(attribute, file) {
        const value = attributeValue(attribute);
        if (attribute.value && !(value?.type === 'Literal' && value.kind === 'boolean')) return;
        const name = attributeName(attribute);
        if (isWrittenOut(name)) {
          if (!value) file.report(attribute, 'setBoolean', { name }, { fix: insertAfter(attribute, '={true}') });
        } else if (value?.raw === 'true') {
          // In `a={true}b`, only the brace parts the two names.
          const gap = /[\s/>{]/.test(file.text.charAt(attribute.end)) ? '' : ' ';
          file.report(
            attribute,
            'omitBoolean',
            { name },
            { fix: replaceBetween(attribute.name.end, attribute.end, gap) },
          );
        } else if (value && assumeUndefinedIsFalse && !overridesEarlier(attribute, name)) {
          file.report(attribute, 'omitPropAndBoolean', { name }, { fix: remove(attribute) });
        }
      },
    };
  },
});
