import test from 'ava';
import fs from 'node:fs';
import { CLI, project } from '../../../support/project.js';
import { repository } from '../../../support/repository.js';

const RULE = 'react/no-unknown-property';
const WRONG = '<label for="a" />;\n';
const RIGHT = '<label htmlFor="a" />;\n';
const GAP = '// 1\n// 2\n// 3\n';

const both = (folder, name) => ({ staged: folder.git('show', `:0:${name}`), saved: folder.read(name) });

test('judges the staged content of the staged files, and shows it', async (t) => {
  const folder = repository(t, { 'old.jsx': WRONG, 'deleted.jsx': WRONG, 'renamed.jsx': WRONG + GAP });
  folder.stage({ 'mended.jsx': WRONG, 'spoilt.jsx': RIGHT, 'unsaved.jsx': WRONG, '-ü "x".jsx': WRONG, 'a.md': '' });
  folder.git('rm', 'deleted.jsx');
  folder.git('mv', 'renamed.jsx', 'moved.jsx');
  folder.write({ 'mended.jsx': RIGHT, 'spoilt.jsx': WRONG, 'untracked.jsx': WRONG });
  fs.rmSync(folder.path('unsaved.jsx'));
  const { code, files, findings } = await folder.lint(['--staged']);
  const faulty = ['-ü "x".jsx', 'mended.jsx', 'moved.jsx', 'unsaved.jsx'];
  t.deepEqual([code, findings], [1, faulty.map((name) => `${name}:1 ${RULE}`)]);
  t.deepEqual(files, [...faulty, 'spoilt.jsx'].sort());
  t.regex((await folder.run(['lint', '--staged', 'mended.jsx'])).stdout, /1 │ <label for="a" \/>/);
});

test('works before the first commit, from a subfolder, and within the configuration', async (t) => {
  const folder = repository(t);
  t.like(await folder.run(['lint', '--staged']), { code: 0, stdout: '', stderr: '' });
  folder.stage({ 'a/a.jsx': WRONG, 'a/b.jsx': WRONG, 'c.jsx': WRONG, 'fastreact.config.json': { ignores: ['a/b.*'] } });
  t.deepEqual((await folder.lint(['--staged'], { cwd: folder.path('a') })).files, ['a/a.jsx']);
});

test('needs a repository', async (t) => {
  const { code, stderr } = await project(t, { 'a.js': '' }).run(['lint', '--staged']);
  t.is(code, 2);
  t.regex(stderr, /--staged needs a git repository/);
});

test('--fix puts the fixes in the index and the work tree, and leaves unstaged work unstaged', async (t) => {
  const folder = repository(t, {});
  folder.stage({ 'whole.jsx': `\ufeff${WRONG}`, 'part.jsx': WRONG + GAP, 'unsaved.jsx': WRONG });
  fs.chmodSync(folder.path('whole.jsx'), 0o755);
  folder.git('add', 'whole.jsx');
  folder.write({ 'part.jsx': WRONG + GAP + WRONG, 'untracked.jsx': WRONG });
  fs.rmSync(folder.path('unsaved.jsx'));
  t.like(await folder.lint(['--staged', '--fix']), { code: 0, stderr: '' });
  t.deepEqual(both(folder, 'whole.jsx'), { staged: `\ufeff${RIGHT}`, saved: `\ufeff${RIGHT}` });
  t.deepEqual(both(folder, 'part.jsx'), { staged: RIGHT + GAP, saved: RIGHT + GAP + WRONG });
  t.is(folder.git('show', ':unsaved.jsx'), RIGHT);
  t.is(folder.git('status', '--porcelain'), 'AM part.jsx\nAD unsaved.jsx\nA  whole.jsx\n?? untracked.jsx\n');
  t.is(folder.read('untracked.jsx'), WRONG);
});

