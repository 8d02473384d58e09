import { indentBefore } from '../../analysis/layout/gaps.js';
import type { JSXClosingElement, JSXClosingFragment } from '../../syntax/nodes.js';
import { replace } from '../edit.js';
import { option } from '../option.js';
import { defineRule, type RuleFile } from '../rule.js';
import { alignedWith } from './space-edits.js';
import { breakBeforeChild } from './text-edits.js';

const location = option.oneOf('tag-aligned', 'line-aligned').default('tag-aligned');

export default defineRule({
  name: 'react/jsx-closing-tag-location',
  summary: 'Align the closing tag of an element that spans lines with its opening tag.',
  fixable: true,
  options: [
    option
      .either(location, option.object({ location: location.doc('The same choice, as a property.') }))
      .default('tag-aligned')
      .doc('Under the opening tag, or under the start of the line that holds it.'),
  ],
  messages: {
    onOwnLine: {
      text: 'The closing tag of this multiline element is on the same line as its content.',
      help: 'Move the tag to column {{column}} of a new line.',
    },
    matchIndent: {
      text: 'This closing tag is not aligned with its opening tag.',
      help: 'Move it to column {{column}}.',
    },
    alignWithOpening: {
      text: 'This closing tag is not aligned with the line of its opening tag.',
      help: 'Move it to column {{column}}.',
    },
  },
  examples: {
    wrong: ['<Note>\n  Saved</Note>;', '<Note>\n  Saved\n  </Note>;'],
    right: ['<Note>\n  Saved\n</Note>;', { code: 'note = <Note>\n  Saved\n</Note>;', options: ['line-aligned'] }],
  },
  differences: [
    {
      note: 'The fix keeps a space that is rendered before the closing tag.',
      example: '<b>\n  Total: </b>;',
      findings: 1,
      output: "<b>\n  Total: \n{' '}\n</b>;",
    },
    {
      note: 'The fix indents with tabs where the opening line does.',
      example: '\t<b>\n\t\tTotal\n</b>;',
      findings: 1,
      output: '\t<b>\n\t\tTotal\n\t</b>;',
    },
  ],
  create([given]) {
    const byLine = (typeof given === 'string' ? given : given.location) === 'line-aligned';
    function check(
      tag: JSXClosingElement | JSXClosingFragment,
      file: RuleFile<'onOwnLine' | 'matchIndent' | 'alignWithOpening'>,
    ): void {
      const { source } = file;
      const { start } = tag.parent;
      if (source.sameLine(start, tag.start)) return;
      const wanted = byLine ? source.indentAt(start) : alignedWith(file, start);
      if (source.column(tag.start) === wanted.length) return;
      const data = { column: wanted.length + 1 };
      const indent = indentBefore(file, tag.start);
      if (indent) file.report(tag, byLine ? 'alignWithOpening' : 'matchIndent', data, { fix: replace(indent, wanted) });
      else file.report(tag, 'onOwnLine', data, { fix: breakBeforeChild(tag, wanted) });
    }
    return { JSXClosingElement: check, JSXClosingFragment: check };
  },
});
