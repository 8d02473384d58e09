import fs from 'node:fs';
import test from 'ava';
import { project } from '../../../support/project.js';

const empty = (...names) => Object.fromEntries(names.map((name) => [name, '']));

test('finds every kind of source file, and skips only node_modules and .git', async (t) => {
  const sources = ['.config/a.js', 'B.TSX', 'a.cjs', 'a.cts', 'a.d.ts', 'a.jsx', 'a.mjs', 'a.mts', 'a.ts', 'dist/a.js'];
  const { lint } = project(t, empty(...sources, 'a.css', '.git/a.js', 'node_modules/a.js', 'x/node_modules/a.js'));
  t.deepEqual((await lint()).files, sources);
});

test('obeys .gitignore files at every level, with negation', async (t) => {
  const folder = project(t, {
    ...empty(
      '.git/HEAD',
      'a.js',
      'a.gen.js',
      'out/a.js',
      'pkg/a.js',
      'pkg/keep.gen.js',
      'pkg/b.gen.js',
      'pkg/top.js',
      'pkg/x/top.js',
    ),
    '.gitignore': '\ufeff*.gen.js\r\nout/\r\n',
    'pkg/.gitignore': '!keep.gen.js\n/top.js\n',
  });
  const inPackage = ['pkg/a.js', 'pkg/keep.gen.js', 'pkg/x/top.js'];
  t.deepEqual((await folder.lint()).files, ['a.js', ...inPackage]);
  t.deepEqual((await folder.lint([], { cwd: folder.path('pkg') })).files, inPackage);
  t.deepEqual((await folder.lint(['out', 'a.gen.js'])).files, ['a.gen.js', 'out/a.js']);
  t.is((await folder.lint(['--no-ignore'])).files.length, 8);
});

test('obeys ignores and --ignore-pattern, also for files that are named', async (t) => {
  const { lint } = project(t, {
    ...empty('a.js', 'b.js', 'dist/a.js', 'dist/keep.js', 'gen/deep/a.js', 'src/gen/a.js'),
    'fastreact.config.json': { extends: ['recommended'], ignores: ['dist/**', '!dist/keep.js', 'gen'] },
  });
  t.deepEqual((await lint(['--ignore-pattern', 'b.*'])).files, ['a.js', 'dist/keep.js', 'src/gen/a.js']);
  const named = await lint(['gen/deep/a.js', 'a.js']);
  t.deepEqual([named.code, named.files], [0, ['a.js']]);
  t.is(named.stderr, 'fastreact: gen/deep/a.js is skipped: it is ignored, or is not a source file.\n');
});

test('takes globs, and reads a path that exists as itself', async (t) => {
  const page = 'app/[id]/(shop)/page.tsx';
  const { lint } = project(t, empty(page, 'app/i/shop/page.tsx', 'app/a.js', 'é x/ü.js'));
  t.deepEqual((await lint([page, 'é x'])).files, [page, 'é x/ü.js']);
  t.deepEqual((await lint(['app/**/*.tsx', page])).files, [page, 'app/i/shop/page.tsx']);
  t.deepEqual((await lint(['app/[id]/**/*.{ts,tsx}'])).files, [page]);
});

test('a path that matches nothing is an error, unless that is allowed', async (t) => {
  const { lint } = project(t, empty('a.js'));
  const { code, stderr } = await lint(['scr']);
  t.is(code, 2);
  t.regex(stderr, /No file matches "scr"/);
  t.like(await lint(['scr', '--no-error-on-unmatched-pattern']), { code: 0, stdout: '[]\n' });
});

test('follows a link to a file, but not one to a folder', async (t) => {
  const folder = project(t, empty('real/a.js'));
  fs.symlinkSync('real/a.js', folder.path('link.js'));
  fs.symlinkSync('..', folder.path('real/up'));
  t.deepEqual((await folder.lint()).files, ['link.js', 'real/a.js']);
});
