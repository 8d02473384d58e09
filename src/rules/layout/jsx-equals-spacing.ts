import { gapAfter, hasSpace } from '../../analysis/layout/gaps.js';
import type { Node } from '../../syntax/nodes.js';
import { insertAfter, insertBefore } from '../edit.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';
import { setSpace } from './space-edits.js';

/** After `= `, SWC reads the string as JavaScript: with escapes, without entities, and on one line. */
const readsDifferentlyAsScript = (value: Node): boolean =>
  value.type === 'Literal' && /[\\\r\n]|&#?\w+;/.test(value.raw);

export default defineRule({
  name: 'react/jsx-equals-spacing',
  summary: "Put spaces around a prop's `=` always, or never.",
  fixable: true,
  options: [option.oneOf('never', 'always').default('never').doc('Whether to put a space on each side of `=`.')],
  messages: {
    noSpaceBefore: { text: 'A space precedes this `=`.', help: 'Remove it.' },
    noSpaceAfter: { text: 'A space follows this `=`.', help: 'Remove it.' },
    needSpaceBefore: { text: 'No space precedes this `=`.', help: 'Add one.' },
    needSpaceAfter: { text: 'No space follows this `=`.', help: 'Add one.' },
  },
  examples: {
    wrong: ['<Meter value = {level} />;'],
    right: ['<Meter value={level} />;', { code: '<Meter value = {level} />;', options: ['always'] }],
  },
  differences: [
    {
      note: 'No fix puts a space before a string with a backslash, an entity or a line break, which SWC would then misread.',
      example: { code: '<input pattern="\\d+" />;', options: ['always'] },
      findings: 2,
      output: '<input pattern ="\\d+" />;',
    },
  ],
  create: ([when]) => ({
    JSXAttribute({ name, value }, file) {
      if (!value || (when === 'never' && value.start === name.end + 1)) return;
      const before = gapAfter(file, name.end);
      const after = { start: before.end + 1, end: value.start };
      const sign = before.end;
      if (when === 'never') {
        if (hasSpace(file, before)) file.report(sign, 'noSpaceBefore', null, { fix: setSpace(file, before, '') });
        if (hasSpace(file, after)) file.report(sign, 'noSpaceAfter', null, { fix: setSpace(file, after, '') });
      } else {
        if (!hasSpace(file, before)) file.report(sign, 'needSpaceBefore', null, { fix: insertAfter(before, ' ') });
        if (hasSpace(file, after)) return;
        const fix = readsDifferentlyAsScript(value) ? null : insertBefore(after, ' ');
        file.report(sign, 'needSpaceAfter', null, { fix });
      }
    },
  }),
});
