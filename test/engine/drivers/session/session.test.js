import test from 'ava';
import fs from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { Session } from '#src/engine/drivers/session/session.js';
import { Watch } from '#src/engine/drivers/session/watch.js';
import { lintFiles } from '#src/index.js';
import { Events } from '../../../support/events.js';
import { project, ROOT } from '../../../support/project.js';
import {
  aliases,
  CALL,
  item,
  LEAK,
  randomChanges,
  randomSummaryChanges,
  SUMMARY_FILES,
  TYPED_FILES,
  TYPED_LINKS,
  view,
} from '../../../support/typed-project.js';
import { findingsIn } from '../../../support/watching.js';

/** The content of each file and the existence of each folder. */
function snapshot(root) {
  const entries = fs.readdirSync(root, { recursive: true, withFileTypes: true });
  return new Map(
    entries.map((entry) => {
      const file = path.join(entry.parentPath, entry.name);
      return [file, entry.isFile() ? fs.readFileSync(file, 'utf8') : null];
    }),
  );
}

/** A session that is told what a watcher would tell it: the changes in the folders that it asks for, and no others. */
async function started(folder, options) {
  const updates = [];
  const session = new Session({ cwd: folder.root, paths: ['.'], cache: false, ...options }, (one) => updates.push(one));
  let before = snapshot(folder.root);
  await session.update();
  /** Gives how many files were linted. */
  async function catchUp() {
    const [after, { linted }] = [snapshot(folder.root), session];
    for (const file of new Set([...before.keys(), ...after.keys()])) {
      if (before.get(file) !== after.get(file) && session.folders.has(path.dirname(file))) session.touch(file);
    }
    before = after;
    await session.update();
    return session.linted - linted;
  }
  const write = (files) => (folder.write(files), catchUp());
  return { session, updates, catchUp, write, findings: () => findingsIn(session.results, folder.root) };
}

function typedProject(t) {
  const folder = project(t, TYPED_FILES);
  folder.link(TYPED_LINKS);
  return folder;
}

/** The changes of `randomChanges`, and among them some to ignore files, the baseline and whole folders. */
function changesTo(folder, seed) {
  const change = randomChanges(folder, seed);
  const exists = (name) => fs.existsSync(folder.path(name));
  const others = [
    () => folder.write({ 'app/.gitignore': 'a/\nAlias.tsx' }),
    () => folder.write({ 'fastreact-suppressions.json': { version: 1, files: { 'app/Kit.tsx': { [LEAK]: 1 } } } }),
    () => exists('app/b') && fs.renameSync(folder.path('app/b'), folder.path(`app/old-${step}`)),
    () => folder.write({ 'app/.gitignore': 'b/' }),
    () => fs.rmSync(folder.path('app/a'), { recursive: true, force: true }),
    () => fs.rmSync(folder.path('fastreact-suppressions.json'), { force: true }),
    () => fs.rmSync(folder.path('app/.gitignore'), { force: true }),
  ];
  let step = seed;
  return () => (++step % 6 === 0 ? (others[(step / 6) % others.length](), `other ${step / 6}`) : change());
}

const fresh = (folder, paths) => lintFiles(paths, { cwd: folder.root, cache: false });

for (const [seed, paths] of ['.', 'app', 'app/*.tsx'].entries()) {
  test(`after any changes, the results of ${paths} equal a fresh run's (seed ${seed})`, async (t) => {
    const folder = typedProject(t);
    const { session, catchUp } = await started(folder, { paths: [paths] });
    const change = changesTo(folder, seed);
    const history = [];
    for (let step = 0; step < 60; step++) {
      do history.push(change());
      while (history.length % 5 === 0);
      await catchUp();
      t.deepEqual(session.results, await fresh(folder, paths), history.join('\n'));
    }
  });
}

for (const [seed, paths] of ['.', 'app/*.tsx'].entries()) {
  test(`after any changes to summaries, the results of ${paths} equal a fresh run's`, async (t) => {
    const folder = project(t, { 'package.json': {}, ...SUMMARY_FILES });
    const { session, catchUp, findings } = await started(folder, { paths: [paths] });
    const change = randomSummaryChanges(folder, seed + 4);
    const [history, states] = [[], new Set()];
    for (let step = 0; step < 50; step++) {
      history.push(change());
      await catchUp();
      t.deepEqual(session.results, await fresh(folder, paths), history.join('\n'));
      states.add(
        findings()
          .filter((one) => one.endsWith(CALL))
          .join(),
      );
    }
    t.true(states.size > 5, 'The changes had effects.');
  });
}

test('with a real watcher, the results come to equal a fresh run after each burst of changes', async (t) => {
  const folder = typedProject(t);
  const updates = new Events();
  const session = new Session({ cwd: folder.root, paths: ['app'], cache: false }, updates.push);
  const watch = new Watch(session, t.fail);
  t.teardown(() => watch.close());
  watch.update();
  const change = changesTo(folder, 7);
  for (let burst = 0; burst < 40; burst++) {
    for (let i = 0; i <= burst % 4; i++) await new Promise((resolve) => setTimeout(resolve, i * 2, change()));
    const expected = await fresh(folder, 'app');
    while (!isDeepStrictEqual(session.results, expected)) await updates.next();
    t.pass();
  }
});

