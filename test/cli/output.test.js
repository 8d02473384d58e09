import { spawn } from 'node:child_process';
import { setTimeout } from 'node:timers/promises';
import test from 'ava';
import { CLI, project } from '../support/project.js';

test('a reader that lets the pipe fill gets the whole report of a run with workers', async (t) => {
  const text = (i) => `<label for="é😀${i}" />;\n`.repeat(i % 3 === 0 ? 0 : i);
  const name = (i) => `${i % 2 === 0 && process.platform !== 'win32' ? '"' : ''}${i}é.jsx`;
  const folder = project(t, Object.fromEntries(Array.from({ length: 120 }, (_, i) => [name(i), text(i)])));
  const args = [CLI, 'lint', '--no-cache', '--threads', '2', '--format', 'json'];
  const { stdout } = spawn(process.execPath, args, { cwd: folder.root });
  const chunks = [];
  for await (const chunk of stdout) if (chunks.push(chunk) === 1) await setTimeout(300);
  const report = Buffer.concat(chunks).toString();
  const results = JSON.parse(report);
  t.is(report, `${JSON.stringify(results)}\n`);
  t.is(results.length, 120);
  t.is(results.flatMap(({ messages }) => messages).length, 4800);
});
