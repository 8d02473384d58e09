import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import ava from 'ava';
import { CLI, execute, project } from '../support/project.js';

const test = process.platform === 'linux' ? ava.serial : ava.skip;

/** Sets the number of cores, and notes each start of Node. */
const machine = (cores, more = '') => `
  require('node:os').availableParallelism = () => ${cores};
  const read = require('node:fs').readFileSync;
  require('node:fs').readFileSync = (file, ...rest) => (/^\\/(proc|sys)\\//.test(file) ? '' : read(file, ...rest));
  if (require('node:worker_threads').isMainThread) {
    require('node:fs').appendFileSync('starts.txt', JSON.stringify([process.pid, ...process.execArgv]) + '\\n');
    ${more}
  }`;

const largeProject = (t) =>
  project(t, {
    ...Object.fromEntries(Array.from({ length: 800 }, (_, i) => [`src/${i}.js`, ''])),
    'src/label.jsx': '<label for="a" />;\n',
    'package.json': {},
  });

const env = { NODE_OPTIONS: '--require ./machine.cjs' };
const startsIn = (folder) => folder.read('starts.txt').trim().split('\n').map(JSON.parse);

async function lint(folder, script, ...flags) {
  folder.write({ 'machine.cjs': script, 'starts.txt': '' });
  const run = await execute(process.execPath, [CLI, 'lint', 'src', '-f', 'unix', ...flags], { cwd: folder.root, env });
  return { run, starts: startsIn(folder).map(([, ...options]) => options) };
}

test('on two cores, a large first run starts again with one thread for V8, and gives the same', async (t) => {
  const folder = largeProject(t);
  const plain = await lint(folder, machine(8), '--no-cache');
  t.deepEqual(plain.starts, [[]]);
  t.like(plain.run, { code: 1, stderr: '' });
  t.regex(plain.run.stdout, /label\.jsx:1:8: .*no-unknown-property/);
  t.deepEqual(await lint(folder, machine(2)), {
    run: plain.run,
    starts: [[], ['--v8-pool-size=1', '--max-semi-space-size=16']],
  });
  t.deepEqual(await lint(folder, machine(2)), plain, 'with a cache');
  const refusing = machine(2, "process.execPath = '/no/such/node';");
  t.deepEqual(await lint(folder, refusing, '--no-cache'), plain, 'where no process can be started');
});

test('a run with few rules, with --threads or with a configuration that is a program starts once', async (t) => {
  const folder = largeProject(t);
  folder.write({ 'few.json': { extends: ['react/recommended'] }, 'code.mjs': "export default { extends: ['next'] };" });
  for (const flags of [
    ['--config', 'few.json'],
    ['--threads', '2'],
    ['--config', 'code.mjs'],
  ]) {
    t.like(await lint(folder, machine(2), '--no-cache', ...flags), { run: { code: 1 }, starts: [[]] }, flags.join(' '));
  }
});

test('a signal to the first process ends the second too', async (t) => {
  const folder = largeProject(t);
  const waits = 'if (process.execArgv.length > 0) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);';
  folder.write({ 'machine.cjs': machine(2, waits), 'starts.txt': '[]\n' });
  const first = spawn(process.execPath, [CLI, 'lint', 'src'], { cwd: folder.root, env: { ...process.env, ...env } });
  while (startsIn(folder).length < 3) await pause(20);
  first.kill('SIGTERM');
  t.deepEqual(await once(first, 'exit'), [null, 'SIGTERM']);
  t.false(fs.existsSync(`/proc/${startsIn(folder)[2][0]}`));
});
