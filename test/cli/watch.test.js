import test from 'ava';
import fs from 'node:fs';
import { execute, project } from '../support/project.js';
import { watching } from '../support/watching.js';

const KEY = 'react/jsx-key';
const CONFIG = { 'fastreact.config.json': { rules: { [KEY]: 'error' } } };
const GOOD = 'export const a = [<i key="a" />];\n';
/** A text whose one finding is on this line. */
const bad = (line = 1) => `${'\n'.repeat(line - 1)}export const a = [<i />];\n`;

test('follows edits, and atomic saves of both kinds', async (t) => {
  const folder = project(t, { ...CONFIG, 'src/a.jsx': bad(), 'src/b.jsx': GOOD });
  const watch = watching(t, folder);
  t.deepEqual(await watch.reports([`src/a.jsx:1 ${KEY}`]), (await folder.lint()).results);
  folder.write({ 'src/b.jsx': bad(2) });
  await watch.reports([`src/a.jsx:1 ${KEY}`, `src/b.jsx:2 ${KEY}`]);
  folder.write({ 'src/a.jsx.tmp': GOOD });
  fs.renameSync(folder.path('src/a.jsx.tmp'), folder.path('src/a.jsx'));
  await watch.reports([`src/b.jsx:2 ${KEY}`]);
  fs.renameSync(folder.path('src/b.jsx'), folder.path('src/b.jsx~'));
  folder.write({ 'src/b.jsx': bad(3) });
  await watch.reports([`src/b.jsx:3 ${KEY}`]);
  folder.write({ 'src/b.jsx': GOOD });
  t.is((await watch.reports([])).length, 2);
});

test('reports the last of saves that come hard on each other, from the very start', async (t) => {
  const others = Object.fromEntries(Array.from({ length: 300 }, (_, i) => [`more/${i}/c.jsx`, GOOD]));
  const folder = project(t, { ...CONFIG, ...others, 'a.jsx': bad() });
  const watch = watching(t, folder);
  let line = 1;
  while (watch.lines.all.length < 2) {
    folder.write({ 'a.jsx': bad(++line) });
    await new Promise((resolve) => setTimeout(resolve, line % 7));
  }
  for (let round = 0; round < 20; round++) {
    folder.write({ 'a.jsx': bad(++line) });
    await new Promise((resolve) => setTimeout(resolve, round));
    folder.write({ 'a.jsx': bad(++line) });
    await watch.reports([`a.jsx:${line} ${KEY}`]);
  }
});

test('follows folders that are made, moved, replaced and removed', async (t) => {
  const folder = project(t, CONFIG);
  const watch = watching(t, folder);
  await watch.reports([]);
  folder.write({ 'x/y/z/a.jsx': bad() });
  await watch.reports([`x/y/z/a.jsx:1 ${KEY}`]);
  fs.renameSync(folder.path('x'), folder.path('[id] é'));
  await watch.reports([`[id] é/y/z/a.jsx:1 ${KEY}`]);
  for (const line of [2, 4]) {
    fs.rmSync(folder.path('[id] é'), { recursive: true });
    folder.write({ '[id] é/y/z/a.jsx': bad(line) });
    await watch.reports([`[id] é/y/z/a.jsx:${line} ${KEY}`]);
    folder.write({ '[id] é/y/z/a.jsx': bad(line + 1) });
    await watch.reports([`[id] é/y/z/a.jsx:${line + 1} ${KEY}`]);
  }
  fs.rmSync(folder.path('[id] é'), { recursive: true });
  t.deepEqual(await watch.reports([]), []);
});

