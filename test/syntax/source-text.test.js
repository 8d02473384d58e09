import test from 'ava';
import { SourceText } from '#src/syntax/source-text.js';
import { parsers } from '../support/parsers.js';
import { sourceFile } from '../support/source-file.js';

test('counts every kind of line break', (t) => {
  const { source } = sourceFile('a;\r\n  b;\rc;\nd;\u2028e;');
  t.deepEqual(
    [1, 2, 3, 4, 5].map((line) => source.lineText(line)),
    ['a;', '  b;', 'c;', 'd;', 'e;'],
  );
  t.deepEqual([source.line(6), source.column(6), source.indentAt(6)], [2, 2, '  ']);
});

test('finds comments, and none inside strings, templates, patterns or JSX text', (t) => {
  const { source } = sourceFile('#!/bin/x\n"//a"; `/*b*/${1 /*c*/}`; /[//]/; <p q="//">// d {/*e*/}</p>; 4 / 2 //f');
  t.deepEqual(
    source.comments.map(({ type, value }) => `${type} ${value}`),
    ['Block c', 'Block e', 'Line f'],
  );
});

test('splits tokens by what the tree says', (t) => {
  const { source, tree } = sourceFile(
    'let é: A<B<C>>= x >>> .5 ?. y; <a-b c="1">=t</a-b>; `u${v}w`'.replace('?. y', '+ z?.y'),
  );
  const tokens = source.tokensIn(tree.program).map(({ value }) => value);
  t.is(tokens.join(' '), 'let é : A < B < C > > = x >>> .5 + z ?. y ; < a-b c = "1" > =t < / a-b > ; `u${ v }w`');
});

const NEIGHBOURS = [
  ['tsx', '#!/bin/x\n@a("s") export class A { @b m(@c("/") p) {} } /*c*/ [, , `t${1}u`, , /r/]; <p> {/*e*/} {}</p>'],
  ['js', '// @flow\n/** c */ a;\ndeclare opaque type T;\nclass B {}'],
];

for (const [dialect, code] of NEIGHBOURS) {
  test(`each token has the same neighbours as in the whole list, in ${dialect}`, (t) => {
    const source = new SourceText(parsers.compact.parse(code, dialect));
    const tokens = source.tokensIn({ start: 0, end: code.length });
    t.deepEqual(
      tokens.map((token) => [source.tokenBefore(token), source.tokenAfter(token)]),
      tokens.map((_, i) => [tokens[i - 1] ?? null, tokens[i + 1] ?? null]),
    );
  });
}

const PARENTHESES = [
  ['(( x ));', '(( x ))'],
  ['f(x);', 'x'],
  ['f((x));', '(x)'],
  ['f((x),);', '(x)'],
  ['f((x), y);', '(x)'],
  ['if (x);', 'x'],
  ['while ((x));', '(x)'],
];

for (const [code, expected] of PARENTHESES) {
  test(`the grouping parentheses in ${code}`, (t) => {
    const { source, tree } = sourceFile(code);
    const { start, end } = source.withParentheses(tree.nodeAt(code.indexOf('x')));
    t.is(code.slice(start, end), expected);
  });
}
