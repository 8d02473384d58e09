import { execFile } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = path.join(ROOT, 'dist/cli.cjs');

/** Runs a program to its end, and gives `{ code, stdout, stderr }`. */
export function execute(program, args, { input, env, ...options } = {}) {
  const fullEnv = { ...process.env, FORCE_COLOR: undefined, NO_COLOR: undefined, ...env };
  return new Promise((resolve) => {
    const child = execFile(program, args, { maxBuffer: 2 ** 30, ...options, env: fullEnv }, (error, stdout, stderr) =>
      resolve({ code: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
    child.stdin.on('error', () => {}).end(input);
  });
}

/** A temporary folder that the test's end removes. `files` maps paths to text, bytes, or a value to save as JSON. */
export function project(t, files = {}) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'fastreact-test-')));
  t.teardown(() => fs.rmSync(root, { recursive: true, force: true }));
  const folder = {
    root,
    path: (name) => path.join(root, name),
    read: (name, encoding = 'utf8') => fs.readFileSync(folder.path(name), encoding),
    write(more) {
      for (const [name, content] of Object.entries(more)) {
        fs.mkdirSync(path.dirname(folder.path(name)), { recursive: true });
        const isRaw = typeof content === 'string' || content instanceof Uint8Array;
        fs.writeFileSync(folder.path(name), isRaw ? content : JSON.stringify(content));
      }
    },
    /** `links` maps the path of each link to that of its target. */
    link(links) {
      for (const [name, target] of Object.entries(links)) {
        fs.mkdirSync(path.dirname(folder.path(name)), { recursive: true });
        fs.symlinkSync(path.resolve(root, target), folder.path(name), 'junction');
      }
    },
    /** Runs the real command. */
    run: (args, options) => execute(process.execPath, [CLI, ...args], { cwd: root, ...options }),
    /** Runs `lint` with JSON output, and adds `results`, `files` and `findings` (as `path:line rule`). */
    async lint(args = [], options = {}) {
      const run = await folder.run(['lint', '--format', 'json', ...args], options);
      const results = run.stdout ? JSON.parse(run.stdout) : [];
      const name = ({ filePath }) => path.relative(root, filePath).replaceAll(path.sep, '/');
      const findings = results.flatMap((one) =>
        one.messages.map((m) => `${name(one)}:${m.line} ${m.ruleId ?? m.message}`),
      );
      return { ...run, results, files: results.map(name), findings };
    },
  };
  folder.write(files);
  return folder;
}
