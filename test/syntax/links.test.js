import test from 'ava';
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

test('tells apart many names that differ in one place', (t) => {
  const names = Array.from({ length: 25_000 }, (_, i) => `a${i}LongCommonEnding`);
  const { tree } = sourceFile(`f(${names.join()});`);
  t.true(names.every((name) => tree.spelled(name).length === 1));
});
