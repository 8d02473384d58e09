import test from 'ava';
import { rules } from '#src/rules/index.generated.js';
import { chains, DEEP, wide, WIDE } from '../support/hard-shapes.js';
import { inShell } from '../support/hardship.js';
import { project } from '../support/project.js';

const ALL_RULES = { rules: Object.fromEntries(rules.map(({ name }) => [name, 'warn'])) };

/** All rules on the main thread, whose stack is the smallest. A cap on CPU time ends what is exponential. */
const survives = test.macro(async (t, shapes, flags = '') => {
  const files = Object.entries(shapes).map(([name, code]) => [`${name}.tsx`, code]);
  const folder = project(t, { 'fastreact.config.json': ALL_RULES, ...Object.fromEntries(files) });
  const run = await inShell(folder, `ulimit -t 120; exec "$1" ${flags} "\${@:2}"`, [
    'lint',
    '--no-cache',
    '--threads',
    '1',
    '--quiet',
  ]);
  t.deepEqual(run, { code: 0, stdout: '', stderr: '' });
});

// Optimised code has smaller frames, and would hide what overflows in the first file of a run.
test.serial('every rule takes trees at the limit on depth', survives, DEEP, '--no-opt');

test.serial('every rule takes long chains and rings of declarations that double at each link', survives, chains(3000));

test.serial(
  'every rule takes files with very many of one thing',
  survives,
  Object.fromEntries(Object.keys(WIDE).map((name) => [name, wide(name, 1000)])),
);
