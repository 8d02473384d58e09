import { hasLineBreak, hasSpace } from '../../analysis/layout/gaps.js';
import { gapBeforeBracket } from '../../analysis/layout/tags.js';
import { insertAfter } from '../edit.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';
import { setSpace } from './space-edits.js';

export default defineRule({
  name: 'react/jsx-space-before-closing',
  summary: 'Put a space before `/>` always, or never.',
  details: 'The option `beforeSelfClosing` of `react/jsx-tag-spacing` does the same.',
  replacedBy: 'react/jsx-tag-spacing',
  fixable: true,
  options: [option.oneOf('always', 'never').default('always').doc('Whether a space precedes `/>`.')],
  messages: {
    noSpaceBeforeClose: { text: 'A space precedes this `/>`.', help: 'Remove it.' },
    needSpaceBeforeClose: { text: 'No space precedes this `/>`.', help: 'Add one.' },
  },
  examples: {
    wrong: ['<Divider/>;'],
    right: ['<Divider />;', { code: '<Divider/>;', options: ['never'] }],
  },
  differences: [
    {
      note: 'The space is looked for after type arguments, not before them.',
      example: { code: '<List<Row> />;', filename: 'example.tsx' },
      findings: 0,
    },
  ],
  create: ([when]) => ({
    JSXOpeningElement(tag, file) {
      if (!tag.selfClosing) return;
      const gap = gapBeforeBracket(file, tag);
      if (hasLineBreak(file, gap) || hasSpace(file, gap) === (when === 'always')) return;
      if (when === 'always') file.report(gap.end, 'needSpaceBeforeClose', null, { fix: insertAfter(gap, ' ') });
      else file.report(gap.end, 'noSpaceBeforeClose', null, { fix: setSpace(file, gap, '') });
    },
  }),
});
