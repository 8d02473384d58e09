import fs from 'node:fs';
import test from 'ava';
import { CLOSED, CLOSING, inShell, OPEN, places, preloaded, UNPRIVILEGED } from '../support/hardship.js';
import { project } from '../support/project.js';

const FIX = ['lint', '--fix', '--no-cache', '--format', 'json'];
const FINDING = 'a.jsx:1:1 react/self-closing-comp';
const notWritten = (cause) => [`a.jsx:1:1 The fixes were not written: ${cause}.`, FINDING];
const namesIn = (folder) => fs.readdirSync(folder.root).filter((name) => !/config|node_modules|preload/.test(name));

/** `action` runs when the fixed text is made, and not yet in its place. */
const beforeTheSwap = (folder, action) =>
  preloaded(folder, `const { fsyncSync } = fs; fs.fsyncSync = (fd) => { fsyncSync(fd); ${action}; };`);

test('permissions, the owner and symbolic links stay', async (t) => {
  const folder = project(t, { ...CLOSING, 'a.jsx': OPEN, 'node_modules/target.jsx': OPEN });
  folder.link({ 'link.jsx': 'node_modules/target.jsx', 'second.jsx': 'link.jsx' });
  if (process.getuid() === 0) fs.chownSync(folder.path('a.jsx'), 1234, 5678);
  fs.chmodSync(folder.path('a.jsx'), 0o766);
  const { mode, uid, gid } = fs.statSync(folder.path('a.jsx'));
  t.is((await folder.run(FIX)).code, 0);
  t.like(fs.statSync(folder.path('a.jsx')), { mode, uid, gid });
  t.true(['link.jsx', 'second.jsx'].every((name) => fs.lstatSync(folder.path(name)).isSymbolicLink()));
  t.deepEqual([folder.read('a.jsx'), folder.read('node_modules/target.jsx')], [CLOSED, CLOSED]);
  t.deepEqual(namesIn(folder), ['a.jsx', 'link.jsx', 'second.jsx']);
});

test('a read-only file is left alone, and the others are fixed', async (t) => {
  const folder = project(t, { ...CLOSING, 'a.jsx': OPEN, 'b.jsx': OPEN });
  fs.chmodSync(folder.path('a.jsx'), 0o444);
  t.deepEqual(places(await inShell(folder, UNPRIVILEGED, FIX)), notWritten('permission denied (EACCES)'));
  t.deepEqual([folder.read('a.jsx'), folder.read('b.jsx')], [OPEN, CLOSED]);
});

test('a file that changes during the run keeps the change', async (t) => {
  const folder = project(t, { ...CLOSING, 'a.jsx': OPEN });
  const run = await folder.run(FIX, beforeTheSwap(folder, "fs.writeFileSync('a.jsx', '<i></i>;\\n')"));
  t.deepEqual([run.code, places(run)], [1, notWritten('it changed on disk during the run')]);
  t.deepEqual([folder.read('a.jsx'), namesIn(folder)], ['<i></i>;\n', ['a.jsx']]);
});

test('a file that is deleted during the run does not come back', async (t) => {
  const folder = project(t, { ...CLOSING, 'a.jsx': OPEN });
  const run = await folder.run(FIX, beforeTheSwap(folder, "fs.rmSync('a.jsx')"));
  t.deepEqual([places(run), namesIn(folder)], [notWritten('no such file or directory (ENOENT)'), []]);
});

test('a disk that fills up in the middle of a write leaves the old file', async (t) => {
  const text = `${OPEN}// ${'-'.repeat(50_000)}`;
  const folder = project(t, { ...CLOSING, 'a.jsx': text });
  const run = await inShell(folder, 'ulimit -f 8; exec "$@"', FIX);
  t.deepEqual([run.code, places(run)], [1, notWritten('file too large (EFBIG)')]);
  t.deepEqual([folder.read('a.jsx'), namesIn(folder)], [text, ['a.jsx']]);
});

