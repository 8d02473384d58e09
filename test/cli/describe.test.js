import test from 'ava';
import { rules } from '#src/rules/index.generated.js';
import { project } from '../support/project.js';

test('`init` writes a configuration that lints, with the path of the schema', async (t) => {
  const folder = project(t, { 'node_modules/fastreact/dist/schema.json': {}, 'app/a.jsx': 'rows.map(() => <a />);' });
  const { code, stdout } = await folder.run(['init'], { cwd: folder.path('app') });
  t.is(code, 0);
  t.regex(stdout, /fastreact lint/);
  t.notRegex(stdout, /migrate/);
  t.deepEqual(JSON.parse(folder.read('app/fastreact.config.json')), {
    $schema: '../node_modules/fastreact/dist/schema.json',
    extends: ['recommended'],
    rules: {},
  });
  t.deepEqual((await folder.lint()).findings, ['app/a.jsx:1 react/jsx-key']);
});

test('`init` leaves a configuration of any form alone, and points from ESLint to `migrate`', async (t) => {
  const configured = await project(t, { 'fastreact.config.ts': '' }).run(['init']);
  t.like(configured, { code: 2, stderr: 'fastreact: fastreact.config.ts exists already, and is left as it is.\n' });
  const { stdout } = await project(t, { 'package.json': { eslintConfig: {} } }).run(['init']);
  t.regex(stdout, /ESLint is configured in package\.json.*\n {2}fastreact migrate --write --force/);
  t.regex(stdout, /To keep the preset.s rules too, put "recommended" first in "extends"/);
});

test('`rules` lists every rule, as a table and as JSON', async (t) => {
  const { run } = project(t);
  const names = rules.map(({ name }) => name).sort();
  const { stdout } = await run(['rules']);
  t.deepEqual(stdout.match(/^\S+\/\S+/gm), names);
  t.regex(stdout, /^react\/self-closing-comp +··F·· {2}\w/m);
  const listed = JSON.parse((await run(['rules', '--format', 'json'])).stdout);
  t.deepEqual(
    listed.map(({ name }) => name),
    names,
  );
  t.like(listed[names.indexOf('react/jsx-key')], {
    presets: ['recommended', 'vite', 'next', 'expo', 'react/recommended', 'react/all'],
    options: [{ type: 'object' }],
  });
  t.like(await run(['rules', '-f', 'jsno']), { code: 2, stdout: '' });
});

test('`explain` shows a rule by its name, its alias, or its name without the prefix', async (t) => {
  const { run } = project(t);
  t.regex((await run(['explain', 'exhaustive-deps'])).stdout, /^# react-hooks\/exhaustive-deps\n[^]*## Options/);
  const { stdout } = await run(['explain', 'react/jsx-no-leaked-zero', '--format', 'json']);
  t.like(JSON.parse(stdout), { name: 'react/jsx-no-leaked-render', fixable: true });
  t.like(await run(['explain', 'react/jsx-kye']), {
    code: 2,
    stderr: 'fastreact: There is no rule or file "react/jsx-kye". Did you mean "react/jsx-key"?\n',
  });
});

test('`explain` lists the candidates of a file, under its settings', async (t) => {
  const { run, path } = project(t, {
    'fastreact.config.json': { settings: { componentWrapperFunctions: ['observer'] }, ignores: ['a.tsx'] },
    'a.tsx': `const Cart = observer((props: { items: string[]; note?: string }) =>
  <ul>{props.items.map((item) => <li />)}</ul>);`,
  });
  t.is(
    (await run(['explain', 'a.tsx'])).stdout,
    `a.tsx:1:23  Cart  component (function)
  evidence:       capitalised name; returns an element; wrapped in observer
  declared props: items, note?
  used props:     items

a.tsx:2:24  Cart[props.items.map()]  not a component (function)
  reason:         it is passed to a function that is not a known component wrapper, such as memo
  evidence:       returns an element
  inside:         Cart
`,
  );
  const json = JSON.parse((await run(['explain', 'a.tsx', '--format', 'json'])).stdout);
  t.like(json, { filePath: path('a.tsx'), candidates: [{ name: 'Cart', wrappers: ['observer'] }, { name: null }] });
});

test('`explain` says why it cannot explain a file', async (t) => {
  const { run } = project(t, { 'broken.js': '\nconst = 1;', 'notes.md': '', 'plain.js': '' });
  const broken = await run(['explain', 'broken.js']);
  t.is(broken.code, 1);
  t.regex(broken.stderr, /^broken\.js:2:7 {2}Parsing error/);
  t.like(await run(['explain', 'notes.md']), {
    code: 2,
    stderr: 'fastreact: notes.md is not a JavaScript or TypeScript file.\n',
  });
  t.like(await run(['explain', 'gone.js']), { code: 2, stderr: 'fastreact: There is no rule or file "gone.js".\n' });
  t.like(await run(['explain', 'plain.js']), {
    code: 0,
    stdout: 'plain.js has no component, and nothing that looks like one.\n',
  });
});

test("`help` with a command shows that command's flags", async (t) => {
  t.regex((await project(t).run(['help', 'merge'])).stdout, /^Usage: fastreact merge/);
});
