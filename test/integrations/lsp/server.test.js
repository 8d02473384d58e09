import fs from 'node:fs';
import test from 'ava';
import { languageClient } from '../../support/language-client.js';
import { project } from '../../support/project.js';

const KEY = 'react/jsx-key';
const RULES = {
  [KEY]: 'error',
  'react/self-closing-comp': 'warn',
  'react/jsx-boolean-value': 'warn',
  'react/no-unescaped-entities': 'error',
};
const CONFIG = { 'fastreact.config.json': { rules: RULES } };
const range = (line, character, end) => ({ start: { line, character }, end: { line, character: end } });
const codes = (diagnostics) => diagnostics.map(({ code }) => code);

test('gives diagnostics for unsaved text as it is typed, and clears them on closing', async (t) => {
  const folder = project(t, { ...CONFIG, 'a.jsx': '' });
  const client = await languageClient(t, folder);
  const document = client.open('a.jsx', '[<i />];\n<b></b>;');
  const [error, warning] = await document.diagnostics();
  t.like(error, { range: range(0, 1, 6), severity: 1, source: 'fastreact', code: KEY });
  t.like(warning, { severity: 2, code: 'react/self-closing-comp' });
  document.change('key=', range(0, 4, 4));
  t.regex((await document.diagnostics())[0].message, /^Parsing error/);
  for (const [i, typed] of [...'"a"'].entries()) document.change(typed, range(0, 8 + i, 8 + i));
  t.deepEqual(codes(await document.diagnostics()), ['react/self-closing-comp']);
  await document.close();
  await document.published.next(({ diagnostics }) => diagnostics.length === 0);
  t.is(folder.read('a.jsx'), '');
});

test('counts as the protocol does past a mark, emoji, U+2028 and CRLF', async (t) => {
  const client = await languageClient(t, project(t, CONFIG));
  const document = client.open('[id]/é.jsx', '\ufeff/*😀\u2028*/<b></b>;\r\n<i></i>;');
  t.deepEqual(
    (await document.diagnostics()).map((one) => one.range),
    [range(0, 8, 11), range(1, 0, 3)],
  );
  const [fix, , all] = await document.actions([0, 9]);
  t.is(document.after(fix), '\ufeff/*😀\u2028*/<b />;\r\n<i></i>;');
  t.is(document.after(all), '\ufeff/*😀\u2028*/<b />;\r\n<i />;');
});

test('offers the fix, the suggestions and a comment for what is under the cursor', async (t) => {
  const client = await languageClient(t, project(t, CONFIG));
  const document = client.open('a.jsx', "<b></b>;\n\n  <p>it's</p>;\n");
  const fixes = await document.actions([0, 1], ['quickfix']);
  t.like(fixes, [
    { title: 'Fix this react/self-closing-comp problem', kind: 'quickfix', isPreferred: true },
    { title: 'Disable react/self-closing-comp for this line' },
  ]);
  t.is(fixes.length, 2);
  t.deepEqual(await document.actions([1, 0]), []);
  const offered = await document.actions([2, 7]);
  t.is(document.after(offered[0]), '<b></b>;\n\n  <p>it&apos;s</p>;\n');
  const disabled = document.after(offered.at(-1));
  t.is(disabled, "<b></b>;\n\n  // fastreact-disable-next-line react/no-unescaped-entities\n  <p>it's</p>;\n");
  document.change(disabled);
  t.deepEqual(codes(await document.diagnostics()), ['react/self-closing-comp']);
});

