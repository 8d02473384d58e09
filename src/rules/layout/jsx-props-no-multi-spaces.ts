import { hasLineBreak, spacesIn } from '../../analysis/layout/gaps.js';
import { headEnd } from '../../analysis/layout/tags.js';
import { replace } from '../edit.js';
import { defineRule } from '../rule.js';
import { propLabel } from './labels.js';

export default defineRule({
  name: 'react/jsx-props-no-multi-spaces',
  summary: 'Separate props with one space or one line break.',
  fixable: true,
  messages: {
    noLineGap: { text: 'A blank line precedes `{{prop}}`.', help: 'Remove it.' },
    onlyOneSpace: { text: 'There should be exactly one space before `{{prop}}`.', help: 'Leave just one.' },
  },
  examples: {
    wrong: ['<Avatar small   round />;', '<Avatar\n  small\n\n  round\n/>;'],
    right: ['<Avatar small round />;', '<Avatar\n  small\n  round\n/>;'],
  },
  differences: [
    {
      note: 'Blank lines between props are fixed, as on the main branch of the plugin.',
      example: '<Avatar\n  small\n\n  round\n/>;',
      findings: 1,
      output: '<Avatar\n  small\n  round\n/>;',
    },
    {
      note: 'A comment between props, with one space on each side, is accepted.',
      example: '<Avatar small /* for now */ round />;',
      findings: 0,
    },
    {
      note: 'The space before a prop that spans lines is checked too.',
      example: '<Avatar  style={{\n  top: 0,\n}} />;',
      findings: 1,
    },
    {
      note: 'A prop on the line after type arguments is accepted.',
      example: { code: '<List<Row>\n  dense />;', filename: 'example.tsx' },
      findings: 0,
    },
  ],
  create: () => ({
    JSXOpeningElement(tag, file) {
      const { source, text } = file;
      let previousEnd = headEnd(tag);
      for (const prop of tag.attributes) {
        const gap = { start: previousEnd, end: prop.start };
        previousEnd = prop.end;
        if (gap.end === gap.start + 1 && text[gap.start] === ' ') continue;
        const isBroken = hasLineBreak(file, gap);
        const wrong = spacesIn(file, gap).filter(({ start, end }) =>
          isBroken ? source.line(end) > source.line(start) + 1 : text.slice(start, end) !== ' ',
        );
        if (wrong.length === 0) continue;
        const fix = wrong.map((space) => replace(space, isBroken ? `\n${source.indentAt(space.end)}` : ' '));
        file.report(prop, isBroken ? 'noLineGap' : 'onlyOneSpace', { prop: propLabel(prop) }, { fix });
      }
    },
  }),
});