test('a kill in the middle of a write leaves the old file, and the next run works', async (t) => {
  const folder = project(t, { ...CLOSING, 'a.jsx': OPEN });
  const dying = preloaded(
    folder,
    `const { writeFileSync } = fs;
    fs.writeFileSync = (file, content, options) => {
      if (String(Buffer.from(content)) !== ${JSON.stringify(CLOSED)}) return writeFileSync(file, content, options);
      writeFileSync(file, content.subarray(0, 3));
      process.kill(process.pid, 'SIGKILL');
    };`,
  );
  t.deepEqual([(await folder.run(FIX, dying)).code, folder.read('a.jsx')], ['SIGKILL', OPEN]);
  t.deepEqual([(await folder.run(FIX)).code, folder.read('a.jsx')], [0, CLOSED]);
});

test('a file whose encoding cannot hold the fixed text keeps its bytes', async (t) => {
  const files = { 'a.jsx': Buffer.from(`\ufeff${OPEN}// a`, 'utf16le').subarray(0, -1) };
  const folder = project(t, { ...CLOSING, ...files });
  t.deepEqual(places(await folder.run(FIX)), notWritten('it ends in half a UTF-16 unit'));
  t.deepEqual(folder.read('a.jsx', null), files['a.jsx']);
});

test('a fix that would lose a comment is not offered, even where the comment is empty', async (t) => {
  const text = '<b>{/**/ "a"}{/* a */ "a"}{\n//\n"a"}</b>;\n<b></b /* b */>;\n';
  const folder = project(t, { ...CLOSING, 'a.jsx': text });
  await folder.run([...FIX, '--rule', 'react/jsx-curly-brace-presence: error']);
  t.deepEqual(folder.read('a.jsx').match(/\/\*.*?\*\/|\/\//g), ['/**/', '/* a */', '//', '/* b */']);
});

test('where the fixes of one rule would break the file, those of the others are written', async (t) => {
  // The parentheses that one fix adds take the element past the limit on nesting.
  const folder = project(t, CLOSING);
  const nested = (depth) => `${'['.repeat(depth)}()=><a>a\n</a>${']'.repeat(depth)};\n`;
  const depths = Array.from({ length: 20 }, (_, i) => 985 + i);
  folder.write(Object.fromEntries(depths.map((depth) => [`deep/${1000 + depth}.jsx`, nested(depth)])));
  const { results } = await folder.lint(['deep']);
  const deepest = nested(depths[results.findLastIndex(({ messages }) => messages.length === 0)]);
  folder.write({ 'a.jsx': OPEN + deepest });
  const run = await folder.lint(['a.jsx', '--fix', '--rule', 'react/jsx-wrap-multilines: error']);
  t.like(run, {
    code: 1,
    findings: [
      'a.jsx:2 react/jsx-wrap-multilines',
      'a.jsx:2 The fixes of react/jsx-wrap-multilines were dropped, because their result does not parse: The code is nested too deeply.',
    ],
  });
  t.is(run.results[0].fixableErrorCount, 0);
  t.is(folder.read('a.jsx'), CLOSED + deepest);
});

/** The first `times` renames fail, as they do on Windows while another program holds the file open. */
const held = (folder, times, action = '') =>
  preloaded(
    folder,
    `const { renameSync } = fs;
    let left = ${times};
    fs.renameSync = (from, to) => {
      if (!to.endsWith('a.jsx') || left-- <= 0) return renameSync(from, to);
      ${action};
      throw Object.assign(new Error('EPERM: operation not permitted, rename'), { code: 'EPERM' });
    };`,
  );

test('a file that is held open is tried again, and at last written in place', async (t) => {
  for (const times of [1, Infinity]) {
    const folder = project(t, { ...CLOSING, 'a.jsx': OPEN });
    const { ino } = fs.statSync(folder.path('a.jsx'));
    t.is((await folder.run(FIX, held(folder, times))).code, 0);
    t.deepEqual([folder.read('a.jsx'), namesIn(folder)], [CLOSED, ['a.jsx']]);
    t.is(fs.statSync(folder.path('a.jsx')).ino === ino, times === Infinity);
  }
});

test('a file that its holder changes meanwhile keeps the change', async (t) => {
  const folder = project(t, { ...CLOSING, 'a.jsx': OPEN });
  const run = await folder.run(FIX, held(folder, Infinity, "fs.writeFileSync(to, '<i></i>;\\n')"));
  t.deepEqual([places(run), folder.read('a.jsx')], [notWritten('it changed on disk during the run'), '<i></i>;\n']);
});
