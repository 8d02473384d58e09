import { spawnSync } from 'node:child_process';
import test from 'ava';
import { CLI, execute } from './project.js';

const hasScript = /util-linux/.test(spawnSync('script', ['--version'], { encoding: 'utf8' }).stdout ?? '');

/** For tests that need a terminal, which the `script` of util-linux provides. */
export const terminalTest = hasScript ? test : test.skip;

/** Runs the real command in a terminal, and gives its exit code and the lines that it shows, with `…` for the time. */
export async function inTerminal({ root }, args) {
  const command = [process.execPath, CLI, ...args].map((word) => `'${word}'`).join(' ');
  // A dumb terminal gets no colour and no progress counter.
  const { code, stdout } = await execute('script', ['-qec', command, '/dev/null'], {
    cwd: root,
    env: { TERM: 'dumb' },
  });
  const shown = stdout.replace(/ in [\d.]+ m?s\./, ' in ….');
  return { code, lines: shown.split('\r\n').slice(0, -1) };
}