test('--fix leaves a file alone and fails where a fix meets unstaged work, also that of a warning', async (t) => {
  const folder = repository(t, {});
  folder.stage({ 'a.jsx': WRONG });
  folder.write({ 'a.jsx': '<label for="b" />;\n' });
  const { code, results } = await folder.lint(['--staged', '--fix', '--rule', `${RULE}: warn`]);
  t.deepEqual([code, results[0].output], [1, undefined]);
  t.like(results[0].messages, [
    { fatal: true, message: 'The fixes were not written: they touch lines with unstaged changes.' },
    { ruleId: RULE, severity: 1 },
  ]);
  t.deepEqual(both(folder, 'a.jsx'), { staged: WRONG, saved: '<label for="b" />;\n' });
});

test('--fix leaves a file alone that would lose a byte', async (t) => {
  const bytes = Buffer.concat([Buffer.from(`\ufeff${WRONG}// `, 'utf16le'), Buffer.of(65)]);
  const folder = repository(t, {});
  fs.writeFileSync(folder.path('a.jsx'), bytes);
  folder.git('add', 'a.jsx');
  const { code, results } = await folder.lint(['--staged', '--fix']);
  t.deepEqual(
    [code, results[0].messages[0].message],
    [1, 'The fixes were not written: it ends in half a UTF-16 unit.'],
  );
  t.deepEqual(fs.readFileSync(folder.path('a.jsx')), bytes);
});

test('--fix stages no edit that git has been told to overlook', async (t) => {
  const folder = repository(t, {});
  folder.stage({ 'a.jsx': WRONG + GAP });
  folder.git('update-index', '--assume-unchanged', 'a.jsx');
  folder.write({ 'a.jsx': `${WRONG + GAP}// mine\n` });
  await folder.lint(['--staged', '--fix']);
  t.deepEqual(both(folder, 'a.jsx'), { staged: RIGHT + GAP, saved: `${RIGHT + GAP}// mine\n` });
});

test('--fix keeps the line endings of the index and of the work tree', async (t) => {
  const crlf = (text) => text.replaceAll('\n', '\r\n');
  const folder = repository(t, { '.gitattributes': '*.jsx text eol=crlf\n' });
  folder.stage({ 'a.jsx': crlf(WRONG + GAP) });
  folder.write({ 'a.jsx': crlf(WRONG + GAP + GAP) });
  await folder.lint(['--staged', '--fix']);
  t.deepEqual(both(folder, 'a.jsx'), { staged: RIGHT + GAP, saved: crlf(RIGHT + GAP + GAP) });
});

test('--fix-dry-run changes nothing, and --fix tells of an index that is locked', async (t) => {
  const folder = repository(t, {});
  folder.stage({ 'a.jsx': WRONG });
  t.is((await folder.lint(['--staged', '--fix-dry-run'])).results[0].output, RIGHT);
  t.deepEqual(both(folder, 'a.jsx'), { staged: WRONG, saved: WRONG });
  folder.write({ '.git/index.lock': '' });
  const { code, stderr } = await folder.lint(['--staged', '--fix']);
  t.deepEqual([code, both(folder, 'a.jsx')], [2, { staged: WRONG, saved: RIGHT }]);
  t.regex(stderr, /The fixes are saved, but not staged: .*index\.lock/);
});

test('a pre-commit hook commits the fixes and stops errors, in a linked work tree too', (t) => {
  const folder = repository(t, { 'app/a.jsx': '' });
  const command = [process.execPath, CLI].map((word) => JSON.stringify(word)).join(' ');
  folder.write({ '.git/hooks/pre-commit': `#!/bin/sh\ncd app && ${command} lint --staged --fix\n` });
  fs.chmodSync(folder.path('.git/hooks/pre-commit'), 0o755);
  folder.git('worktree', 'add', 'linked');
  for (const top of ['.', 'linked']) {
    const git = (...args) => folder.git('-C', top, ...args);
    folder.write({ [`${top}/app/a.jsx`]: WRONG });
    git('commit', '--all', '--message', 'Fixable');
    t.deepEqual([git('show', 'HEAD:app/a.jsx'), git('status', '--porcelain', 'app')], [RIGHT, '']);
    folder.write({ [`${top}/app/a.jsx`]: 'findDOMNode(a);' });
    git('add', 'app');
    t.throws(() => git('commit', '--message', 'Faulty'), { message: /no-find-dom-node/ });
  }
});

