import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import readline from 'node:readline';
import { isDeepStrictEqual } from 'node:util';
import { Events } from './events.js';
import { CLI } from './project.js';

/** Results as `path:line rule`. */
export const findingsIn = (results, root) =>
  results.flatMap(({ filePath, messages }) =>
    messages.map((m) => `${path.relative(root, filePath).replaceAll(path.sep, '/')}:${m.line} ${m.ruleId ?? 'fatal'}`),
  );

/** Runs `lint --watch` in a `project` until the test ends. `lines` and `errors` are those of its two outputs. */
export function watching(t, folder, args = ['--format', 'json'], { env, cwd = folder.root } = {}) {
  const child = spawn(process.execPath, [CLI, 'lint', '--watch', ...args], {
    cwd,
    env: { ...process.env, FORCE_COLOR: undefined, ...env },
  });
  const [lines, errors] = [child.stdout, child.stderr].map((input) => {
    const events = new Events();
    readline.createInterface({ input }).on('line', events.push);
    return events;
  });
  const exited = once(child, 'close').then(([code, signal]) => {
    for (const events of [lines, errors]) events.end(`The watch ended: ${errors.all.join('\n')}`);
    return code ?? signal;
  });
  t.teardown(() => (child.kill('SIGKILL'), exited));
  return {
    child,
    lines,
    errors,
    exited,
    /** Waits for a JSON report with exactly these findings, and gives its results. */
    async reports(expected) {
      const line = await lines.next((one) => isDeepStrictEqual(findingsIn(JSON.parse(one), folder.root), expected));
      t.pass();
      return JSON.parse(line);
    },
  };
}
