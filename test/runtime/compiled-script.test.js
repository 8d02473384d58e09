import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { execute, project, ROOT } from '../support/project.js';

/** A copy of the built package with no bytecode, and a way to run its command. */
function installed(t) {
  const folder = project(t, { 'package.json': { type: 'module' }, 'src/a.jsx': '<label for="a" />;' });
  fs.cpSync(path.join(ROOT, 'dist'), folder.path('dist'), {
    recursive: true,
    filter: (file) => !file.includes('bytecode'),
  });
  const lint = () =>
    execute(process.execPath, ['dist/cli.cjs', 'lint', 'src', '--no-cache', '-f', 'unix'], { cwd: folder.root });
  const saved = () => fs.readdirSync(folder.path('dist/bytecode')).map((name) => folder.path(`dist/bytecode/${name}`));
  return { folder, lint, saved };
}

test('the first run saves bytecode, which later runs use as it is', async (t) => {
  const { lint, saved } = installed(t);
  const first = await lint();
  t.regex(first.stdout, /no-unknown-property/);
  const inodes = () => saved().map((file) => fs.statSync(file).ino);
  const before = inodes();
  t.is(before.length, 2);
  t.deepEqual(await lint(), first);
  t.deepEqual(inodes(), before);
});

test('bytecode that V8 refuses is replaced', async (t) => {
  const { lint, saved } = installed(t);
  const first = await lint();
  for (const file of saved()) fs.writeFileSync(file, 'x'.repeat(64));
  t.deepEqual(await lint(), first);
  t.true(saved().every((file) => fs.statSync(file).size > 64));
});

test('a script that was patched to the same length does not run from its old bytecode', async (t) => {
  const { folder, lint } = installed(t);
  await lint();
  folder.write({
    'dist/linter.script.js': folder.read('dist/linter.script.js').replaceAll('React knows', 'React needs'),
  });
  t.regex((await lint()).stdout, /React needs/);
});

test('the command runs where no bytecode can be saved', async (t) => {
  const { folder, lint } = installed(t);
  folder.write({ 'dist/bytecode': 'a file in the way' });
  t.like(await lint(), { code: 1, stderr: '' });
});

test("the second large run saves the parser's machine code, and every run gives the same report", async (t) => {
  const { folder, lint, saved } = installed(t);
  folder.write(Object.fromEntries(Array.from({ length: 400 }, (_, i) => [`src/${i}.jsx`, `<a b${i} />;`])));
  const sizes = () => saved().flatMap((file) => (/parser-\w+$/.test(file) ? fs.statSync(file).size > 1000 : []));
  const expected = (isFilled) => (/^v2[024]\./.test(process.version) ? [isFilled] : []);
  const first = await lint();
  t.like(first, { code: 1, stderr: '' });
  t.deepEqual(sizes(), expected(false));
  const cutShort = (file) => fs.truncateSync(file, fs.statSync(file).size >> 1);
  for (const harm of [null, null, cutShort, (file) => fs.writeFileSync(file, 'x'.repeat(64))]) {
    if (harm) saved().forEach(harm);
    t.deepEqual(await lint(), first);
    t.deepEqual(sizes(), expected(true));
  }
});

test("code that was saved under other limits of Node's is not used", async (t) => {
  const { folder, lint, saved } = installed(t);
  await lint();
  await execute(process.execPath, ['--disable-wasm-trap-handler', 'dist/cli.cjs', 'lint', 'src'], { cwd: folder.root });
  t.is(saved().length, 4);
});
