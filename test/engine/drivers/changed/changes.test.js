import test from 'ava';
import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { project } from '../../../support/project.js';
import { repository } from '../../../support/repository.js';

const empty = (...names) => Object.fromEntries(names.map((name) => [name, '']));
const changed = async (folder, args = [], options = {}) => {
  const { files, stderr } = await folder.lint(['--changed', ...args], options);
  // Most configurations here turn no rule on.
  return stderr.replace(/^fastreact: No rule is on .*\n/, '') || files;
};

test('takes what differs from the merge base: committed, staged, unstaged and untracked', async (t) => {
  const folder = repository(t, { ...empty('same.js', 'theirs.js', 'edited.js', 'gone.js'), '.gitignore': 'out' });
  folder.git('branch', 'topic');
  folder.commit({ 'theirs.js': '1' });
  folder.git('switch', 'topic');
  t.like(await folder.run(['lint', '--changed']), { code: 0, stdout: '', stderr: '' });
  folder.git('mv', 'gone.js', 'moved.js');
  folder.commit(empty('committed.js'));
  folder.stage(empty('staged.js'));
  folder.write({ 'edited.js': '1', ...empty('new/-ü "x".js', 'out/built.js') });
  const all = ['committed.js', 'edited.js', 'moved.js', 'new/-ü "x".js', 'staged.js'];
  t.deepEqual(await changed(folder), all);
  t.deepEqual(await changed(folder, ['main']), all);
  t.deepEqual(await changed(folder, ['HEAD']), ['edited.js', 'new/-ü "x".js', 'staged.js']);
});

test('keeps to the current folder and to the paths, whatever git is set to', async (t) => {
  const folder = repository(t, empty('a/one.js', 'a/same.js', 'b/two.js'));
  folder.git('config', 'diff.relative', 'true');
  folder.git('config', 'color.ui', 'always');
  folder.write({ 'a/one.js': '1', 'a/new.js': '', 'b/two.js': '1' });
  t.deepEqual(await changed(folder, [], { cwd: folder.path('a') }), ['a/new.js', 'a/one.js']);
  t.deepEqual((await folder.lint(['b', '--changed'])).files, ['b/two.js']);
});

test('takes a link whose target has changed', async (t) => {
  const folder = repository(t, empty('real.js', 'same.js'));
  fs.symlinkSync('real.js', folder.path('link.js'));
  folder.commit();
  folder.write({ 'real.js': '1' });
  t.deepEqual(await changed(folder), ['link.js', 'real.js']);
});

test("the default branch is the remote's", async (t) => {
  const origin = repository(t, empty('a.js'));
  origin.git('switch', '--create', 'trunk');
  origin.commit(empty('b.js'));
  const clone = project(t);
  origin.git('clone', '.', clone.root);
  clone.write(empty('c.js'));
  origin.git('-C', clone.root, 'add', 'c.js');
  origin.git('-C', clone.root, 'commit', '--message', 'Add');
  t.deepEqual(await changed(clone), ['c.js']);
});

test('--fix touches only the files that are taken', async (t) => {
  const folder = repository(t, { 'old.jsx': '<i class="a" />;' });
  folder.write({ 'new.jsx': '<i class="a" />;' });
  await changed(folder, ['--fix']);
  t.deepEqual([folder.read('old.jsx'), folder.read('new.jsx')], ['<i class="a" />;', '<i className="a" />;']);
});

test('says what is wrong with the repository or the ref', async (t) => {
  t.regex(await changed(project(t, empty('a.js'))), /--changed needs a git repository/);
  t.regex(await changed(repository(t)), /has no commit yet/);
  const folder = repository(t, empty('src/a.js'));
  t.regex(await changed(folder, ['src']), /"src" is a path. Write `fastreact lint src --changed`/);
  t.regex(await changed(folder, ['mian']), /"mian" is not a branch, tag or commit/);
  t.regex(await changed(folder, [], { env: { PATH: '' } }), /git cannot be run/);
  t.like(await folder.run(['lint', '--changed=--all']), {
    code: 2,
    stderr: 'fastreact: --changed: "--all" is not a branch, tag or commit. Check the name, or fetch it.\n',
  });
  folder.git('checkout', '--orphan', 'apart');
  folder.commit(empty('b.js'));
  t.regex(await changed(folder, ['main']), /have no commit in common/);
  folder.git('branch', '--delete', '--force', 'main');
  t.regex(await changed(folder), /No default branch was found. Name one/);
});

