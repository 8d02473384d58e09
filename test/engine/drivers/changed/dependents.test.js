import test from 'ava';
import fs from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { affectedBy } from '#src/engine/drivers/changed/affected.js';
import { Changes } from '#src/engine/drivers/changed/changes.js';
import { Workspace } from '#src/engine/run/discovery/workspace.js';
import { lintFiles } from '#src/index.js';
import { repository } from '../../../support/repository.js';
import { aliases, item, randomChanges, TYPED_FILES, TYPED_LINKS, view } from '../../../support/typed-project.js';

const lock = (version) => JSON.stringify({ packages: { 'node_modules/far': { version } } }, null, 2);

function typedRepository(t) {
  const folder = repository(t, {
    ...TYPED_FILES,
    'app/Far.tsx': view('far'),
    'node_modules/far/index.d.ts': item('number'),
    'package-lock.json': lock('1.0.0'),
  });
  folder.link(TYPED_LINKS);
  return folder;
}

async function affected({ root: cwd }) {
  const { targets } = await new Workspace({ cwd }).discover(['.']);
  return (await affectedBy(new Changes('HEAD', cwd), targets, { cwd }, { cwd })).map(({ path }) => path);
}

const CASES = {
  'an edited type': [{ 'app/a/one.ts': item('boolean') }, 'Alias Barrel Model Private'],
  'a type of another package': [{ 'kit/one.ts': item('boolean') }, 'Kit'],
  'a file that an import now finds': [{ 'app/three.ts': item('number') }, 'Missing'],
  'a deleted file': [{ 'app/a/one.ts': null }, 'Alias Barrel Model Private'],
  "a package's exports": [{ 'kit/package.json': { name: 'kit', exports: './two.ts' } }, 'Kit'],
  "a package's scripts": [{ 'kit/package.json': { ...TYPED_FILES['kit/package.json'], scripts: {} } }, ''],
  'an extended tsconfig': [{ 'tsconfig.base.json': aliases({}) }, 'Alias Barrel Direct Far Kit Missing Model Private'],
  'an installed package': [{ 'package-lock.json': lock('1.1.0') }, 'Far'],
  'a document': [{ 'app/README.md': '' }, ''],
};

for (const [title, [edits, views]] of Object.entries(CASES)) {
  test(`finds what depends on ${title}`, async (t) => {
    const folder = typedRepository(t);
    for (const [name, content] of Object.entries(edits)) {
      if (content === null) fs.rmSync(folder.path(name));
      else folder.write({ [name]: content });
    }
    const names = (await affected(folder)).flatMap((file) => /(\w+)\.tsx$/.exec(file)?.[1] ?? []);
    t.is(names.join(' '), views);
  });
}

test('the command reports the dependent files: without a cache, with one, and in shards', async (t) => {
  const folder = typedRepository(t);
  folder.write({ 'app/a/two.ts': item('number') });
  const expected = { code: 1, files: ['app/Direct.tsx', 'app/a/two.ts'] };
  for (const args of [['--no-cache'], [], []]) t.like(await folder.lint(['--changed', ...args]), expected);
  const shards = await Promise.all([1, 2].map((i) => folder.lint(['--changed', '--shard', `${i}/2`])));
  t.deepEqual(shards.flatMap(({ files }) => files).sort(), expected.files);
});

for (const seed of [1, 2]) {
  test(`after any changes, every file whose result differs is among the affected (seed ${seed})`, async (t) => {
    const folder = typedRepository(t);
    const change = randomChanges(folder, seed);
    let before = await lintFiles('.', { cwd: folder.root });
    for (let step = 0; step < 30; step++) {
      const made = Array.from({ length: 1 + (step % 2) }, change);
      const after = await lintFiles('.', { cwd: folder.root });
      const taken = await affected(folder);
      const differing = after.filter((result) => !before.some((old) => isDeepStrictEqual(old, result)));
      t.deepEqual(
        differing.filter(({ filePath }) => !taken.includes(filePath)),
        [],
        made.join('\n'),
      );
      folder.commit();
      before = after;
    }
  });
}
