import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { CLI, execute, ROOT } from '../support/project.js';

test("the example has its four warnings, and the README quotes the command's real output", async (t) => {
  const { code, stdout } = await execute(process.execPath, [CLI, 'lint', 'examples/basic', '--no-cache'], {
    cwd: ROOT,
  });
  t.is(code, 0);
  t.deepEqual(stdout.match(/(?<=warning {2})\S+/g), [
    'react-hooks/exhaustive-deps',
    'react/jsx-key',
    'fastreact/no-leaked-conditional-rendering',
    'fastreact/no-invalid-dom-nesting',
  ]);
  const [, quoted] = /```text\n(.*?)```/s.exec(fs.readFileSync(path.join(ROOT, 'README.md'), 'utf8'));
  t.true(stdout.includes(quoted), stdout);
});