test('says that a shallow clone lacks the merge base', async (t) => {
  const origin = repository(t, empty('a.js'));
  origin.git('switch', '--create', 'topic');
  origin.commit(empty('b.js'));
  origin.git('switch', 'main');
  for (const branches of ['--single-branch', '--no-single-branch']) {
    const clone = project(t);
    origin.git('clone', '--depth=1', '--branch=topic', branches, pathToFileURL(origin.root).href, clone.root);
    t.regex(await changed(clone), /This is a shallow clone/);
  }
});

const asks = (react, more) => ({ dependencies: { react, ...more } });
const npmLock = (version) => JSON.stringify({ packages: { 'node_modules/react': { version } } }, null, 2);
const baseline = (count) => ({ version: 1, files: { 'top.js': { 'react/jsx-key': count }, 'own/a.js': { x: 1 } } });

const MONOREPO = {
  ...empty('top.js', 'heir/a.js', 'own/a.js', 'plain/a.js', 'pinned/a.js', 'script/a.js'),
  'fastreact.config.json': {},
  'fastreact-suppressions.json': baseline(2),
  'package-lock.json': npmLock('18.2.0'),
  'node_modules/react/package.json': { version: '18.3.1' },
  'heir/fastreact.config.json': { extends: '..' },
  'own/fastreact.config.json': {},
  'own/package.json': asks('^17.0.0'),
  'plain/package.json': asks('^17.0.0'),
  'pinned/fastreact.config.json': { settings: { react: { version: '16.0' } } },
  'pinned/package.json': asks('^17.0.0'),
  'script/fastreact.config.mjs': "export { default } from './rules.mjs';",
  'script/rules.mjs': "export default { ignores: ['*.mjs'] };",
};

const SET_UPS = {
  'a configuration, and those that extend it': [
    { 'fastreact.config.json': { rules: {} } },
    ['heir/a.js', 'plain/a.js', 'top.js'],
  ],
  'a new configuration': [{ 'plain/fastreact.config.json': {} }, ['plain/a.js']],
  'a deleted configuration': [{ 'own/fastreact.config.json': null }, ['own/a.js']],
  'a deleted configuration above others': [
    { 'fastreact.config.json': null, 'heir/fastreact.config.json': {} },
    ['heir/a.js', 'plain/a.js', 'top.js'],
  ],
  'a module that a configuration imports': [
    { 'script/rules.mjs': "export default { ignores: ['*.mjs'], rules: {} };" },
    ['script/a.js'],
  ],
  "a package's React": [{ 'plain/package.json': asks('^16.0.0') }, ['plain/a.js']],
  'a React that the configuration overrules': [{ 'pinned/package.json': asks('^18.0.0') }, []],
  'another dependency': [{ 'plain/package.json': asks('^17.0.0', { other: '1' }) }, []],
  'the React in the lock file': [{ 'package-lock.json': npmLock('18.3.1') }, ['heir/a.js', 'script/a.js', 'top.js']],
  'fastreact itself in the lock file': [
    { 'package-lock.json': npmLock('9.0.0').replace('/react', '/fastreact') },
    ['heir/a.js', 'own/a.js', 'pinned/a.js', 'plain/a.js', 'script/a.js', 'top.js'],
  ],
  'a count in the baseline': [{ 'fastreact-suppressions.json': baseline(1) }, ['top.js']],
};

for (const [title, [edits, expected]] of Object.entries(SET_UPS)) {
  test(`follows a change of ${title}`, async (t) => {
    const folder = repository(t, MONOREPO);
    for (const [name, content] of Object.entries(edits)) {
      if (content === null) fs.rmSync(folder.path(name));
      else folder.write({ [name]: content });
    }
    t.deepEqual(await changed(folder, ['--quiet']), expected);
  });
}
