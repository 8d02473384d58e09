import { spansLines } from '../../analysis/layout/gaps.js';
import { siblingAfter, siblingBefore } from '../../analysis/layout/tags.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import type { JSXText, Node } from '../../syntax/nodes.js';
import { replace, replaceBetween, type Edit } from '../edit.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';

const BLANK_LINE = /(?:\n|\r(?!\n))[ \t]*[\r\n]/;
const BLANK_LINES = /(\r\n|\n|\r(?!\n))[ \t\r\n]*[\r\n]/g;

/** An element or an expression. A comment in braces belongs to what follows it. */
const isBlock = ({ text }: SourceFile, node: Node): boolean =>
  node.type === 'JSXElement' || (node.type === 'JSXExpressionContainer' && !text.startsWith('{/*', node.start));

function nextBlockSpansLines(file: SourceFile, from: Node): boolean {
  for (let child = from; child.role === 'children'; child = siblingAfter(child)) {
    if (isBlock(file, child)) return spansLines(file, child);
  }
  return false;
}

/** Null for text on one line. Blank lines render nothing, so they may come and go wherever there is a line break. */
function addBlankLine({ raw, start }: JSXText): Edit | null {
  const lastLine = Math.max(raw.lastIndexOf('\n'), raw.lastIndexOf('\r')) + 1;
  return lastLine > 0 ? replaceBetween(start + lastLine, start + lastLine, '\n') : null;
}

export default defineRule({
  name: 'react/jsx-newline',
  summary: 'Put a blank line between sibling elements and expressions always, or never.',
  fixable: true,
  options: [
    option.group({
      prevent: option.flag('Forbids the blank line instead of requiring it.'),
      allowMultilines: option.flag('With `prevent`, still requires it next to a sibling that spans lines.'),
    }),
  ],
  messages: {
    require: { text: 'There is no blank line between this and its previous sibling.', help: 'Add one.' },
    prevent: { text: 'There is a blank line between this and its previous sibling.', help: 'Remove it.' },
    allowMultilines: {
      text: 'Multiline siblings need a blank line between them, and there is none before this one.',
      help: 'Add one.',
    },
  },
  examples: {
    wrong: ['<main>\n  <Header />\n  <Feed />\n</main>;'],
    right: [
      '<main>\n  <Header />\n\n  <Feed />\n</main>;',
      { code: '<main>\n  <Header />\n  <Feed />\n</main>;', options: [{ prevent: true }] },
    ],
  },
  differences: [
    {
      note: 'The fix also removes blank lines that hold spaces or end in CRLF.',
      example: { code: '<main>\n  <Header />\n  \n  <Feed />\n</main>;', options: [{ prevent: true }] },
      findings: 1,
      output: '<main>\n  <Header />\n  <Feed />\n</main>;',
    },
    {
      note: 'A line that holds `&nbsp;` is not blank.',
      example: { code: '<p>\n  <Icon />\n  &nbsp;\n  <Name />\n</p>;', options: [{ prevent: true }] },
      findings: 0,
    },
  ],
  create: ([{ prevent, allowMultilines }]) => ({
    JSXText(text, file) {
      const before = siblingBefore(text);
      const after = siblingAfter(text);
      if (after.role !== 'children' || !isBlock(file, before)) return;
      const standsApart = allowMultilines && (spansLines(file, before) || nextBlockSpansLines(file, after));
      if (!BLANK_LINE.test(text.raw)) {
        if (standsApart) file.report(after, 'allowMultilines', null, { fix: addBlankLine(text) });
        else if (!prevent) file.report(after, 'require', null, { fix: addBlankLine(text) });
      } else if (prevent && !standsApart) {
        file.report(after, 'prevent', null, { fix: replace(text, text.raw.replace(BLANK_LINES, '$1')) });
      }
    },
  }),
});
