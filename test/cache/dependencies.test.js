// The cache, where results depend on other files.
import test from 'ava';
import fs from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { BucketFiles } from '#src/cache/bucket-files.js';
import { Keys } from '#src/cache/keys.js';
import { RecordStore } from '#src/cache/record-store.js';
import { DiskState } from '#src/disk/disk-state.js';
import { Runner } from '#src/engine/run/runner.js';
import { Workspace } from '#src/engine/run/discovery/workspace.js';
import { project } from '../support/project.js';
import {
  CALL,
  item,
  LEAK,
  randomChanges,
  randomSummaryChanges,
  SUMMARY_FILES,
  TYPED_FILES,
  TYPED_LINKS,
  view,
} from '../support/typed-project.js';

function typedProject(t, more) {
  const folder = project(t, { ...TYPED_FILES, ...more });
  folder.link(TYPED_LINKS);
  return folder;
}

async function lint({ root: cwd }, runner) {
  const { targets } = await new Workspace({ cwd, ...runner.discoveryHooks }).discover(['.']);
  const { outcomes, cached } = await runner.lint(targets);
  runner.save();
  return { cached, results: targets.map(({ path }, i) => [path, outcomes[i].messages]) };
}

const TYPES = { subject: 'types', changes: randomChanges, rule: LEAK };
const SUMMARIES = { subject: 'summaries', changes: randomSummaryChanges, rule: CALL, files: SUMMARY_FILES };

for (const [i, { subject, changes, rule, files: more }] of [TYPES, TYPES, TYPES, SUMMARIES, SUMMARIES].entries()) {
  const seed = i + 1;
  test(`after any changes to ${subject}, the cached results equal the uncached ones (seed ${seed})`, async (t) => {
    const folder = typedProject(t, more);
    const cwd = folder.root;
    const change = changes(folder, seed);
    const [uncached, lasting] = [false, 'memory'].map((cache) => new Runner({ cwd, cache }));
    const warn = (message) => t.regex(message, /tsconfig\.json is not valid JSON/);
    const history = [];
    const states = new Set();
    let [hits, files] = [0, 0];
    for (let step = 0; step < 60; step++) {
      // Now and then the files grow old enough for their metadata to stand for their content.
      if (step % 10 === 0) await setTimeout(120);
      const expected = (await lint(folder, uncached)).results;
      const { results, cached } = await lint(folder, new Runner({ cwd, warn }));
      t.deepEqual(results, expected, history.join('\n'));
      t.deepEqual((await lint(folder, lasting)).results, expected, history.join('\n'));
      states.add(results.filter(([, messages]) => messages.some(({ ruleId }) => ruleId === rule)).join());
      hits += cached;
      files += results.length;
      history.push(change());
    }
    t.true(hits > files / 2 && states.size > 5, 'The cache was in use, and the changes had effects.');
  });
}

test('a cache holds no absolute path, and every file hits in another folder', async (t) => {
  const [first, second] = [typedProject(t), typedProject(t)];
  const location = 'node_modules/.cache/fastreact';
  const { findings } = await first.lint();
  t.true(findings.includes(`app/Kit.tsx:2 ${LEAK}`));
  const stored = fs
    .readdirSync(first.path(location))
    .map((name) => first.read(`${location}/${name}`))
    .join('');
  t.true(stored.includes('"kit/one.ts"'));
  t.notRegex(stored, /fastreact-test-|"(?:\/|[A-Z]:\\)/);

  fs.cpSync(first.path(location), second.path(location), { recursive: true });
  first.write({ 'kit/one.ts': item('boolean') });
  t.deepEqual((await second.lint(['--stats', 'stats.json'])).findings, findings);
  const { files, cached, threads } = JSON.parse(second.read('stats.json'));
  t.deepEqual([cached, threads], [files, 0]);
});

test('a barrel is recorded once for all its users, also by workers, and a large run follows a change behind it', async (t) => {
  const each = (count, make) => Object.fromEntries(Array.from({ length: count }, (_, i) => make(i)));
  const folder = project(t, {
    'package.json': {},
    ...each(250, (i) => [`ui/m${i}.ts`, i === 249 ? item('boolean') : '']),
    ...each(250, (i) => [`pages/p${i % 50}/p${i}.tsx`, view('../../ui')]),
    'ui/index.ts': Array.from({ length: 250 }, (_, i) => `export * from './m${i}';`).join('\n'),
  });
  const run = async () => {
    const { cached, results } = await lint(folder, runner);
    return [cached, results.filter(([, messages]) => messages.length > 0).length];
  };
  const runner = new Runner({ cwd: folder.root, threads: 3 });
  t.teardown(() => runner.rest());
  t.deepEqual(
    [await run(), await run()],
    [
      [0, 0],
      [501, 0],
    ],
  );
  const location = folder.path('node_modules/.cache/fastreact');
  const stored = fs.readdirSync(location).map((name) => fs.readFileSync(`${location}/${name}`, 'utf8'));
  t.is(stored.join('').split('["file","ui/m7.ts"').length, 2);
  folder.write({ 'ui/m7.ts': item('number') });
  t.deepEqual(
    [await run(), await run()],
    [
      [250, 250],
      [501, 250],
    ],
  );
});

test.serial('the stamp of an imported file stands for its hash until the file is written', async (t) => {
  const folder = project(t, { 'a.ts': 'one' });
  const file = folder.path('a.ts');
  const { now } = Date;
  t.teardown(() => (Date.now = now));
  Date.now = () => now() + 120_000;
  const open = () => new RecordStore(new Keys(folder.root, ''), new BucketFiles(folder.path('cache'), t.fail));
  const first = open();
  const token = first.tokenFor(folder.path('b.ts'), [['file', file, '', first.hashOf(file)]]);
  first.save();
  const holds = (store) => store.checker(new DiskState((one) => store.hashOf(one)))(token) !== null;
  const second = open();
  t.true(holds(second));
  const written = fs.readdirSync(folder.path('cache')).map((name) => folder.read(`cache/${name}`));
  t.regex(written.join(), /\["a\.ts",\d+,"/);
  folder.write({ 'a.ts': 'other' });
  t.false(holds(open()));
});

test('two stores that were read before either was saved keep the records of both', (t) => {
  const folder = project(t);
  const open = () => new RecordStore(new Keys(folder.root, ''), new BucketFiles(folder.path('cache'), t.fail));
  const missing = (name) => ['entry', folder.path(name), '', null];
  const stores = [open(), open()];
  const tokens = stores.map((store, i) => store.tokenFor(folder.path('a.js'), [missing('both'), missing(`own${i}`)]));
  for (const store of stores) store.save();
  folder.write({ own0: '' });
  const check = open().checker(new DiskState());
  t.deepEqual(
    tokens.map((token) => check(token)?.[0].parts),
    [undefined, [missing('both'), missing('own1')]],
  );
});
