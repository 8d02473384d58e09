import test from 'ava';
import { fixPass } from '#src/engine/file/fix-pass.js';
import { applyFixes, makeFix } from '#src/engine/file/fixes.js';
import { ParseError } from '#src/syntax/parser.js';
import { compact } from '../../support/compact-parser.js';
import { refusalOf } from '../../support/parsers.js';
import { lintText } from '#src/index.js';
import { sourceFile } from '../../support/source-file.js';

const edit = (start, end, text) => ({ start, end, text });

test('joins edits into one fix', (t) => {
  t.deepEqual(makeFix(sourceFile('a + b;'), [edit(5, 5, ')'), edit(0, 0, '(')]), { range: [0, 5], text: '(a + b)' });
});

test('withholds a fix that loses a comment, and allows one that moves it', (t) => {
  const file = sourceFile('a /* why */ + b;');
  t.is(makeFix(file, edit(0, 15, 'b + a')), null);
  t.truthy(makeFix(file, edit(0, 15, 'b + a /* why */')));
});

test('a comment is kept only where the replacement spells it whole, and as often', (t) => {
  const keeps = (code, text) => makeFix(sourceFile(code), edit(0, code.length - 1, text)) !== null;
  t.false(keeps('a /**/;', 'a'));
  t.false(keeps('a /* a */;', 'a + a'));
  t.false(keeps('a /* b */ /* b */;', 'a /* b */'));
  t.false(keeps('"/* b */" /* b */;', '"/* b */"'));
  t.false(keeps('a // b\n;', 'a // b'));
  t.true(keeps('a /* b\n  c */ + "//" // d\n;', '// d\n"//" + a /* b\n\tc */'));
});

test('a pass leaves out the rules whose fixes do harm, and lets those that clash take turns', (t) => {
  const pass = (code, fixes) => {
    const messages = Object.entries(fixes).map(([ruleId, [start, end, text]]) => ({
      ruleId,
      fix: { range: [start, end], text },
    }));
    const parse = (text) => (refusalOf(compact, text) ? new ParseError('No.', 0) : compact.parse(text, 'js'));
    const { tree, dropped } = fixPass(parse(code), messages, parse);
    return [tree.text, Object.fromEntries(dropped)];
  };
  t.deepEqual(pass('a; <b>{/* c */}</b>; d', { x: [0, 1, '('], y: [6, 15, '/* c */'], z: [21, 22, 'e'] }), [
    'a; <b>{/* c */}</b>; e',
    { x: 'does not parse: No.', y: 'loses a comment.' },
  ]);
  t.deepEqual(pass('a  +  b', { x: [0, 1, '1'], y: [3, 4, '='] }), ['1  +  b', {}]);
});

test('inserted line breaks take the form that the file uses', (t) => {
  t.is(makeFix(sourceFile('a;\r\nb;\r\n'), edit(0, 0, 'c;\n')).text, 'c;\r\n');
  t.is(makeFix(sourceFile('a;\rb;\r'), edit(0, 0, 'c;\n')).text, 'c;\r');
});

test('of fixes that overlap or touch, one pass applies the first', (t) => {
  const fixes = [
    [2, 3],
    [0, 2],
    [1, 4],
    [4, 5],
  ].map((range) => ({ fix: { range, text: '_' } }));
  t.is(applyFixes('abcdef', fixes), '_cd_f');
});

test("a later pass keeps the file's line ends, though an earlier one removed the last of them", async (t) => {
  const rules = { 'react/jsx-tag-spacing': 'error', 'react/jsx-one-expression-per-line': 'error' };
  const { output } = await lintText('<\r\np>a<b /></p>;', { config: { rules }, fix: true });
  t.regex(output, /^<p>\r\n/);
  t.notRegex(output, /[^\r]\n/);
});

test('withholds a fix in an awaited element that a script could read as comparisons', (t) => {
  const breaksBefore = (code, piece) =>
    makeFix(sourceFile(code), edit(code.indexOf(piece), code.indexOf(piece), '\n')) !== null;
  const element = '<p><b>x</b> {y}<i>z</i></p>';
  t.false(breaksBefore(`await ${element}; // why`, '{y}'));
  t.true(breaksBefore(`await ${element}; next();`, 'next'));
  t.true(breaksBefore(`await render(${element});`, '{y}'));
  t.true(breaksBefore(`async () => await ${element};`, '{y}'));
});
