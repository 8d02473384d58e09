// Node gives V8 four threads for compiling and collecting, however few cores there are. On two cores, as in many CI jobs,
// they take the main thread's turn to optimise code that will soon be done. Only Node's command line can set their
// number, so a large first run starts again with one. docs/internals/speed.md has the gain.
import fs from 'node:fs';
import type { Target } from '../results/outcome.js';
import { usableCores } from '../runtime/processors.js';
import type { ExitCode } from './command.js';
import type { LintFlags } from './lint-flags.js';

/** Node 24 lets the young heap grow four times as large, which here only costs memory. */
const NODE_FLAGS = ['--v8-pool-size=1', '--max-semi-space-size=16'];

/** With fewer of either, too little code is optimised to make up for the second start. */
const LEAST_FILES = 800;
const LEAST_RULES = 28;

const SIGNALS = ['SIGHUP', 'SIGINT', 'SIGTERM'] as const;

/** Ends discovery. */
export class RestartWanted extends Error {}

/** A debugger, a flag of Node's, a channel to the parent or an open file such as `/dev/fd/3` would not carry over. */
const isPlainProcess = (): boolean =>
  process.platform === 'linux' &&
  process.execArgv.length === 0 &&
  process.send === undefined &&
  !/pool-size|semi.space|inspect|permission/.test(process.env.NODE_OPTIONS ?? '') &&
  !process.argv.some((argument) => /\/(?:dev|proc)\//.test(argument));

const hasManyRules = ({ config }: Target): boolean =>
  Object.values(config.rules).filter(({ severity }) => severity > 0).length >= LEAST_RULES;

/** Makes a hook for discovery that throws `RestartWanted`. `inputs` are the files that configurations were read from. */
export function restartWatch(flags: LintFlags, inputs: () => Iterable<string>): (found: readonly Target[]) => void {
  let isDecided = flags.threads !== undefined || flags.fix === true;
  return (found) => {
    if (isDecided || found.length < LEAST_FILES) return;
    isDecided = true;
    // A configuration that is a program must not run twice.
    const isData = (file: string): boolean => !/\.[cm]?[jt]s$/.test(file) || !fs.existsSync(file);
    if (hasManyRules(found.at(-1) as Target) && isPlainProcess() && usableCores() <= 2 && [...inputs()].every(isData))
      throw new RestartWanted();
  };
}

/** Runs the same command in a new process, and ends as that does. Null where none can be started. */
export function restart(): Promise<ExitCode | null> {
  const { spawn } = process.getBuiltinModule('node:child_process');
  const ended = new Promise<ExitCode | null>((resolve) => {
    const child = spawn(process.execPath, [...NODE_FLAGS, ...process.argv.slice(1)], { stdio: 'inherit' });
    const passOn = (signal: NodeJS.Signals): void => void child.kill(signal);
    const stopPassing = (): void => SIGNALS.forEach((signal) => process.off(signal, passOn));
    for (const signal of SIGNALS) process.on(signal, passOn);
    child.on('error', () => {
      stopPassing();
      if (child.pid === undefined) resolve(null);
    });
    child.on('exit', (code, signal) => {
      stopPassing();
      if (signal) process.kill(process.pid, signal);
      resolve((code ?? 2) as ExitCode);
    });
  });
  return ended.catch(() => null);
}
