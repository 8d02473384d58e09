import { hasLineBreak, spansLines } from '../../analysis/layout/gaps.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import type { JSXOpeningElement } from '../../syntax/nodes.js';
import type { Edit } from '../edit.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';
import { propLabel } from './labels.js';
import { breakBefore, setSpace } from './space-edits.js';

type Prop = JSXOpeningElement['attributes'][number];

/** The runs of props in which each starts on the line where the one before it ends. */
function linesOf(file: SourceFile, props: readonly Prop[]): Prop[][] {
  const lines: Prop[][] = [];
  let line: Prop[] = [];
  for (const prop of props) {
    const previous = line.at(-1);
    if (previous && !hasLineBreak(file, { start: previous.end, end: prop.start })) line.push(prop);
    else lines.push((line = [prop]));
  }
  return lines;
}

function spreadOut(file: SourceFile, line: readonly Prop[], most: number): Edit[] {
  return line.flatMap(({ start }, i) => {
    const previous = line[i - 1];
    if (!previous) return [];
    return i % most === 0 ? breakBefore(file, start) : (setSpace(file, { start: previous.end, end: start }, ' ') ?? []);
  });
}

export default defineRule({
  name: 'react/jsx-max-props-per-line',
  summary: 'Limit how many props share a line.',
  fixable: true,
  options: [
    option.group({
      maximum: option
        .either(
          option.number(1),
          option
            .object({
              single: option.integer(1).doc('The limit in a tag on one line. By default there is none.'),
              multi: option.integer(1).doc('The limit in a tag that spans lines. By default there is none.'),
            })
            .open(),
        )
        .default(1)
        .doc('The most props on a line, for all tags or by their kind.'),
      when: option
        .oneOf('always', 'multiline')
        .default('always')
        .doc('With `multiline`, a `maximum` that is a number holds only for tags that span lines.'),
    }),
  ],
  messages: {
    newLine: { text: '`{{prop}}` is over the limit of {{most}} per line.', help: 'Move it to a new line.' },
  },
  examples: {
    wrong: ['<Avatar size="large" round />;'],
    right: [
      '<Avatar\n  size="large"\n  round\n/>;',
      { code: '<Avatar size="large" round />;', options: [{ maximum: 2 }] },
    ],
  },
  differences: [
    {
      note: 'The fix keeps comments between the props.',
      example: '<Avatar small /* for now */ round />;',
      findings: 1,
      output: '<Avatar small /* for now */\nround />;',
    },
  ],
  create([{ maximum, when }]) {
    const { single = Infinity, multi = Infinity } =
      typeof maximum === 'number' ? { single: when === 'always' ? maximum : Infinity, multi: maximum } : maximum;
    return {
      JSXOpeningElement(tag, file) {
        if (tag.attributes.length < 2) return;
        const most = Math.floor(single !== multi && spansLines(file, tag) ? multi : single);
        for (const line of linesOf(file, tag.attributes)) {
          const extra = line.at(most);
          if (extra)
            file.report(extra, 'newLine', { prop: propLabel(extra), most }, { fix: spreadOut(file, line, most) });
        }
      },
    };
  },
});
