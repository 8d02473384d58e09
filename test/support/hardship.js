// Runs of the real command under hard conditions. The product has no switch for any of them.
import { CLI, execute } from './project.js';

/** One finding that has a fix, and what the fix makes of it. */
export const OPEN = '<b></b>;\n';
export const CLOSED = '<b />;\n';
export const CLOSING = { 'fastreact.config.json': { rules: { 'react/self-closing-comp': 'error' } } };

/** Options of a run in which `code`, with `fs` at hand, runs first in every thread. */
export function preloaded(folder, code) {
  folder.write({ 'preload.cjs.txt': `const fs = require('node:fs');\n${code}` });
  return { env: { NODE_OPTIONS: `--require ${JSON.stringify(folder.path('preload.cjs.txt'))}` } };
}

/** Runs a line of bash in which `"$@"` is the command with `args`. */
export const inShell = (folder, line, args, options) =>
  execute('bash', ['-c', line, 'bash', process.execPath, CLI, ...args], { cwd: folder.root, ...options });

/** Permissions bind root only without its capabilities. */
export const UNPRIVILEGED =
  process.getuid?.() === 0 ? 'exec setpriv --bounding-set=-dac_override,-dac_read_search "$@"' : 'exec "$@"';

/** The messages of a JSON report as `name:line:column rule` or, where they have no rule, their text. */
export const places = ({ stdout }) =>
  JSON.parse(stdout).flatMap(({ filePath, messages }) =>
    messages.map((m) => `${filePath.split(/[\\/]/).at(-1)}:${m.line}:${m.column} ${m.ruleId ?? m.message}`),
  );
