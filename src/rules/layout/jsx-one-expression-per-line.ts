import { isJsx } from '../../analysis/jsx/jsx.js';
import { hasLineBreak, spansLines } from '../../analysis/layout/gaps.js';
import { trailingPadding } from '../../analysis/layout/rendered-text.js';
import { closingTag, openingTag } from '../../analysis/layout/tags.js';
import type { JSXChild, JSXElement, JSXFragment, JSXText, Span } from '../../syntax/nodes.js';
import { option } from '../option.js';
import { defineRule, type Fix, type RuleFile } from '../rule.js';
import { childLabel } from './labels.js';
import {
  breakAfterChild,
  breakBeforeChild,
  leadingSpaces,
  lineBreakWith,
  rewriteText,
  trailingSpaces,
} from './text-edits.js';

/** The child without the white space round its text; null where that is all it has. */
function contentOf(child: JSXChild): Span | null {
  if (child.type !== 'JSXText') return child;
  const { raw, start } = child;
  const first = raw.search(/\S/);
  return first < 0 ? null : { start: start + first, end: start + raw.trimEnd().length };
}

function isolateText(text: JSXText, before: boolean, after: boolean): Fix {
  const { raw } = text;
  const leading = leadingSpaces(raw);
  // Spaces before a sibling on the same line are left for that sibling's fix.
  const trailing = after || trailingPadding(raw) ? trailingSpaces(raw) : 0;
  const words = raw.slice(leading, raw.length - trailing);
  return rewriteText(text, [
    ...(before ? lineBreakWith(leading) : []),
    words,
    ...(after ? lineBreakWith(trailing) : []),
  ]);
}

function isolate(child: JSXChild, before: boolean, after: boolean): Fix {
  if (child.type === 'JSXText') return isolateText(child, before, after);
  const edits = [before ? breakBeforeChild(child) : null, after ? breakAfterChild(child) : null];
  return edits.filter((edit) => edit !== null);
}

export default defineRule({
  name: 'react/jsx-one-expression-per-line',
  summary: 'Give each child of an element a line of its own.',
  details: "A line break drops the spaces next to it, so the fix writes those that were rendered as `{' '}`.",
  fixable: true,
  options: [
    option.group({
      allow: option
        .oneOf('none', 'literal', 'single-child', 'non-jsx')
        .default('none')
        .doc("What may share the parent's line: nothing, text alone, any one child, or any children but elements."),
    }),
  ],
  messages: {
    moveToNewLine: { text: '`{{descriptor}}` shares its line with a tag or a sibling.', help: 'Give it its own line.' },
  },
  examples: {
    wrong: ['<h1>Welcome</h1>;', '<p>\n  <Icon /><Name />\n</p>;'],
    right: ['<h1>\n  Welcome\n</h1>;', { code: '<h1>Welcome</h1>;', options: [{ allow: 'literal' }] }],
  },
  differences: [
    {
      note: 'The fix keeps every rendered space. The plugin loses the one after text that has a sibling on each side.',
      example: '<p>\n<b /> and <i />\n</p>;',
      findings: 2,
      output: "<p>\n<b />\n{' '}\nand \n{' '}\n<i />\n</p>;",
    },
    {
      note: 'There is no fix where a line break would swallow a tab or a no-break space, or split the text of a `<title>`.',
      example: '<title> Home</title>;',
      findings: 1,
      output: '<title> Home</title>;',
    },
  ],
  create([{ allow }]) {
    function isAllowed(file: RuleFile<'moveToNewLine'>, parent: JSXElement | JSXFragment): boolean {
      const { children } = parent;
      if (allow === 'non-jsx') return !children.some(isJsx);
      if (allow === 'none' || children.length > 1 || spansLines(file, parent)) return false;
      return allow === 'single-child' || children[0]?.type === 'JSXText';
    }

    function check(parent: JSXElement | JSXFragment, file: RuleFile<'moveToNewLine'>): void {
      const closing = closingTag(parent);
      if (!closing || isAllowed(file, parent)) return;
      const last = parent.children.findLast(contentOf);
      let previousEnd = openingTag(parent).end;
      for (const child of parent.children) {
        const content = contentOf(child);
        if (!content) continue;
        const before = !hasLineBreak(file, { start: previousEnd, end: content.start });
        const after = child === last && !hasLineBreak(file, { start: content.end, end: closing.start });
        previousEnd = content.end;
        if (!before && !after) continue;
        file.report(child, 'moveToNewLine', { descriptor: childLabel(child) }, { fix: isolate(child, before, after) });
      }
    }
    return { JSXElement: check, JSXFragment: check };
  },
});
