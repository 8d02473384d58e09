import test from 'ava';
import { Tree } from '#src/syntax/tree.js';
import { sourceFile } from '../support/source-file.js';

const spelled = (code, word) =>
  sourceFile(code)
    .tree.spelled(word)
    .map(({ type, raw }) => `${type} ${raw}`);

test('finds a word as a name, a tag, a string and a template, and no longer word', (t) => {
  t.deepEqual(spelled('(key?: T) => <key keys="key">key{`key`}{keyed}</key>;', 'key'), [
    'Identifier key?: T',
    'JSXIdentifier key',
    'Literal "key"',
    'TemplateElement `key`',
    'JSXIdentifier key',
  ]);
});

test('finds a word that is written with escapes', (t) => {
  t.deepEqual(spelled('\\u006bey; "\\x6bey"; <a b="&#107;ey" />;', 'key'), [
    'Identifier \\u006bey',
    'Literal "\\x6bey"',
    'Literal "&#107;ey"',
  ]);
});

test('links names and strings as the stock parsers do, whatever their escapes', (t) => {
  const { tree } = sourceFile(String.raw`
    key; k\u{65}y; '\key'; '\153ey'; 'k\
ey'; '\\x6bey'; "\\x6bey"; ${'`\\x6bey`'}; tag${'`\\xg`'}; '&#107;ey';
    é; \u00e9; '\xe9'; '𝐀'; '\ud835\udc00'; '\u{1d400}'; '\n'; '\12';
    <a b="&#x6b;ey" c="\x6bey" d="&#;" e="&#99999999999;" />;
    (é?: T, \u006bey /* a */ : T) => {};
    class A { m(@d('\x6bey') key: T) {} }`);
  const spellings = (one) => Array.from({ length: one.count }, (_, index) => one.spellingAt(index));
  t.deepEqual(spellings(tree), spellings(new Tree(tree.text, tree.words)));
  t.deepEqual(
    ['key', 'é', '𝐀', '\\x6bey'].map((word) => tree.spelled(word).length),
    [10, 4, 3, 3],
  );
});

test('finds the JSX texts that hold more than white space', (t) => {
  const { tree } = sourceFile('<a>\n\t<b> one </b> <c>\u00a0</c>&#32;</a>;');
  for (const one of [tree, new Tree(tree.text, tree.words)]) {
    t.deepEqual(
      one.writtenTexts().map(({ raw }) => raw),
      [' one ', '\u00a0', '&#32;'],
    );
  }
});

test('tells apart many names that differ in one place', (t) => {
  const names = Array.from({ length: 25_000 }, (_, i) => `a${i}LongCommonEnding`);
  const { tree } = sourceFile(`f(${names.join()});`);
  t.true(names.every((name) => tree.spelled(name).length === 1));
});
