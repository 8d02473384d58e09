import { branchesOf, staticString } from '../../analysis/code/expressions.js';
import { attributeName, attributeValue, isHostTag, tagName } from '../../analysis/jsx/jsx.js';
import type { JSXAttribute } from '../../syntax/nodes.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';

const entry = option
  .object({
    propName: option.string().doc('The prop.'),
    disallowedFor: option.list(option.string()).doc('The only tags that may not have it.'),
    disallowedValues: option.list(option.string()).doc('The only values that it may not have.'),
    message: option.string().doc('The text of the finding, with `{{prop}}` and `{{propValue}}` filled in.'),
  })
  .open();

function possibleStrings(attribute: JSXAttribute): string[] {
  const value = attributeValue(attribute);
  return value ? branchesOf(value).flatMap((branch) => staticString(branch) ?? []) : [];
}

export default defineRule({
  name: 'react/forbid-dom-props',
  summary: 'Keep chosen props off DOM elements.',
  options: [
    option.group({
      forbid: option.list(option.either(option.string(), entry)).default([]).doc('The props to report.'),
    }),
  ],
  messages: {
    propIsForbidden: { text: 'The configuration does not let `<{{tag}}>` take `{{prop}}`.', help: 'Remove the prop.' },
    propIsForbiddenWithValue: {
      text: 'The configuration does not let `<{{tag}}>` take `{{prop}}="{{propValue}}"`.',
      help: 'Use another value.',
    },
  },
  examples: {
    wrong: [
      { code: '<p style={lead} />;', options: [{ forbid: ['style'] }] },
      { code: '<input type="number" />;', options: [{ forbid: [{ propName: 'type', disallowedValues: ['number'] }] }] },
    ],
    right: [{ code: '<Text style={lead} />;', options: [{ forbid: ['style'] }] }],
  },
  differences: [
    {
      note: 'Props with a namespace can be forbidden, and a forbidden value is found in braces and in each branch.',
      example: {
        code: "<input type={exact ? 'number' : 'text'} />;",
        options: [{ forbid: [{ propName: 'type', disallowedValues: ['number'] }] }],
      },
      findings: 1,
    },
  ],
  create([{ forbid }]) {
    const entries = forbid.map((one): (typeof entry)['value'] => (typeof one === 'string' ? { propName: one } : one));
    const bans = new Map(entries.map((one) => [one.propName, one]));
    if (bans.size === 0) return {};
    return {
      JSXAttribute(attribute, file) {
        const prop = attributeName(attribute);
        const ban = bans.get(prop);
        const { parent } = attribute;
        if (!ban || parent.name.type !== 'JSXIdentifier' || !isHostTag(parent)) return;
        const { disallowedFor, disallowedValues, message } = ban;
        const tag = tagName(parent);
        const value = possibleStrings(attribute).find((text) => disallowedValues?.includes(text) ?? true);
        if (disallowedFor?.includes(tag) === false || (disallowedValues && value === undefined)) return;
        const data = { prop, tag, propValue: value ?? '' };
        if (message) file.reportCustom(attribute, message, data);
        else file.report(attribute, disallowedValues ? 'propIsForbiddenWithValue' : 'propIsForbidden', data);
      },
    };
  },
});
