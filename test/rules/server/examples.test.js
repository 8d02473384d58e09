import test from 'ava';
import { Workspace } from '#src/engine/run/discovery/workspace.js';
import { Runner } from '#src/engine/run/runner.js';
import { lintFiles } from '#src/index.js';
import { project } from '../../support/project.js';
import { API, EXAMPLES, folderOfExample, IMPORTS, PROPS } from '../../support/server-examples.js';

const MANIFEST = { 'package.json': { dependencies: { next: '16.0.0', react: '19.2.0' } } };
const CONFIG = { rules: { [API]: 'error', [PROPS]: 'error', [IMPORTS]: 'error' } };

const filesOf = (title, files) =>
  Object.entries(files).map(([name, text]) => [`${folderOfExample(title)}/${name}`, text]);
const unmarked = (text) => text.replace(/[«»]/g, '');

const teardowns = [];
let folder, results;

test.before(async () => {
  const all = Object.values(EXAMPLES).flatMap((examples) => Object.entries(examples).flatMap((one) => filesOf(...one)));
  folder = project(
    { teardown: (step) => teardowns.push(step) },
    { ...MANIFEST, ...Object.fromEntries(all.map(([name, text]) => [name, unmarked(text)])) },
  );
  results = await lintFiles('app', { cwd: folder.root, config: CONFIG, cache: false });
});
test.after.always(() => teardowns.forEach((step) => step()));

const messagesOf = (name) => results.find(({ filePath }) => filePath === folder.path(name)).messages;

for (const [rule, examples] of Object.entries(EXAMPLES)) {
  for (const [title, files] of Object.entries(examples)) {
    test(`${rule}: ${title}`, (t) => {
      for (const [name, text] of filesOf(title, files)) {
        const lines = unmarked(text).split('\n');
        t.deepEqual(
          messagesOf(name).map((m) => [m.ruleId ?? m.message, lines[m.line - 1].slice(m.column - 1, m.endColumn - 1)]),
          [...text.matchAll(/«(.*?)»/g)].map(([, range]) => [rule, range]),
          name,
        );
      }
    });
  }
}

for (const [title, file, message, related] of [
  [
    'state two components down',
    'page.tsx',
    'Part → Counter (counter.tsx:2) calls `useState`, which works only in a client component, but here it runs on the server.',
    ['part.tsx:2 `Part` uses `Counter` here.', 'counter.tsx:2 `Counter` calls `useState` here.'],
  ],
  [
    'a handler that a component renames',
    'page.tsx',
    '`onPress` is an event handler for `<Button>` → `<Tag>` (button.tsx:3), which a server component cannot attach.',
    ['button.tsx:3 It is passed on to `<Tag>` here.'],
  ],
  [
    'a function inside of data',
    'page.tsx',
    '`columns[0].cell` is a plain function, which the server cannot send to `<List>` on the client.',
    ['columns.ts:1 The function is made here.'],
  ],
  [
    'an import two files down',
    'part.tsx',
    'This import pulls server code into the browser: ./greet → ./session (session.ts:1) imports `next/headers`.',
    ['greet.ts:1 `./session` is imported here.', 'session.ts:1 `next/headers` is imported here.'],
  ],
]) {
  test(`the finding gives the way: ${title}`, (t) => {
    const [found] = messagesOf(`${folderOfExample(title)}/${file}`);
    t.is(found.message, message);
    t.deepEqual(
      found.related.map((one) => `${one.file}:${one.line} ${one.message}`),
      related,
    );
  });
}

test('the findings are the same with every shortcut off', async (t) => {
  const { targets } = await new Workspace({ cwd: folder.root, config: CONFIG }).discover(['app']);
  const { outcomes } = await new Runner({ cwd: folder.root, shortcuts: false, cache: false, threads: 1 }).lint(targets);
  t.deepEqual(
    outcomes.map(({ messages }) => messages),
    results.map(({ messages }) => messages),
  );
});
