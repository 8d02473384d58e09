// The cache, where results depend on other files.
import test from 'ava';
import fs from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { Runner } from '#src/engine/run/runner.js';
import { Workspace } from '#src/engine/run/discovery/workspace.js';
import { project } from '../support/project.js';
import { item, LEAK, randomChanges, TYPED_FILES, TYPED_LINKS } from '../support/typed-project.js';

function typedProject(t) {
  const folder = project(t, TYPED_FILES);
  folder.link(TYPED_LINKS);
  return folder;
}

async function lint({ root: cwd }, runner) {
  const { targets } = await new Workspace({ cwd }).discover(['.']);
  const { outcomes, cached } = await runner.lint(targets);
  runner.save();
  return { cached, results: targets.map(({ path }, i) => [path, outcomes[i].messages]) };
}

for (const seed of [1, 2, 3, 4]) {
  test(`after any changes, the cached results equal the uncached ones (seed ${seed})`, async (t) => {
    const folder = typedProject(t);
    const cwd = folder.root;
    const change = randomChanges(folder, seed);
    const [uncached, lasting] = [false, 'memory'].map((cache) => new Runner({ cwd, cache }));
    const warn = (message) => t.regex(message, /tsconfig\.json is not valid JSON/);
    const history = [];
    const leaks = new Set();
    let [hits, files] = [0, 0];
    for (let step = 0; step < 60; step++) {
      // Now and then the files grow old enough for their metadata to stand for their content.
      if (step % 10 === 0) await setTimeout(120);
      const expected = (await lint(folder, uncached)).results;
      const { results, cached } = await lint(folder, new Runner({ cwd, warn }));
      t.deepEqual(results, expected, history.join('\n'));
      t.deepEqual((await lint(folder, lasting)).results, expected, history.join('\n'));
      leaks.add(results.filter(([, messages]) => messages.some(({ ruleId }) => ruleId === LEAK)).join());
      hits += cached;
      files += results.length;
      history.push(change());
    }
    t.true(hits > files / 2 && leaks.size > 5, 'The cache was in use, and the changes had effects.');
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