const withEnds = (text, ...ends) =>
  text
    .split('\n')
    .slice(0, -1)
    .map((line, i) => line + ends[i % ends.length])
    .join('');

/** git's setting, and the line ends of the committed and of the saved file. */
const LINE_ENDS = [
  ['true', ['\r\n'], ['\r\n']],
  ['true', ['\n'], ['\n']],
  ['input', ['\n'], ['\r\n']],
  ['input', ['\n'], ['\r\n', '\n']],
  ['true', ['\n', '\r\n'], ['\r\n']],
];

for (const [autocrlf, committed, saved] of LINE_ENDS) {
  test(`--fix changes no line end: ${JSON.stringify({ autocrlf, committed, saved })}`, async (t) => {
    const text = (code, more = '') => `//\n${code}${code}${GAP}${more}`;
    const folder = repository(t, {});
    folder.stage({ 'whole.jsx': withEnds(text(WRONG), ...committed), 'part.jsx': withEnds(text(WRONG), ...committed) });
    folder.git('config', 'core.autocrlf', autocrlf);
    folder.write({ 'whole.jsx': withEnds(text(WRONG), ...saved), 'part.jsx': withEnds(text(WRONG, WRONG), ...saved) });
    t.is((await folder.lint(['--staged', '--fix'])).code, 0);
    const staged = withEnds(text(RIGHT), ...committed);
    t.deepEqual(both(folder, 'whole.jsx'), { staged, saved: withEnds(text(RIGHT), ...saved) });
    t.deepEqual(both(folder, 'part.jsx'), { staged, saved: withEnds(text(RIGHT, WRONG), ...saved) });
  });
}

test('--fix keeps the flags of the index, so that a hidden edit stays hidden', async (t) => {
  const folder = repository(t, {});
  const flags = {
    'a.jsx': ['--assume-unchanged'],
    'b.jsx': ['--skip-worktree'],
    'c.jsx': ['--assume-unchanged', '--skip-worktree'],
  };
  for (const name of Object.keys(flags)) {
    folder.stage({ [name]: WRONG + GAP });
    for (const flag of flags[name]) folder.git('update-index', flag, name);
    folder.write({ [name]: `${WRONG + GAP}// mine\n` });
  }
  await folder.lint(['--staged', '--fix']);
  t.is(folder.git('ls-files', '-v'), 'h a.jsx\nS b.jsx\ns c.jsx\n');
  folder.git('commit', '--all', '--message', 'All');
  for (const name of Object.keys(flags))
    t.deepEqual(both(folder, name), { staged: RIGHT + GAP, saved: `${RIGHT + GAP}// mine\n` });
});

test("--fix goes through git's filters, and merges into a file of any encoding", async (t) => {
  const folder = repository(t, { '.gitattributes': '*.jsx working-tree-encoding=UTF-16LE-BOM\n' });
  const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
  folder.stage({ 'a.jsx': utf16(GAP + WRONG) });
  folder.write({ 'a.jsx': utf16(`// é\n${GAP}${WRONG}`) });
  t.is((await folder.lint(['--staged', '--fix'])).code, 0);
  t.deepEqual([folder.git('show', ':a.jsx'), folder.read('a.jsx', null)], [GAP + RIGHT, utf16(`// é\n${GAP}${RIGHT}`)]);
});

test('lints a staged file whose path the work tree spells otherwise', async (t) => {
  const folder = repository(t, {});
  folder.stage({ 'Src/a.jsx': WRONG });
  fs.renameSync(folder.path('Src'), folder.path('src'));
  folder.link({ Src: 'src' });
  t.like(await folder.lint(['--staged']), { code: 1, files: ['Src/a.jsx'] });
});
