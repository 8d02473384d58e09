import { isJsx } from '../../analysis/jsx/jsx.js';
import { gapAfter, gapBefore, hasLineBreak, isBlank, spaceAfter, spansLines } from '../../analysis/layout/gaps.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import type { JSXElement, JSXFragment, Node, Span } from '../../syntax/nodes.js';
import { insertAfter, insertBefore, replace, replaceBetween } from '../edit.js';
import { option } from '../option.js';
import { defineRule, type Fix, type RuleFile } from '../rule.js';
import { alignedWith } from './space-edits.js';

const position = option.oneOf('parens', 'parens-new-line', 'never', 'ignore', true, false);

type Style = (typeof position)['value'];
type File = RuleFile<'missingParens' | 'extraParens' | 'parensOnNewLines'>;

const isOn = (style: Style): boolean => style !== false && style !== 'ignore';

/** The position of JSX that is a variable's value, or is assigned. */
function storedAs({ parent, role }: Node): 'declaration' | 'assignment' | null {
  if (parent?.type === 'VariableDeclarator') return 'declaration';
  return parent?.type === 'AssignmentExpression' && role === 'right' ? 'assignment' : null;
}

/** Opens the parenthesis on the line of the operator before the node, and closes it on a line of its own. */
function wrapFromOperator(file: SourceFile, node: Node, before: Span): Fix {
  const { text } = file;
  const indent = alignedWith(file, node.start);
  const after = spaceAfter(file, node.end);
  const end = text[after.end] === ';' || text[after.end] === '}' ? after.end : node.end;
  return [
    replace(before, `${text[before.start - 1] === '{' ? '' : ' '}(\n${indent}`),
    replaceBetween(node.end, end, `\n${indent.slice(0, indent.endsWith('\t') ? -1 : -2)})`),
  ];
}

function wrap(file: SourceFile, node: Node, before: Span, onNewLines: boolean): Fix {
  if (!onNewLines) return [insertBefore(node, '('), insertAfter(node, ')')];
  if (hasLineBreak(file, before) && isBlank(file, before)) return wrapFromOperator(file, node, before);
  return [insertBefore(node, '(\n'), insertAfter(node, '\n)')];
}

function unwrap(file: SourceFile, before: Span, after: Span): Fix {
  if (!isBlank(file, before) || !isBlank(file, after)) return null;
  return [replaceBetween(before.start - 1, before.end, ''), replaceBetween(after.start, after.end + 1, '')];
}

function checkParentheses(file: File, node: Node, style: Style): void {
  if (style !== 'never' && !spansLines(file, node)) return;
  const before = gapBefore(file, node.start);
  const after = gapAfter(file, node.end);
  const isWrapped = file.text[before.start - 1] === '(' && file.text[after.end] === ')';
  if (style === 'never') {
    if (isWrapped) file.report(node, 'extraParens', null, { fix: unwrap(file, before, after) });
  } else if (!isWrapped) {
    file.report(node, 'missingParens', null, { fix: wrap(file, node, before, style === 'parens-new-line') });
  } else if (style === 'parens-new-line') {
    const opening = hasLineBreak(file, before) ? '' : '\n';
    const closing = hasLineBreak(file, after) ? '' : '\n';
    if (!opening && !closing) return;
    file.report(node, 'parensOnNewLines', null, { fix: [insertBefore(node, opening), insertAfter(node, closing)] });
  }
}

export default defineRule({
  name: 'react/jsx-wrap-multilines',
  summary: 'Wrap multiline JSX in parentheses.',
  details:
    'Each position takes `parens` (or `true`), `parens-new-line`, which also keeps the JSX off the lines of its ' +
    'parentheses, `never`, which forbids them around any JSX, or `ignore` (or `false`).',
  fixable: true,
  options: [
    option.group({
      declaration: position.default('parens').doc('The value of a variable.'),
      assignment: position.default('parens').doc('The right side of an assignment.'),
      return: position.default('parens').doc('What `return` gives.'),
      arrow: position.default('parens').doc('The body of an arrow function.'),
      condition: position
        .default('ignore')
        .doc('A branch of `?:`. If ignored, the branches of a declared or assigned value follow that position.'),
      logical: position.default('ignore').doc('The right side of `&&`, `||` and `??`.'),
      prop: position.default('ignore').doc('The value of a prop.'),
    }),
  ],
  messages: {
    missingParens: { text: 'This multiline JSX is not in parentheses.', help: 'Wrap it in parentheses.' },
    extraParens: { text: 'This JSX is in parentheses.', help: 'Remove them.' },
    parensOnNewLines: {
      text: 'This JSX is on the same line as one of its parentheses.',
      help: 'Break the line there.',
    },
  },
  examples: {
    wrong: ['const note = <p>\n  Saved\n</p>;'],
    right: ['const note = (\n  <p>\n    Saved\n  </p>\n);', 'const note = <p>Saved</p>;'],
  },
  differences: [
    {
      note: 'With `parens-new-line`, the fix keeps a comment before the JSX. The plugin turns it into code.',
      example: { code: 'const note = // short\n<p>\n</p>;', options: [{ declaration: 'parens-new-line' }] },
      findings: 1,
      output: 'const note = // short\n(\n<p>\n</p>\n);',
    },
  ],
  create([styles]) {
    function styleFor(node: JSXElement | JSXFragment): Style {
      const { parent, role } = node;
      switch (parent.type) {
        case 'ReturnStatement':
          return styles.return;
        case 'ArrowFunctionExpression':
          return styles.arrow;
        case 'LogicalExpression':
          return role === 'right' && styles.logical;
        case 'JSXExpressionContainer':
          return !isJsx(parent.parent) && styles.prop;
        case 'ConditionalExpression':
          return role !== 'test' && styles[isOn(styles.condition) ? 'condition' : (storedAs(parent) ?? 'condition')];
        default: {
          const stored = storedAs(node);
          return stored !== null && styles[stored];
        }
      }
    }
    function check(node: JSXElement | JSXFragment, file: File): void {
      const style = node.role !== 'children' && styleFor(node);
      if (isOn(style)) checkParentheses(file, node, style);
    }
    return { JSXElement: check, JSXFragment: check };
  },
});
