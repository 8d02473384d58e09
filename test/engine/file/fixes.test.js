import test from 'ava';
import { applyFixes, makeFix } from '#src/engine/file/fixes.js';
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
