import fs from 'node:fs';
import test from 'ava';
import { PARSER_NAMES } from '#src/syntax/parser.js';
import { CLOSING, inShell, OPEN, places, preloaded, UNPRIVILEGED } from '../support/hardship.js';
import { project } from '../support/project.js';

const LINT = ['lint', '--format', 'json'];
const many = (count, text) => Object.fromEntries(Array.from({ length: count }, (_, i) => [`f/${1000 + i}.jsx`, text]));

for (const parser of PARSER_NAMES) {
  test(`${parser}: what cannot be read is named, and costs only itself`, async (t) => {
    const video = Buffer.from(Array.from({ length: 5000 }, (_, i) => (i % 188 ? (i * i) & 255 : 0x47)));
    const folder = project(t, { ...CLOSING, 'locked.js': '', 'locked/a.js': '', 'video.ts': video, 'z.jsx': OPEN });
    folder.link({ 'dangling.js': 'nothing.js', 'loop.js': 'loop.js', 'folder-loop': '.' });
    for (const name of ['locked.js', 'locked']) fs.chmodSync(folder.path(name), 0);
    const run = await inShell(folder, `mkfifo pipe.js; ${UNPRIVILEGED}`, [...LINT, '--parser', parser]);
    fs.chmodSync(folder.path('locked'), 0o700);
    t.like(run, { code: 1, stderr: '' });
    t.deepEqual(places(run), [
      'dangling.js:1:1 Cannot be read: no such file or directory (ENOENT).',
      'locked:1:1 Cannot be read: permission denied (EACCES).',
      'locked.js:1:1 Cannot be read: permission denied (EACCES).',
      'loop.js:1:1 Cannot be read: too many symbolic links encountered (ELOOP).',
      'video.ts:1:1 Not linted: this is a binary file, or UTF-16 text without a byte-order mark.',
      'z.jsx:1:1 react/self-closing-comp',
    ]);
  });
}

test('a folder that cannot be read is named under a glob that could match in it', async (t) => {
  const folder = project(t, { 'src/a.jsx': '', 'src/locked/b.jsx': '' });
  fs.chmodSync(folder.path('src/locked'), 0);
  t.teardown(() => fs.chmodSync(folder.path('src/locked'), 0o755));
  const lint = async (glob) => places(await inShell(folder, UNPRIVILEGED, ['lint', '-f', 'json', glob]));
  t.deepEqual(await lint('src/**/*.jsx'), ['locked:1:1 Cannot be read: permission denied (EACCES).']);
  t.deepEqual(await lint('src/*.jsx'), []);
});

test('a file that vanishes after it was found is named', async (t) => {
  const folder = project(t, { 'a.js': '', 'b.js': '' });
  const vanishing = preloaded(
    folder,
    `const { openSync } = fs;
    fs.openSync = (file, ...rest) => (String(file).endsWith('/a.js') && fs.rmSync('b.js'), openSync(file, ...rest));`,
  );
  t.like(await folder.lint([], vanishing), {
    code: 1,
    findings: ['b.js:1 Cannot be read: no such file or directory (ENOENT).'],
  });
});

test('a fault fails the run under --quiet, --max-warnings and a baseline', async (t) => {
  const folder = project(t, { 'a.ts': '\0' });
  t.is((await folder.lint(['--quiet', '--max-warnings', '9', '--suppress-all'])).code, 1);
});

test('a rule that throws is named, leaves the other rules and files their findings, and is not cached', async (t) => {
  const rules = { 'react/jsx-sort-props': ['warn', { locale: 'sv' }], 'react/self-closing-comp': 'warn' };
  const files = { 'a.jsx': `/* eslint-disable react/jsx-sort-props */\n<a a boom />;\n${OPEN}`, 'b.jsx': '<a b a />;' };
  const folder = project(t, { 'fastreact.config.json': { rules }, ...files });
  const throwing = preloaded(
    folder,
    `Intl.Collator = class {
      compare(a, b) { if (b === 'boom') throw new Error('Boom.'); return a < b ? -1 : 1; }
    };`,
  );
  const rest = ['a.jsx:3 react/self-closing-comp', 'b.jsx:1 react/jsx-sort-props'];
  const run = await folder.lint([], throwing);
  t.deepEqual(run.findings, ['a.jsx:2 The rule react/jsx-sort-props failed on this file: Error: Boom.', ...rest]);
  t.is(run.code, 1);
  t.like(await folder.lint(), { code: 0, findings: rest });
});

