import { hasLineBreak, spansLines } from '../../analysis/layout/gaps.js';
import { headEnd } from '../../analysis/layout/tags.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';
import { breakBefore, setSpace } from './space-edits.js';

export default defineRule({
  name: 'react/jsx-first-prop-new-line',
  summary: "Put a tag's first prop on a new line, or on the line of its name.",
  fixable: true,
  options: [
    option
      .oneOf('multiline-multiprop', 'multiline', 'multiprop', 'always', 'never')
      .default('multiline-multiprop')
      .doc(
        'When the first prop starts a line: in a tag that spans lines and has several props, in any that spans lines, ' +
          'just in those with several props, always, or never.',
      ),
  ],
  messages: {
    propOnNewLine: { text: "The first prop is on the line of the tag's name.", help: 'Move it to the next line.' },
    propOnSameLine: { text: "The first prop is not on the line of the tag's name.", help: 'Move it up.' },
  },
  examples: {
    wrong: ['<Avatar size="large"\n  round\n/>;'],
    right: ['<Avatar\n  size="large"\n  round\n/>;', '<Avatar size="large" round />;'],
  },
  differences: [
    {
      note: 'The fix keeps type arguments and comments before the first prop.',
      example: { code: '<List<Row>\n  dense />;', options: ['never'], filename: 'example.tsx' },
      findings: 1,
      output: '<List<Row> dense />;',
    },
    {
      note: 'With `multiprop`, a tag that spans lines and has no props is accepted. The plugin crashes on it.',
      example: { code: '<Divider\n/>;', options: ['multiprop'] },
      findings: 0,
    },
  ],
  create: ([when]) => ({
    JSXOpeningElement(tag, file) {
      const [first, second] = tag.attributes;
      if (!first) return;
      if (when === 'never' || (when === 'multiprop' && !second)) {
        const gap = { start: headEnd(tag), end: first.start };
        if (hasLineBreak(file, gap)) file.report(first, 'propOnSameLine', null, { fix: setSpace(file, gap, ' ') });
        return;
      }
      if (when === 'multiline-multiprop' && !second) return;
      if (hasLineBreak(file, { start: tag.start, end: first.start })) return;
      if (when === 'always' || when === 'multiprop' || spansLines(file, tag)) {
        file.report(first, 'propOnNewLine', null, { fix: breakBefore(file, first.start) });
      }
    },
  }),
});