test('fix-all makes every pass on the newest text, in an edit that names its version', async (t) => {
  const capabilities = { workspace: { workspaceEdit: { documentChanges: true } } };
  const client = await languageClient(t, project(t, CONFIG), { capabilities });
  const document = client.open('a.jsx', '');
  document.change('// a\n<b c={true}></b>;\n// b\n');
  const [all, ...others] = await document.actions([0, 0], ['source.fixAll']);
  t.deepEqual(others, []);
  t.is(all.kind, 'source.fixAll.fastreact');
  t.deepEqual(all.edit.documentChanges, [
    {
      textDocument: { uri: document.uri, version: 2 },
      edits: [{ range: { start: { line: 1, character: 0 }, end: { line: 2, character: 0 } }, newText: '<b c />;\n' }],
    },
  ]);
  t.deepEqual(await document.actions([1, 1], ['source.organizeImports']), []);
});

test('reloads the configuration unasked, and shows a broken one only where it governs', async (t) => {
  const folder = project(t, { 'package.json': {}, ...CONFIG });
  const client = await languageClient(t, folder);
  const [outer, inner] = ['a.jsx', 'new/deep/a.jsx'].map((name) => client.open(name, '[<i />];'));
  t.deepEqual(codes(await inner.diagnostics()), [KEY]);
  folder.write({ 'new/fastreact.config.mjs': 'console.log("hello"); throw new Error("no good");' });
  await inner.diagnostics(([first]) => /fastreact\.config\.mjs: Cannot be loaded: no good/.test(first.message));
  folder.write({ 'new/fastreact.config.mjs': 'export default { ignores: ["deep"] };' });
  await inner.diagnostics((all) => all.length === 0);
  t.deepEqual(
    outer.published.all.map(({ diagnostics }) => codes(diagnostics)),
    [[KEY]],
  );
  folder.write({ 'fastreact.config.json': { rules: { [KEY]: 'warn' } } });
  await outer.diagnostics(([first]) => first.severity === 2);
  folder.write({ ...CONFIG, 'fastreact-suppressions.json': { version: 1, files: { 'a.jsx': { [KEY]: 1 } } } });
  await outer.diagnostics((all) => all.length === 0);
});

test('updates the diagnostics unasked when an import starts to resolve, and when it stops', async (t) => {
  const LEAK = 'fastreact/no-leaked-conditional-rendering';
  const folder = project(t, { 'package.json': {}, 'fastreact.config.json': { rules: { [LEAK]: 'error' } } });
  const client = await languageClient(t, folder);
  const document = client.open(
    'cart.tsx',
    "import type { Props } from './types/cart';\nexport const Cart = ({ count }: Props) => <p>{count && <b />}</p>;",
    'typescriptreact',
  );
  t.deepEqual(await document.diagnostics(), []);
  folder.write({ 'types/cart.ts': 'export type Props = { count: number };' });
  t.like(await document.diagnostics(), [{ code: LEAK, range: range(1, 46, 51) }]);
  fs.rmSync(folder.path('types/cart.ts'));
  t.deepEqual(await document.diagnostics(), []);
});

test('lints untitled documents, and leaves other kinds and installed packages alone', async (t) => {
  const client = await languageClient(t, project(t, CONFIG), { args: [`--clientProcessId=${process.pid}`] });
  const others = ['a.css', 'git:/a.jsx', 'node_modules/p/a.jsx'].map((name) => client.open(name, '[<i />];'));
  const untitled = client.open('untitled:Untitled-1', '[<i />] as const;', 'typescriptreact');
  t.deepEqual(codes(await untitled.diagnostics()), [KEY]);
  t.deepEqual(
    others.flatMap(({ published }) => published.all),
    [],
  );
  t.deepEqual(await others[0].actions([0, 2]), []);
});

test('exits with 0 after a shutdown, and with 1 when its input ends without one', async (t) => {
  const folder = project(t, CONFIG);
  const [polite, abrupt] = await Promise.all([languageClient(t, folder), languageClient(t, folder)]);
  await Promise.all([polite, abrupt].map((client) => client.open('a.jsx', '').diagnostics()));
  await polite.connection.sendRequest('shutdown');
  await polite.connection.sendNotification('exit');
  t.is(await polite.exited, 0);
  abrupt.child.stdin.end();
  t.is(await abrupt.exited, 1);
});
