import test from 'ava';
import fs from 'node:fs';
import { lintFiles } from '#src/index.js';
import { Suppressions } from '#src/engine/drivers/suppressions/suppressions.js';
import { project } from '../../../support/project.js';
import { repository } from '../../../support/repository.js';

const FILE = 'fastreact-suppressions.json';
const RULE = 'react/no-find-dom-node';
const faults = (count) => 'findDOMNode(a);\n'.repeat(count);
const baseline = (counts) => ({
  version: 1,
  files: Object.fromEntries(Object.entries(counts).map(([name, count]) => [name, { [RULE]: count }])),
});
const saved = (folder, name = FILE) => JSON.parse(folder.read(name));

test('--suppress-all writes a sorted baseline, after which only new errors fail', async (t) => {
  const folder = project(t, { 'src/b.jsx': `<i ref="a" />;\n${faults(2)}`, 'a.js': faults(1), 'clean.js': '' });
  t.like(await folder.lint(['--suppress-all']), { code: 0, stderr: '' });
  const files = { 'a.js': { [RULE]: 1 }, 'src/b.jsx': { [RULE]: 2, 'react/no-string-refs': 1 } };
  t.is(folder.read(FILE), `${JSON.stringify({ version: 1, files }, null, 2)}\n`);
  t.like(await folder.run(['lint']), { code: 0, stdout: '', stderr: '' });
  folder.write({ 'a.js': faults(2), 'clean.js': faults(1) });
  const { code, findings } = await folder.lint();
  t.deepEqual([code, findings], [1, [`a.js:1 ${RULE}`, `a.js:2 ${RULE}`, `clean.js:1 ${RULE}`]]);
});

test('warnings and files that do not parse are never suppressed', async (t) => {
  const folder = project(t, { 'a.js': faults(1), 'b.js': '(', 'fastreact.config.json': { rules: { [RULE]: 1 } } });
  const { code, findings } = await folder.lint(['--suppress-all']);
  t.deepEqual([code, findings.length, saved(folder)], [1, 2, baseline({})]);
});

test('a mended error gives a notice, and pruning lowers counts without raising any', async (t) => {
  const before = baseline({ 'less.js': 3, 'more.js': 1, 'none.js': 1, 'gone.js': 1, 'broken.js': 2 });
  const folder = project(t, { [FILE]: before, 'less.js': faults(1), 'none.js': '' });
  const { code, stderr } = await folder.lint();
  t.is(code, 0);
  t.regex(stderr, /holds 3 errors that the code no longer has. Run with --prune-suppressions/);
  folder.write({ 'more.js': faults(2), 'broken.js': '(' });
  t.like(await folder.lint(['--prune-suppressions']), { code: 1, stderr: '' });
  t.deepEqual(saved(folder), baseline({ 'broken.js': 2, 'less.js': 1, 'more.js': 1 }));
});

test('a run on a part of the files leaves the other entries', async (t) => {
  const folder = project(t, { [FILE]: baseline({ 'a/a.js': 2, 'b/b.js': 5 }), 'a/a.js': faults(1), 'b/b.js': '' });
  await folder.lint(['--prune-suppressions'], { cwd: folder.path('a') });
  t.deepEqual(saved(folder), baseline({ 'a/a.js': 1, 'b/b.js': 5 }));
  folder.write({ 'a/new.js': faults(4) });
  await folder.lint(['a/new.js', '--suppress-all']);
  t.deepEqual(saved(folder), baseline({ 'a/a.js': 1, 'a/new.js': 4, 'b/b.js': 5 }));
});

test('shards that record at the same moment keep all entries', async (t) => {
  const names = Array.from({ length: 24 }, (_, i) => `f${i}.js`);
  const folder = project(t, Object.fromEntries(names.map((name) => [name, faults(1)])));
  await Promise.all([1, 2, 3, 4].map((i) => folder.lint(['--suppress-all', '--shard', `${i}/4`])));
  t.deepEqual(saved(folder), baseline(Object.fromEntries(names.map((name) => [name, 1]))));
  t.deepEqual(fs.readdirSync(folder.root).sort(), [...names, FILE, 'node_modules'].sort());
});

