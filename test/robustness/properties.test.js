import test from 'ava';
import { execute, ROOT } from '../support/project.js';

test('the first cases of the fuzzer show no fault', async (t) => {
  const args = ['--import', 'tsx', 'scripts/fuzz/main.ts', '--seed', '0', '--cases', '500'];
  t.deepEqual(await execute(process.execPath, args, { cwd: ROOT }), {
    code: 0,
    stdout: 'Starting at seed 0.\n\n500 cases, 0 kinds of fault.\n',
    stderr: '',
  });
});