test('follows a branch switch', async (t) => {
  const folder = project(t, { ...CONFIG, '.gitignore': 'node_modules', 'old/a.jsx': bad(), 'b.jsx': GOOD });
  const git = async (...args) => {
    const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid', '-c', 'commit.gpgsign=false'];
    t.is((await execute('git', [...identity, ...args], { cwd: folder.root })).code, 0);
  };
  await git('init', '-b', 'one');
  await git('add', '.');
  await git('commit', '-m', 'one');
  await git('switch', '-c', 'two');
  await git('mv', 'old', 'new');
  folder.write({ 'b.jsx': bad(2) });
  await git('commit', '-am', 'two');
  const watch = watching(t, folder);
  for (let round = 0; round < 2; round++) {
    await watch.reports([`b.jsx:2 ${KEY}`, `new/a.jsx:1 ${KEY}`]);
    await git('switch', 'one');
    await watch.reports([`old/a.jsx:1 ${KEY}`]);
    await git('switch', 'two');
  }
});

test('misses nothing in a flood of events', async (t) => {
  const folder = project(t, { ...CONFIG, 'src/a.jsx': bad() });
  const watch = watching(t, folder);
  await watch.reports([`src/a.jsx:1 ${KEY}`]);
  folder.write({ 'src/a.jsx': bad(2) });
  await watch.reports([`src/a.jsx:2 ${KEY}`]);
  // While it is stopped, the kernel's queue overflows and drops the save.
  watch.child.kill('SIGSTOP');
  for (let i = 0; i < 20_000; i++) fs.appendFileSync(folder.path(`${i % 2}.log`), '.');
  folder.write({ 'src/a.jsx': bad(3) });
  watch.child.kill('SIGCONT');
  await watch.reports([`src/a.jsx:3 ${KEY}`]);
});

test('follows ignore files, configuration above the current folder, and the baseline', async (t) => {
  const folder = project(t, { ...CONFIG, 'package.json': {}, 'app/gen/a.jsx': bad(), 'app/b.jsx': bad() });
  const watch = watching(t, folder, ['--format', 'json'], { cwd: folder.path('app') });
  await watch.reports([`app/b.jsx:1 ${KEY}`, `app/gen/a.jsx:1 ${KEY}`]);
  folder.write({ 'app/.gitignore': 'gen' });
  await watch.reports([`app/b.jsx:1 ${KEY}`]);
  folder.write({ 'fastreact.config.json': {} });
  await watch.reports([]);
  folder.write({ ...CONFIG, 'app/.gitignore': '' });
  await watch.reports([`app/b.jsx:1 ${KEY}`, `app/gen/a.jsx:1 ${KEY}`]);
  folder.write({ 'app/fastreact-suppressions.json': { version: 1, files: { 'b.jsx': { [KEY]: 1 } } } });
  await watch.reports([`app/gen/a.jsx:1 ${KEY}`]);
});

test('shows a broken file or configuration, and goes on', async (t) => {
  const folder = project(t, { 'fastreact.config.json': '{ "rules": ', 'a.jsx': bad() });
  const watch = watching(t, folder);
  await watch.errors.next((line) => /fastreact\.config\.json: Not valid JSON at line 1/.test(line));
  folder.write({ 'fastreact.config.json': { extends: './shared/base.json' } });
  await watch.errors.next((line) => line.includes('"./shared/base.json" is not a preset, file or package'));
  t.deepEqual(watch.lines.all, []);
  // The folder comes well before its file.
  fs.mkdirSync(folder.path('shared'));
  await new Promise((resolve) => setTimeout(resolve, 400));
  folder.write({ 'shared/base.json': CONFIG['fastreact.config.json'] });
  await watch.reports([`a.jsx:1 ${KEY}`]);
  folder.write({ 'a.jsx': '\nconst = ;' });
  await watch.reports(['a.jsx:2 fatal']);
  folder.write({ 'a.jsx': GOOD });
  await watch.reports([]);
});

test('follows the target of a linked file', async (t) => {
  const folder = project(t, { 'app/fastreact.config.json': CONFIG['fastreact.config.json'], 'else/a.txt': bad() });
  fs.symlinkSync(folder.path('else/a.txt'), folder.path('app/a.jsx'));
  const watch = watching(t, folder, ['--format', 'json'], { cwd: folder.path('app') });
  for (const line of [1, 2, 3]) {
    await watch.reports([`app/a.jsx:${line} ${KEY}`]);
    folder.write({ 'else/a.txt': bad(line + 1) });
  }
});

