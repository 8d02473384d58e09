import test from 'ava';
import { FRAGMENT_TAG, rendersAlike, renderText } from '#src/analysis/layout/rendered-text.js';

const string = (value) => ({ value, code: '' });

test('lines are trimmed where they meet a break, and joined by one space', (t) => {
  t.is(renderText(' a  b \r\n\n\t c&amp; '), ' a  b c& ');
  t.is(renderText(' \n '), '');
  t.is(renderText('  '), '  ');
});

test('neighbouring text is trimmed as one, but not across a string or a fragment', (t) => {
  t.true(rendersAlike(['a\n', 'b'], ['a b']));
  t.true(rendersAlike(['a\n', string('b')], ['ab']));
  t.true(rendersAlike(['a\n', FRAGMENT_TAG, 'b'], ['ab']));
  t.false(rendersAlike(['&', string('amp;')], ['&', 'amp;']));
});

for (const [what, before, after] of [
  ['Babel turns a tab into a space', ['a\tb'], [string('a\tb')]],
  ['Babel trims a space that is an entity', ['a&#32;'], ['a&#32;\n']],
  ['TypeScript trims a no-break space', ['a\u00a0'], ['a\u00a0\n']],
  ['Babel keeps a no-break space', ['a\u00a0\n'], ['a']],
  ['esbuild trims up to a zero-width space', ['\u00a0\u200b\n'], ['\n\u00a0\u200b\n']],
  ['SWC breaks the line at U+2028 and keeps a form feed', [string('a'), '\u2028\f'], ['a\u2028\f']],
  ['SWC breaks the line at an entity, but keeps a tab that is one', ['a&#10;&#9;\n'], [string('a'), '&#10;&#9;\n']],
]) {
  test(`text differs where one compiler says so: ${what}`, (t) => t.false(rendersAlike(before, after)));
}
