import { hasLineBreak, isBlank, spaceBefore } from '../../analysis/layout/gaps.js';
import { gapBeforeBracket } from '../../analysis/layout/tags.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import type { JSXOpeningElement, Span } from '../../syntax/nodes.js';
import { replaceBetween, type Edit } from '../edit.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';
import { alignedWith } from './space-edits.js';

const LOCATIONS = ['tag-aligned', 'line-aligned', 'props-aligned', 'after-props'] as const;

type Location = (typeof LOCATIONS)[number];

const PLACES = {
  'tag-aligned': "under the tag's `<`",
  'line-aligned': 'under the start of the line that opens the tag',
  'props-aligned': 'under the last prop',
};

/** Puts `space` in the place of the gap before the bracket, and closes up a `/ >`. */
function moveBracket(file: SourceFile, tag: JSXOpeningElement, gap: Span, space: string): Edit | null {
  if (!isBlank(file, gap) || !isBlank(file, { start: gap.end + 1, end: tag.end - 1 })) return null;
  return replaceBetween(gap.start, tag.end, space + (tag.selfClosing ? '/>' : '>'));
}

const startsWithTab = ({ source }: SourceFile, offset: number): boolean => source.indentAt(offset).startsWith('\t');

export default defineRule({
  name: 'react/jsx-closing-bracket-location',
  summary: 'Put the `>` or `/>` of a tag that spans lines in one place.',
  details:
    'Where a tag has no props, or its last prop ends on the line that opens it, the bracket always belongs on that line.',
  fixable: true,
  options: [
    option
      .either(
        option.oneOf(...LOCATIONS),
        option.object({ location: option.oneOf(...LOCATIONS).doc('The place for all tags.') }),
        option.object({
          nonEmpty: option.oneOf(...LOCATIONS, false).doc('The place of `>`; `false` allows any.'),
          selfClosing: option.oneOf(...LOCATIONS, false).doc('The place of `/>`; `false` allows any.'),
        }),
      )
      .default('tag-aligned')
      .doc("Under the tag's `<`, under the start of that line, under the last prop, or right after the last prop."),
  ],
  messages: {
    bracketLocation: { text: 'This bracket is out of place.', help: 'Move it {{place}}.' },
  },
  examples: {
    wrong: ['<Avatar\n  size="large"\n  round />;'],
    right: [
      '<Avatar\n  size="large"\n  round\n/>;',
      { code: '<Avatar\n  size="large"\n  round />;', options: ['after-props'] },
    ],
  },
  differences: [
    {
      note: 'The fix keeps a comment between the last prop and the bracket.',
      example: '<Avatar\n  round // for now\n  />;',
      findings: 1,
      output: '<Avatar\n  round // for now\n/>;',
    },
    {
      note: 'Type arguments belong to the name, so a bracket right after them is in place and no fix deletes them.',
      example: { code: '<List<{\n  id: string;\n}> />;', filename: 'example.tsx' },
      findings: 0,
    },
    {
      note: 'The fix also reaches the column of a tag that follows a single character, such as `(`.',
      example: '(<Avatar\n  round />);',
      findings: 1,
      output: '(<Avatar\n  round\n />);',
    },
  ],
  create([given]) {
    const chosen: { location?: Location; nonEmpty?: Location | false; selfClosing?: Location | false } =
      typeof given === 'string' ? { location: given } : given;
    const { location = 'tag-aligned', nonEmpty = location, selfClosing = location } = chosen;
    return {
      JSXOpeningElement(tag, file) {
        const { source } = file;
        const gap = gapBeforeBracket(file, tag);
        const last = tag.attributes.at(-1);
        const wanted =
          !last || source.sameLine(tag.start, last.end) ? 'after-props' : tag.selfClosing ? selfClosing : nonEmpty;
        if (!wanted) return;
        if (!last || wanted === 'after-props') {
          if (!hasLineBreak(file, gap)) return;
          const place = last ? 'right after the last prop' : "to the line of the tag's name";
          file.report(gap.end, 'bracketLocation', { place }, { fix: moveBracket(file, tag, gap, last ? '' : ' ') });
          return;
        }
        const anchor = wanted === 'props-aligned' ? last.start : tag.start;
        const indent = wanted === 'line-aligned' ? source.indentAt(anchor) : alignedWith(file, anchor);
        const mixed = wanted === 'tag-aligned' && startsWithTab(file, anchor) !== startsWithTab(file, gap.end);
        if (source.column(gap.end) === indent.length && !mixed) return;
        const place = `${PLACES[wanted]}, to column ${indent.length + 1} of a line of its own`;
        const fix = moveBracket(file, tag, spaceBefore(file, gap.end), `\n${indent}`);
        file.report(gap.end, 'bracketLocation', { place }, { fix });
      },
    };
  },
});
