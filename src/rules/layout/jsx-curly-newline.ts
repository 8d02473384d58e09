import { gapAfter, gapBefore, hasLineBreak, spansLines } from '../../analysis/layout/gaps.js';
import { insertAfter, insertBefore } from '../edit.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';
import { setSpace } from './space-edits.js';

const breaks = option.oneOf('consistent', 'require', 'forbid').default('consistent');

export default defineRule({
  name: 'react/jsx-curly-newline',
  summary: 'Break the line inside both braces of a JSX expression, or inside neither.',
  fixable: true,
  options: [
    option
      .either(
        option.oneOf('consistent', 'never'),
        option.object({
          singleline: breaks.doc('Line breaks around an expression that fits on one line.'),
          multiline: breaks.doc('Line breaks around an expression that spans lines.'),
        }),
      )
      .default('consistent')
      .doc('`consistent` wants a line break before `}` exactly when there is one after `{`. `never` allows neither.'),
  ],
  messages: {
    expectedAfter: { text: 'The expression starts on the line of this `{`.', help: 'Break the line after it.' },
    expectedBefore: { text: 'The expression ends on the line of this `}`.', help: 'Break the line before it.' },
    unexpectedAfter: { text: 'There is a line break between this `{` and its expression.', help: 'Join the lines.' },
    unexpectedBefore: { text: 'There is a line break between this `}` and its expression.', help: 'Join the lines.' },
  },
  examples: {
    wrong: ['<p>{total\n}</p>;', { code: '<p>{\n  total\n}</p>;', options: ['never'] }],
    right: ['<p>{total}</p>;', '<p>{\n  total\n}</p>;'],
  },
  create([given]) {
    const both = given === 'never' ? 'forbid' : 'consistent';
    const { singleline, multiline } = typeof given === 'string' ? { singleline: both, multiline: both } : given;
    return {
      JSXExpressionContainer(container, file) {
        const { start, end } = container;
        const left = gapAfter(file, start + 1);
        const right = gapBefore(file, end - 1);
        const opensBroken = hasLineBreak(file, left);
        const mode = singleline !== multiline && spansLines(file, container.expression) ? multiline : singleline;
        const wanted = mode === 'consistent' ? opensBroken : mode === 'require';
        if (opensBroken !== wanted) {
          const brace = { start, end: start + 1 };
          if (wanted) file.report(brace, 'expectedAfter', null, { fix: insertAfter(brace, '\n') });
          else file.report(brace, 'unexpectedAfter', null, { fix: setSpace(file, left, '') });
        }
        if (hasLineBreak(file, right) !== wanted) {
          const brace = { start: end - 1, end };
          if (wanted) file.report(brace, 'expectedBefore', null, { fix: insertBefore(brace, '\n') });
          else file.report(brace, 'unexpectedBefore', null, { fix: setSpace(file, right, '') });
        }
      },
    };
  },
});
