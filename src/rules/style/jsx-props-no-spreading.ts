import { unwrap } from '../../analysis/code/expressions.js';
import { tagName } from '../../analysis/jsx/jsx.js';
import type { Node } from '../../syntax/nodes.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';

const mode = option.oneOf('enforce', 'ignore').default('enforce');

const listsItsProps = (node: Node): boolean =>
  node.type === 'ObjectExpression' && node.properties.every(({ type }) => type === 'Property');

export default defineRule({
  name: 'react/jsx-props-no-spreading',
  summary: 'Pass props one by one instead of spreading them.',
  options: [
    option
      .group({
        html: mode.doc('Whether tags that start with a lower-case letter are checked.'),
        custom: mode.doc('Whether components, and tags with a dot, are checked.'),
        explicitSpread: mode.doc('Whether an object literal that lists all its properties is checked.'),
        exceptions: option.list(option.string()).default([]).doc('The tags for which `html` or `custom` is reversed.'),
      })
      .open(),
  ],
  messages: {
    noSpreading: { text: 'A spread hides which props `<{{tag}}>` receives.', help: 'Pass each prop by its name.' },
  },
  examples: {
    wrong: ['<Avatar {...user} />;'],
    right: ['<Avatar name={user.name} />;', { code: '<input {...field} />;', options: [{ html: 'ignore' }] }],
  },
  differences: [
    {
      note: 'The options apply to tags with a namespace or with more than one dot too.',
      example: { code: '<Kit.Form.Field {...field} />;', options: [{ exceptions: ['Kit.Form.Field'] }] },
      findings: 0,
    },
  ],
  create([{ html, custom, explicitSpread, exceptions }]) {
    const reversed = new Set(exceptions);
    return {
      JSXSpreadAttribute(spread, file) {
        const tag = tagName(spread.parent);
        const skips = (setting: string): boolean => (setting === 'ignore') !== reversed.has(tag);
        const isLowerCase = /^\p{Ll}/u.test(tag);
        if ((isLowerCase && skips(html)) || ((!isLowerCase || tag.includes('.')) && skips(custom))) return;
        if (explicitSpread === 'ignore' && listsItsProps(unwrap(spread.argument))) return;
        file.report(spread, 'noSpreading', { tag });
      },
    };
  },
});
