import fs from 'node:fs';
import module from 'node:module';
import path from 'node:path';
import test from 'ava';
import { execute, project, ROOT } from '../support/project.js';

/** A copy of the built package, and a way to run its command with a compile cache of its own. */
function installed(t) {
  const folder = project(t, { 'package.json': { type: 'module' }, 'src/a.jsx': '<label for="a" />;', 'tmp/.keep': '' });
  fs.cpSync(path.join(ROOT, 'dist'), folder.path('dist'), { recursive: true });
  const temporary = folder.path('tmp');
  const env = { TMPDIR: temporary, TEMP: temporary, NODE_COMPILE_CACHE: undefined };
  const lint = (...flags) =>
    execute(process.execPath, ['dist/cli.cjs', 'lint', 'src', '--no-cache', '-f', 'unix', ...flags], {
      cwd: folder.root,
      env,
    });
  const filesIn = (name) =>
    fs
      .readdirSync(folder.path(name), { recursive: true })
      .map((file) => folder.path(`${name}/${file}`))
      .filter((file) => fs.statSync(file).isFile() && !file.endsWith('.keep'));
  return { folder, lint, filesIn };
}

test('the command writes nothing into its own package', async (t) => {
  const { lint, filesIn } = installed(t);
  const state = () => filesIn('dist').map((file) => [file, fs.statSync(file).mtimeMs]);
  const before = state();
  t.regex((await lint()).stdout, /no-unknown-property/);
  t.deepEqual(state(), before);
});

const withCompileCache = module.enableCompileCache ? test : test.skip;

withCompileCache('a damaged compile cache changes no report, and is written anew', async (t) => {
  const { lint, filesIn } = installed(t);
  const first = await lint();
  t.not(filesIn('tmp').length, 0);
  const cutShort = (bytes) => bytes.subarray(0, bytes.length >> 1);
  const overwritten = (bytes) => bytes.fill(0xa5, bytes.length >> 1);
  for (const harm of [cutShort, overwritten]) {
    const damaged = filesIn('tmp').map((file) => [file, harm(fs.readFileSync(file))]);
    for (const [file, bytes] of damaged) fs.writeFileSync(file, bytes);
    t.deepEqual(await lint(), first);
    t.true(damaged.every(([file, bytes]) => !fs.readFileSync(file).equals(bytes)));
  }
});

test('a rule that is in no preset is loaded only when a configuration or a comment calls for it', async (t) => {
  const { folder, lint, filesIn } = installed(t);
  const name = 'name: "react/jsx-sort-props"';
  const announcing = `name: (process.stderr.write("loaded"), "react/jsx-sort-props")`;
  for (const file of filesIn('dist').filter((one) => one.endsWith('.cjs')))
    fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace(name, announcing));
  t.is((await lint()).stderr, '');
  folder.write({ 'src/a.jsx': '/* eslint react/jsx-sort-props: error */\n<A b a />;' });
  const { stdout, stderr } = await lint();
  t.regex(stdout, /jsx-sort-props/);
  t.is(stderr, 'loaded');
});