test('polls where CHOKIDAR_USEPOLLING says so', async (t) => {
  const folder = project(t, { ...CONFIG, 'src/a.jsx': bad() });
  const watch = watching(t, folder, ['--format', 'json'], { env: { CHOKIDAR_USEPOLLING: '1' } });
  for (const line of [1, 2, 3]) {
    await watch.reports([`src/a.jsx:${line} ${KEY}`]);
    folder.write({ 'src/a.jsx': bad(line + 1) });
  }
  folder.write({ 'src/more/b.jsx': bad() });
  await watch.reports([`src/a.jsx:4 ${KEY}`, `src/more/b.jsx:1 ${KEY}`]);
});

test('--fix fixes each save, and leaves what it wrote alone', async (t) => {
  // These two undo each other's fixes.
  const rules = {
    'react/jsx-tag-spacing': ['error', { beforeSelfClosing: 'never' }],
    'react/jsx-space-before-closing': ['error', 'always'],
    'react/jsx-boolean-value': 'error',
    [KEY]: 'error',
  };
  const folder = project(t, { 'fastreact.config.json': { rules }, 'a.jsx': '<a b={true} />;', 'b.jsx': '' });
  const watch = watching(t, folder, ['--format', 'json', '--fix']);
  const hasLine = (line) => (text) => JSON.parse(text)[1].messages[0]?.line === line;
  await watch.lines.next();
  const { ctimeMs, ino } = fs.statSync(folder.path('a.jsx'));
  t.regex(folder.read('a.jsx'), /^<a b ?\/>;$/);
  for (const line of [1, 2, 3]) {
    folder.write({ 'b.jsx': `${'\n'.repeat(line - 1)}[<i b={true}></i>];` });
    await watch.lines.next(hasLine(line));
    t.is(folder.read('b.jsx').trim(), '[<i b></i>];');
  }
  t.like(fs.statSync(folder.path('a.jsx')), { ctimeMs, ino });
  t.is(watch.lines.all.length, 4);
});

test('prints frames and a status, and Ctrl-C ends it with the cache saved', async (t) => {
  const folder = project(t, { ...CONFIG, 'a.jsx': bad() });
  const watch = watching(t, folder, []);
  await watch.lines.next((line) => line === `a.jsx:1:19  error  ${KEY}`);
  await watch.errors.next((line) => line === 'Watching 1 file. Ctrl-C stops.');
  folder.write({ 'a.jsx': GOOD });
  await watch.errors.next((line) => line === 'No problems. Watching 1 file. Ctrl-C stops.');
  watch.child.kill('SIGINT');
  t.is(await watch.exited, 0);
  await folder.lint(['--stats', 'stats.json']);
  t.like(JSON.parse(folder.read('stats.json')), { files: 1, cached: 1 });
});

test('--no-cache writes nothing, and the watch ends when its reader goes', async (t) => {
  const folder = project(t, { ...CONFIG, 'a.jsx': bad() });
  const watch = watching(t, folder, ['--format', 'json', '--no-cache']);
  await watch.reports([`a.jsx:1 ${KEY}`]);
  watch.child.stdout.destroy();
  // A process that another test is just starting holds a copy of the reader for a moment, so one write can still succeed.
  let saves = 0;
  const saving = setInterval(() => folder.write({ 'a.jsx': `${GOOD}// ${saves++}\n` }), 200);
  watch.exited.then(() => clearInterval(saving));
  t.is(await watch.exited, 0);
  t.deepEqual(fs.readdirSync(folder.root), ['a.jsx', 'fastreact.config.json']);
});

test('refuses a missing path, and flags that make no sense with it', async (t) => {
  const folder = project(t, CONFIG);
  const missing = await folder.run(['lint', '--watch', 'srcc']);
  t.is(missing.code, 2);
  t.regex(missing.stderr, /No file matches "srcc"/);
  t.like(await folder.run(['lint', '--watch', '--staged']), {
    code: 2,
    stderr: 'fastreact: --watch and --staged cannot be used together.\n',
  });
});
