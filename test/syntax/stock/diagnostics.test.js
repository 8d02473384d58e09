import test from 'ava';
import { readDiagnostic } from '#src/syntax/stock/diagnostics.js';
import { parsers, refusalOf } from '../../support/parsers.js';

// `‸` marks where the error must be reported.
const CASES = {
  'on the only line': 'let a = ‸= 1;',
  'after a note on the same line': 'a ‸b',
  'after tabs': 'a;\n\tb\t=\t‸;',
  'after wide, astral and combining characters': 'x = "漢字 😀 e\u0301" ‸y',
  'after CRLF': 'a;\r\nb;\r\nc ‸d\r\n',
  'after lone carriage returns': 'a\rb\rc ‸d',
  'at the start of a line after a lone carriage return': 'a;\r‸= b',
  'beyond line 99': `${'\n'.repeat(120)}x = {\n  a: 1\n  ‸b: 2 }`,
  'after a note of several lines that look like a frame': 'x = 1\n  ? 2\n  : a ^ b ‸c;',
  'inside an exported type': 'export type A = {\n  a: ‸;\n};',
  'that spans lines': 'class A {\n  constructor() {}\n  ‸constructor() {\n  }\n}',
  'at the end of the file': 'f(\n\n‸',
  'far into a very long line': `${Array.from({ length: 15_000 }, (_, index) => `a${index};`).join('')}‸=;`,
};

for (const name of ['core', 'wasm-web']) {
  for (const [title, marked] of Object.entries(CASES)) {
    test(`${name} locates an error ${title}`, (t) => {
      const { failure, offset, message } = refusalOf(parsers[name], marked.replace('‸', ''), 'ts');
      t.deepEqual({ failure, offset }, { failure: 'syntax', offset: marked.indexOf('‸') });
      t.regex(message, /^[A-Z].+$/);
    });
  }
}

test('the coloured frame of a terminal is read too', (t) => {
  const frame = [
    "  \u001b[31m×\u001b[0m Expected ';', '}' or <eof>",
    '   ╭─[2:1]',
    ' \u001b[2m1\u001b[0m │ a;',
    ' \u001b[2m2\u001b[0m │  é b c',
    '   · \u001b[35;1m ┬\u001b[0m\u001b[33;1m ─\u001b[0m',
    '   ·  \u001b[35;1m╰── This is the expression part of an expression statement\u001b[0m',
    '   ╰────',
  ].join('\n');
  const { message, offset } = readDiagnostic(new Error(frame), 'a;\n é b c');
  t.deepEqual({ message, offset }, { message: "Expected ';', '}' or <eof>", offset: 6 });
});

test('what is no frame is no syntax error', (t) => {
  t.is(readDiagnostic(new Error('failed to handle: out of memory'), 'a'), null);
});
