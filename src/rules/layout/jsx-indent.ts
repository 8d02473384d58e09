import { closest, isFunction } from '../../analysis/code/ancestors.js';
import { isJsx } from '../../analysis/jsx/jsx.js';
import { gapBefore, hasLineBreak, indentBefore, spansLines, startsLine } from '../../analysis/layout/gaps.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import type {
  JSXClosingElement,
  JSXClosingFragment,
  JSXOpeningElement,
  JSXOpeningFragment,
  Node,
} from '../../syntax/nodes.js';
import { option } from '../option.js';
import { defineRule, type RuleFile } from '../rule.js';
import { Indentation, WRONG_INDENT } from './indentation.js';

type File = RuleFile<'wrongIndent'>;

const LINE_OF_TEXT = /[\r\n][ \t]*(?=\S)/g;

/** An offset on the line that an element is indented from, given the offset of the last character before it. */
function anchorFor({ text, tree }: SourceFile, previous: number): number {
  if (text[previous] !== ',' && text[previous] !== ':') return previous;
  const owner = tree.nodeAt(previous);
  if (text[previous] === ',') return owner.start;
  return owner.type === 'ConditionalExpression' ? owner.consequent.start : previous;
}

/** Whether the line starts in a template, string or comment, whose content its white space is part of. */
function startsInContent({ source, tree }: SourceFile, offset: number): boolean {
  const lineBreak = source.lineStart(source.line(offset)) - 1;
  const { type } = tree.nodeAt(lineBreak);
  return (
    type === 'TemplateElement' || type === 'Literal' || source.commentsBetween(lineBreak, lineBreak + 1).length > 0
  );
}

const isPlainFunction = (node: Node): boolean => isFunction(node) && node.type !== 'ArrowFunctionExpression';

export default defineRule({
  name: 'react/jsx-indent',
  summary: 'Indent JSX one level deeper than its parent.',
  fixable: true,
  options: [
    option.either(option.oneOf('tab'), option.integer()).default(4).doc('The spaces in one level, or `tab`.'),
    option.group({
      checkAttributes: option.flag("Aligns the line that ends a prop's expression with the prop's name."),
      indentLogicalExpressions: option.flag('Requires a further level for JSX after `&&`, `||` and `??`.'),
    }),
  ],
  messages: { wrongIndent: WRONG_INDENT },
  examples: {
    wrong: ['<ul>\n  <li />\n</ul>;', { code: '<p>\nHello\n</p>;', options: [2] }],
    right: ['<ul>\n    <li />\n</ul>;', { code: '<ul>\n\t<li />\n</ul>;', options: ['tab'] }],
  },
  differences: [
    {
      note: 'A line inside a template literal, a string or a comment is content, and is never reported or re-indented.',
      example: 'function Query() {\n    return <Code text={`select\n*`} />;\n}',
      findings: 0,
    },
    {
      note: 'Text has one finding for each of its lines that is wrong, and none for those that are right.',
      example: '<p>\n    One\n  two\n    three\n</p>;',
      findings: 1,
    },
    {
      note: 'A line of text that starts with `&nbsp;` is checked like any other.',
      example: '<p>\n&nbsp;\n</p>;',
      findings: 1,
    },
    {
      note: 'An element on the line after `name:` or `case x:` is indented from that line, not from the top of the file.',
      example: 'const icons = {\n    save:\n        <Disk />,\n};',
      findings: 0,
    },
    {
      note: 'The fix keeps a comment before the element.',
      example: 'const icons = [\n/* first */ <Disk />,\n];',
      findings: 1,
      output: 'const icons = [\n    /* first */ <Disk />,\n];',
    },
  ],
  create([style, { checkAttributes, indentLogicalExpressions }]) {
    const indentation = new Indentation(style);
    const { step } = indentation;

    function checkChild(file: File, place: Node, parent: Node, levels: number): void {
      if (!indentBefore(file, place.start)) return;
      indentation.report(file, place, place.start, indentation.depthAt(file, parent.start) + levels * step);
    }

    function checkOpening(tag: JSXOpeningElement | JSXOpeningFragment, file: File): void {
      const { role, parent } = tag.parent;
      if (role === 'children') return checkChild(file, tag, parent, 1);
      const gap = gapBefore(file, tag.start);
      if (gap.start === 0 || !hasLineBreak(file, gap)) return;
      const base = indentation.depthAt(file, anchorFor(file, gap.start - 1));
      const mayBeLevel = role === 'right' && parent.type === 'LogicalExpression' && !indentLogicalExpressions;
      if (mayBeLevel && indentation.depthAt(file, tag.start) === base + step) return;
      const isLevel = mayBeLevel || (role === 'alternate' && file.text[gap.start - 1] !== '(');
      indentation.report(file, tag, tag.start, isLevel ? base : base + step);
    }

    const checkClosing = (tag: JSXClosingElement | JSXClosingFragment, file: File): void =>
      checkChild(file, tag, tag.parent, 0);

    return {
      JSXOpeningElement: checkOpening,
      JSXOpeningFragment: checkOpening,
      JSXClosingElement: checkClosing,
      JSXClosingFragment: checkClosing,
      JSXExpressionContainer(container, file) {
        checkChild(file, container, container.parent, 1);
        if (!checkAttributes || container.role === 'children' || !spansLines(file, container)) return;
        const last = file.source.lastToken({ start: container.start, end: container.end - 1 });
        if (!startsLine(file, last.start)) return;
        indentation.report(file, last, last.start, indentation.depthAt(file, container.parent.start));
      },
      JSXText(text, file) {
        const { raw } = text;
        if (!/\S/.test(raw)) return;
        const depth = indentation.depthAt(file, text.parent.start) + step;
        for (const line of raw.matchAll(LINE_OF_TEXT)) {
          indentation.report(file, text, text.start + line.index + line[0].length, depth);
        }
      },
      ReturnStatement(statement, file) {
        if (!isJsx(statement.argument)) return;
        const depth = indentation.depthAt(file, statement.start);
        if (depth === indentation.depthAt(file, statement.end) || !closest(statement, isPlainFunction)) return;
        if (!startsInContent(file, statement.end)) indentation.report(file, statement, statement.end - 1, depth);
      },
    };
  },
});