test('a worker that dies costs the file that killed it, which is not cached', async (t) => {
  const folder = project(t, { ...CLOSING, ...many(150, OPEN) });
  // The first files go to the worker.
  const dying = preloaded(
    folder,
    `const { openSync } = fs;
    if (!require('node:worker_threads').isMainThread)
      fs.openSync = (file, ...rest) => (String(file).endsWith('1003.jsx') ? process.exit(7) : openSync(file, ...rest));`,
  );
  const expected = Object.keys(many(150)).map((name) => `${name}:1 react/self-closing-comp`);
  const { code, findings } = await folder.lint(['--threads', '2'], dying);
  t.is(code, 1);
  t.regex(findings[3], /^f\/1003.jsx:1 The worker thread died on this file: .*7/);
  t.deepEqual(findings.with(3, expected[3]), expected);
  t.deepEqual((await folder.lint()).findings, expected);
});

test('a large file that exhausts the memory does not end the run, even with one thread', async (t) => {
  const folder = project(t, { ...CLOSING, 'a.jsx': OPEN.repeat(400_000), 'b.jsx': OPEN });
  const { code, findings } = await folder.lint(['--threads', '1'], {
    env: { NODE_OPTIONS: '--max-old-space-size=64' },
  });
  t.is(code, 1);
  t.regex(findings[0], /^a.jsx:1 The worker thread died on this file: .*memory/);
  t.deepEqual(findings.slice(1), ['b.jsx:1 react/self-closing-comp']);
});

for (const [rule, options, cause] of [
  ['react/jsx-sort-props', { locale: 'no tag' }, /the locale "no tag"/],
  ['react/sort-comp', { order: ['/(/'] }, /the entry \/\(\//],
]) {
  test(`options that ${rule} refuses are one configuration error, before any fix`, async (t) => {
    const overrides = [{ files: '1040.jsx', rules: { [rule]: ['error', options] } }];
    const config = { ...CLOSING['fastreact.config.json'], overrides };
    const folder = project(t, { 'fastreact.config.json': config, ...many(150, OPEN) });
    for (const args of [[], ['--fix'], ['--stdin', '--stdin-filename', '1040.jsx']]) {
      const run = await folder.run(['lint', '--threads', '2', ...args], { input: OPEN });
      t.like(run, { code: 2, stdout: '' });
      t.regex(run.stderr, new RegExp(`^fastreact: The options of ${rule} cannot be used: ${cause.source}.*\n$`));
    }
    t.is(folder.read('f/1000.jsx'), OPEN);
  });

  test(`options that ${rule} refuses are a finding where a comment gives them`, async (t) => {
    const folder = project(t, { ...CLOSING, 'a.jsx': `${OPEN}/* eslint ${rule}: [2, ${JSON.stringify(options)}] */` });
    const { code, findings } = await folder.lint();
    t.deepEqual([code, findings.length, findings[0]], [1, 2, 'a.jsx:1 react/self-closing-comp']);
    t.regex(findings[1], new RegExp(`^a.jsx:2 This comment cannot be applied. The options of ${rule}`));
  });
}

test('a closed pipe ends the run quietly', async (t) => {
  const folder = project(t, { ...CLOSING, 'a.jsx': OPEN.repeat(5000) });
  const run = await inShell(folder, '"$@" | head -c 5; exit ${PIPESTATUS[0]}', ['lint']);
  t.deepEqual(run, { code: 1, stdout: 'a.jsx', stderr: '' });
});

test('a large report arrives whole at a reader that is slow to start', async (t) => {
  const folder = project(t, { ...CLOSING, ...many(3, OPEN.repeat(5000)) });
  const run = await inShell(folder, '"$@" | { head -c 1; sleep 0.5; cat; }', LINT);
  t.is(places(run).length, 15_000);
});

test('an output that cannot be written is an error', async (t) => {
  const folder = project(t, { ...CLOSING, 'a.jsx': OPEN.repeat(500) });
  const run = await inShell(folder, 'ulimit -f 1; "$@" > report', ['lint', '--no-cache']);
  t.is(run.code, 2);
  t.regex(run.stderr, /^fastreact: The output cannot be written: EFBIG/);
});