test('lints only what has changed and what depends on it, and tells only of that', async (t) => {
  const folder = typedProject(t);
  const { write, updates, findings } = await started(folder);
  t.is(await write({ 'app/Plain.tsx': 'export {};' }), 1);
  t.is(await write({ 'app/a/two.ts': item('number') }), 2);
  t.deepEqual(updates.at(-1), { changed: ['app/a/two.ts', 'app/Direct.tsx'].map(folder.path), problem: null });
  t.false(findings().includes(`app/Missing.tsx:2 ${LEAK}`));
  t.is(await write({ 'app/three.ts': item('number') }), 2);
  t.true(findings().includes(`app/Missing.tsx:2 ${LEAK}`));
  const told = updates.length;
  t.is(await write({ 'app/notes.md': '', 'app/.gitignore': '*.md', 'app/a/data.json': {} }), 0);
  t.is(updates.length, told);
});

test('sees generated code turn up in ignored folders, and a tsconfig.json that is extended from one', async (t) => {
  const folder = project(t, {
    'package.json': {},
    '.gitignore': 'gen\nout\nshared',
    'gen/deep/.keep': '',
    'out/b/.keep': '',
    'shared/base.json': aliases({ '@/*': ['../out/*'] }),
    'tsconfig.json': { extends: './shared/base' },
    'A.tsx': view('./gen/deep/a'),
    'B.tsx': view('@/b'),
  });
  const { write, findings } = await started(folder);
  await write({ 'gen/deep/a.ts': item('number') });
  t.deepEqual(findings(), [`A.tsx:2 ${LEAK}`]);
  await write({ 'out/b/index.ts': item('number') });
  t.deepEqual(findings(), [`A.tsx:2 ${LEAK}`, `B.tsx:2 ${LEAK}`]);
  await write({ 'shared/base.json': {} });
  t.deepEqual(findings(), [`A.tsx:2 ${LEAK}`]);
});

/** By the place where a module turns up: its specifier, the files that lead there, and the module's path. */
const AWAITED = {
  'a workspace package that is built': ['kit', { 'kit/package.json': { types: 'dist/k.d.ts' } }, 'kit/dist/k.d.ts'],
  'a sibling package': ['kit/new', { 'kit/package.json': { exports: { './*': './src/*.ts' } } }, 'kit/src/new.ts'],
  'a link that led nowhere': ['kit', {}, 'kit/index.ts'],
  'the imports of a package.json': [
    '#gen/a',
    { 'app/package.json': { imports: { '#gen/*': './gen/*.ts' } } },
    'app/gen/a.ts',
  ],
  'an inherited baseUrl': [
    'a',
    {
      'base.json': { compilerOptions: { baseUrl: 'gen' } },
      'app/tsconfig.json': { extends: '../base', ...aliases({ a: ['deep/a'] }) },
    },
    'gen/deep/a.ts',
  ],
};

for (const [title, [specifier, files, module]] of Object.entries(AWAITED)) {
  test(`sees an import start to resolve in ${title}`, async (t) => {
    const folder = project(t, { 'package.json': {}, '.gitignore': 'gen', 'app/A.tsx': view(specifier), ...files });
    folder.link({ 'node_modules/kit': 'kit' });
    const { write, catchUp, findings } = await started(folder, { paths: ['app'] });
    fs.mkdirSync(path.dirname(folder.path(module)), { recursive: true });
    await catchUp();
    t.deepEqual(findings(), []);
    await write({ [module]: item('number') });
    t.deepEqual(findings(), [`app/A.tsx:2 ${LEAK}`]);
  });
}

test('sees a package being installed', async (t) => {
  const folder = project(t, { 'package.json': {}, 'node_modules/.package-lock.json': {}, 'A.tsx': view('kit') });
  const { write, findings } = await started(folder);
  await write({ 'node_modules/kit/package.json': { name: 'kit' } });
  t.deepEqual(findings(), []);
  await write({ 'node_modules/kit/index.d.ts': item('number'), 'node_modules/.package-lock.json': { kit: 1 } });
  t.deepEqual(findings(), [`A.tsx:2 ${LEAK}`]);
});

test("an editor's text follows what it imports", async (t) => {
  const folder = typedProject(t);
  const { session, write, catchUp, findings } = await started(folder, { paths: [] });
  session.setText(folder.path('app/Unsaved.tsx'), view('./a/two'));
  await catchUp();
  t.deepEqual(findings(), []);
  await write({ 'app/a/two.ts': item('number') });
  t.deepEqual(findings(), [`app/Unsaved.tsx:2 ${LEAK}`]);
  session.setText(folder.path('app/Unsaved.tsx'), null);
  await catchUp();
  t.deepEqual(session.results, []);
});

test('a result that rests on the compiler follows any file', async (t) => {
  const folder = project(t, {
    'tsconfig.json': { compilerOptions: { strict: true, jsx: 'preserve', lib: ['es5'], types: [] } },
    'globals.d.ts': 'declare const count: boolean;',
    'A.tsx': 'export const A = () => <p>{count && <b />}</p>;',
  });
  fs.mkdirSync(folder.path('node_modules'));
  fs.symlinkSync(path.join(ROOT, 'node_modules/typescript'), folder.path('node_modules/typescript'), 'junction');
  const { write, findings } = await started(folder, { typeAware: true });
  t.deepEqual(findings(), []);
  await write({ 'globals.d.ts': 'declare const count: number;' });
  t.deepEqual(findings(), [`A.tsx:1 ${LEAK}`]);
});