test('the nearest baseline governs a file, wherever the run starts', async (t) => {
  const folder = project(t, { [`pkg/${FILE}`]: baseline({ 'src/a.js': 1 }), 'pkg/src/a.js': faults(1) });
  for (const args of [[], ['pkg/src'], ['pkg/src/a.js'], ['**/*.js']]) t.is((await folder.lint(args)).code, 0);
  t.is((await folder.lint(['--stdin', '--stdin-filename', 'pkg/src/a.js'], { input: faults(1) })).code, 0);
  folder.write({ 'b.js': faults(1), 'pkg/c.js': faults(1) });
  await folder.lint(['--suppress-all']);
  t.deepEqual(saved(folder), baseline({ 'b.js': 1 }));
  t.deepEqual(saved(folder, `pkg/${FILE}`), baseline({ 'c.js': 1, 'src/a.js': 1 }));
});

test('--suppress-all refuses files that a baseline in the current folder could not govern', async (t) => {
  const folder = project(t, { 'a/a.js': '', 'b/b.js': faults(1) });
  const { code, stderr } = await folder.lint(['../b', '--suppress-all'], { cwd: folder.path('a') });
  t.is(code, 2);
  t.regex(stderr, /b\.js is outside the current folder/);
});

test('lintFiles honours the baseline', async (t) => {
  const folder = project(t, { [FILE]: baseline({ 'a.js': 1 }), 'a.js': faults(1), 'b.js': faults(1) });
  t.like(await lintFiles('.', { cwd: folder.root }), [{ errorCount: 0 }, { errorCount: 1 }]);
});

test('filtering leaves the given messages as they are', (t) => {
  const folder = project(t, { [FILE]: baseline({ 'a.js': 1 }) });
  const messages = Object.freeze([2, 1].map((severity) => ({ ruleId: RULE, severity })));
  t.deepEqual(new Suppressions().filter(folder.path('a.js'), messages), [messages[1]]);
});

const UNUSABLE = {
  'a newer version': ['{ "version": 2, "entries": [] }', /has format version 2.*Update fastreact/],
  'a truncated file': ['{ "version": 1, "fil', /is broken: .*JSON/],
  'a merge conflict': ['{\n<<<<<<< HEAD\n', /is broken: it holds a merge conflict/],
  'a wrong count': [JSON.stringify(baseline({ 'a.js': 'x' })), /is broken: baseline\.files\["a\.js"\].*an integer/],
};

for (const [title, [text, error]] of Object.entries(UNUSABLE)) {
  test(`${title} gets an error, and is not overwritten`, async (t) => {
    const folder = project(t, { [FILE]: text, 'a.js': faults(1) });
    for (const args of [[], ['--suppress-all'], ['--prune-suppressions']]) {
      const { code, stderr } = await folder.lint(args);
      t.deepEqual([code, folder.read(FILE)], [2, text]);
      t.regex(stderr, error);
    }
  });
}

test('pruning keeps the entries of files that git has and the work tree lacks', async (t) => {
  const kept = { 'a.js': 1, 'module/a.js': 1, 'sparse/a.js': 1, 'unstaged.js': 1 };
  const folder = repository(t, { 'a.js': faults(1), 'sparse/a.js': '', 'unstaged.js': '', 'deleted.js': '' });
  folder.git('sparse-checkout', 'set', 'other');
  folder.git('update-index', '--add', '--cacheinfo', `160000,${folder.git('rev-parse', 'HEAD').trim()},module`);
  folder.git('rm', 'deleted.js');
  fs.rmSync(folder.path('unstaged.js'));
  folder.write({ [FILE]: baseline({ ...kept, 'deleted.js': 1, 'sparse/gone.js': 1 }) });
  t.like(await folder.lint(['--prune-suppressions']), { code: 0, stderr: '' });
  t.deepEqual(saved(folder), baseline(kept));
});

test('pruning keeps the entries of missing files, and says so, where git cannot be asked', async (t) => {
  const folder = repository(t, { [FILE]: baseline({ 'gone.js': 1 }), 'a.js': '' });
  const { code, stderr } = await folder.lint(['--prune-suppressions'], { env: { PATH: '' } });
  t.deepEqual([code, saved(folder)], [0, baseline({ 'gone.js': 1 })]);
  t.regex(stderr, /keeps the entries of missing files.*git cannot be run/);
});
