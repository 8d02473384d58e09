import test from 'ava';
import { disableComment } from '#src/integrations/lsp/disable-comment.js';
import { parser } from '../../support/source-file.js';

function disabled(text, line) {
  const edit = disableComment(parser.parse(text, 'tsx'), line, 'r');
  if (!edit) return null;
  const result = text.slice(0, edit.range[0]) + edit.text + text.slice(edit.range[1]);
  return result.replaceAll('fastreact-disable-', '');
}

const CASES = [
  ['a statement', 'a;\r\n\tb;', 2, 'a;\r\n\t// next-line r\r\n\tb;'],
  ['the first line', '<a />;', 1, '// next-line r\n<a />;'],
  ['an attribute', '<a\n  b\n/>;', 2, '<a\n  // next-line r\n  b\n/>;'],
  ['a child', '<a>\n  <b />\n</a>;', 2, '<a>\n  {/* next-line r */}\n  <b />\n</a>;'],
  ['a closing tag', '<>\n  b\n</>;', 3, '<>\n  b\n{/* next-line r */}\n</>;'],
  ['code in a child', '<a>{\n  <b />\n}</a>;', 2, '<a>{\n  // next-line r\n  <b />\n}</a>;'],
  ['the first line of prose', '<a>\n  b\n  c\n</a>;', 2, '<a>\n  {/* next-line r */}\n  b\n  c\n</a>;'],
  ['prose that would lose a space', '<a>\n  b\n  c d\n  e\n</a>;', 3, '<a>\n  b\n  c{/* line r */} d\n  e\n</a>;'],
  ['one word amid prose', '<a>\n  b\n  c\n  e\n</a>;', 3, '<a>\n  b\n {/* line r */} c\n  e\n</a>;'],
  ['a title, which takes one string', '<title>\n  b\n  c d\n  e\n</title>;', 3, null],
  ['the end of a template', '`\n${a}`;', 2, '`\n${a}`; /* line r */'],
  ['the middle of a template', '`\na b\n`;', 2, null],
  ['the end of a comment', '/*\n*/ a; // b', 2, '/*\n*/ a; /* line r */ // b'],
  ['our comment above', '// fastreact-disable-next-line a/b -- why\na;', 2, '// next-line a/b, r -- why\na;'],
  ["ESLint's comment above", '// eslint-disable-next-line x\na;', 2, '// eslint-disable-next-line x\na; /* line r */'],
  [
    "TypeScript's comment above a child",
    '<a>\n{/* @ts-expect-error */}\n<b />\n</a>;',
    3,
    '<a>\n{/* @ts-expect-error */}\n<b />{/* line r */}\n</a>;',
  ],
];

for (const [title, text, line, expected] of CASES) test(title, (t) => t.is(disabled(text, line), expected));
