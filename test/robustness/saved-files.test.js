import test from 'ava';
import { PARSER_NAMES } from '#src/syntax/parser.js';
import { CLOSED, CLOSING, OPEN } from '../support/hardship.js';
import { project } from '../support/project.js';

const RULES = ['jsx-first-prop-new-line', 'jsx-indent', 'jsx-newline', 'jsx-sort-props', 'self-closing-comp'];
const CONFIG = { rules: Object.fromEntries(RULES.map((rule) => [`react/${rule}`, 'error'])) };

const BEFORE = `// Größe
const a = ['café', <b></b>];
x = <p title="à" id="é"
>
    <i />
    <i />
  text
</p>;
`;
const AFTER = `// Größe
const a = ['café', <b />];
x = <p
id="é" title="à"
>
    <i />

    <i />
    text
</p>;
`;

const marked = (text) => `\ufeff${text}`;
const latin1 = (text) => Buffer.from(text, 'latin1');

/** How each file is saved, before and after the fix. */
const FORMS = {
  'mark.jsx': marked,
  'utf-16le.jsx': (text) => Buffer.from(marked(text), 'utf16le'),
  'utf-16be.tsx': (text) => Buffer.from(marked(text), 'utf16le').swap16(),
  'latin-1.jsx': latin1,
  'windows-1252.jsx': (text) => latin1(text.replace('Größe', '\x93\x80\x81\x94').replace('café', 'caf\x9c')),
  'stray-byte.jsx': (text) => Buffer.concat([latin1('//\xe9'), Buffer.from(text.slice(2))]),
  'crlf.jsx': (text) => text.replaceAll('\n', '\r\n'),
  'cr.jsx': (text) => text.replaceAll('\n', '\r'),
  'mixed.jsx': (text) => text.replaceAll('\n', '\r\n').replace('Größe\r', 'Größe').replace('];\r\n', '];\r'),
  'notepad.jsx': (text) => Buffer.from(marked(text.trimEnd().replaceAll('\n', '\r\n')), 'utf16le'),
  'shebang.jsx': (text) => text.replace('// Größe', '#!/usr/bin/env node'),
  'no-final-newline.jsx': (text) => text.trimEnd(),
  'UPPER.JSX': String,
  'UPPER.TSX': (text) => text.replace('// Größe', 'let b: number;'),
  'flow.js': (text) => latin1(text.replace('// Größe', 'type A = ?B; // Größe').replaceAll('\n', '\r\n')),
};

const saved = (text) => Object.fromEntries(Object.entries(FORMS).map(([name, save]) => [name, save(text)]));
const findingsOf = ({ messages }) => messages.map(({ fix, ...finding }) => ({ ...finding, fixable: !!fix }));

for (const parser of PARSER_NAMES) {
  test(`${parser}: every way to save a file gives the same findings, and a fix keeps it`, async (t) => {
    const folder = project(t, { 'fastreact.config.json': CONFIG, 'clean.jsx': BEFORE, ...saved(BEFORE) });
    const { results, files } = await folder.lint(['--parser', parser]);
    const clean = findingsOf(results[files.indexOf('clean.jsx')]);
    t.is(new Set(clean.map(({ ruleId }) => ruleId)).size, RULES.length);
    for (const name of Object.keys(FORMS)) t.deepEqual(findingsOf(results[files.indexOf(name)]), clean, name);
    t.like(await folder.lint(['--parser', parser, '--fix']), { code: 0, stderr: '' });
    for (const [name, content] of Object.entries(saved(AFTER)))
      t.is(folder.read(name, 'latin1'), Buffer.from(content).toString('latin1'), name);
  });

  test(`${parser}: a file without code is clean`, async (t) => {
    const files = { 'a.js': '', 'b.ts': '\ufeff', 'c.tsx': Buffer.from([0xff, 0xfe]), 'd.js': '#!', 'e.ts': '\r' };
    t.like(await project(t, files).lint(['--parser', parser]), { code: 0, files: Object.keys(files) });
  });
}

test('text that a fix moves keeps its own line ends', async (t) => {
  const folder = project(t, { 'a.jsx': '// a\r\n// b\r\n<a z={[\n1,\r\n]} b />;\r\n' });
  await folder.lint(['--fix', '--rule', 'react/jsx-sort-props: error']);
  t.is(folder.read('a.jsx'), '// a\r\n// b\r\n<a b z={[\n1,\r\n]} />;\r\n');
});

test('standard input is decoded as a file is', async (t) => {
  const input = Buffer.from(marked(`'é';${OPEN}`), 'utf16le');
  const { results } = await project(t, CLOSING).lint(['--stdin'], { input });
  t.like(results[0].messages, [{ line: 1, column: 5 }]);
});

test('a configuration may be in UTF-16, with comments and trailing commas', async (t) => {
  const config = marked('{\r\n  // é\r\n  "rules": { "react/self-closing-comp": "error", },\r\n}');
  const folder = project(t, { 'fastreact.config.json': Buffer.from(config, 'utf16le'), 'a.jsx': OPEN });
  t.deepEqual((await folder.lint()).findings, ['a.jsx:1 react/self-closing-comp']);
});

test('a path may hold spaces, other letters and glob characters', async (t) => {
  const names = ['app/[id]/(shop)/page.tsx', 'my files/größe 漢.jsx', '{a,b}/!c/+(d)/#%20.jsx'];
  const folder = project(t, { ...CLOSING, 'app/i/shop/page.tsx': OPEN });
  folder.write(Object.fromEntries(names.map((name) => [name, OPEN])));
  t.deepEqual((await folder.lint(['app/[id]/**/*.tsx', 'my files', '{a,b}'])).files, names);
  t.like(await folder.lint([...names, '--fix']), { code: 0, files: names });
  t.deepEqual(
    [...names, 'app/i/shop/page.tsx'].map((name) => folder.read(name)),
    [CLOSED, CLOSED, CLOSED, OPEN],
  );
});
