import test from 'ava';
import fs from 'node:fs';
import path from 'node:path';
import { CLI, execute, ROOT } from '../support/project.js';
import { repository } from '../support/repository.js';

/** A copy of the example, with the links that an install would make. Nothing is fetched. */
function installedExample(t) {
  const folder = repository(t);
  const filter = (file) => !['node_modules', '.turbo', 'package-lock.json'].includes(path.basename(file));
  fs.cpSync(path.join(ROOT, 'examples/monorepo'), folder.root, { recursive: true, filter });
  folder.commit();
  folder.link({
    'node_modules/.bin/fastreact': CLI,
    'node_modules/.bin/turbo': path.join(ROOT, 'node_modules/turbo/bin/turbo'),
    'node_modules/@example/lint-config': 'packages/lint-config',
    'node_modules/@example/ui': 'packages/ui',
  });
  return folder;
}

/** The exit code, the output, and for each package whether Turborepo had its result. */
async function lint(folder) {
  const env = { TURBO_CACHE: 'local:rw', TURBO_GLOBAL_WARNING_DISABLED: '1' };
  const args = ['run', 'lint', '--', '--continue', '--log-order=stream', '--log-prefix=task'];
  const { code, stdout, stderr } = await execute('npm', args, { cwd: folder.root, env });
  const tasks = [...stdout.matchAll(/@example\/(\w+):lint: cache (hit|miss)/g)];
  return { code, output: stdout + stderr, cache: Object.fromEntries(tasks.map(([, name, state]) => [name, state])) };
}

test('Turborepo lints each package once, and again what a change bears on', async (t) => {
  const folder = installedExample(t);
  const first = await lint(folder);
  t.like(first, { code: 0, cache: { legacy: 'miss', shop: 'miss', ui: 'miss' } }, first.output);
  t.like(await lint(folder), { code: 0, cache: { legacy: 'hit', shop: 'hit', ui: 'hit' } });

  const types = 'packages/ui/src/index.tsx';
  folder.write({ [types]: folder.read(types).replace('inStock: boolean', 'inStock: number') });
  const third = await lint(folder);
  t.like(third, { code: 1, cache: { legacy: 'hit', shop: 'miss', ui: 'miss' } });
  t.regex(third.output, /src\/Offer\.tsx:4:\d+ {2}error {2}fastreact\/no-leaked-conditional-rendering/);
});
