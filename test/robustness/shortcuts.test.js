import test from 'ava';
import { Runner } from '#src/engine/run/runner.js';
import { Workspace } from '#src/engine/run/discovery/workspace.js';
import { rules } from '#src/rules/index.generated.js';
import { project } from '../support/project.js';
import { sourceFile } from '../support/source-file.js';

const examples = rules
  .flatMap(({ examples, differences = [] }) => [
    ...examples.wrong,
    ...examples.right,
    ...differences.map((one) => one.example),
  ])
  .map((example) => (typeof example === 'string' ? { code: example } : example));

test('the command finds the same with the pool, from the cache, and with every shortcut off', async (t) => {
  const config = { rules: Object.fromEntries(rules.map(({ name }) => [name, 'error'])) };
  const files = examples.map(({ code, filename = 'example.jsx' }, i) => [`${i}/${filename}`, code]);
  const folder = project(t, { 'fastreact.config.json': config, ...Object.fromEntries(files) });
  const { targets } = await new Workspace({ cwd: folder.root }).discover(['.']);
  const plain = await new Runner({ cwd: folder.root, shortcuts: false, cache: false, threads: 1 }).lint(targets);
  const expected = plain.outcomes.map(({ messages }) => messages);
  t.true(new Set(expected.flat().map(({ ruleId }) => ruleId)).size > 0.85 * rules.length);
  for (const cached of [0, files.length]) {
    const { results } = await folder.lint(['--threads', '3', '--stats', 'stats.json']);
    t.like(JSON.parse(folder.read('stats.json')), { cached });
    t.is(JSON.stringify(results.map(({ messages }) => messages)), JSON.stringify(expected));
  }
});

test('without shortcuts, every text gate is open', (t) => {
  const gates = (file) => [file.mentions('b'), file.mayHold('b'), file.mayHold(/b/)];
  t.deepEqual(gates(sourceFile('a;')), [false, false, false]);
  t.deepEqual(gates(Object.assign(sourceFile('a;'), { shortcuts: false })), [true, true, true]);
});
