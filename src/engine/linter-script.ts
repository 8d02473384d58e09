// Loads the parsers and rules, which are a script of their own, and sets V8 up for them.
import { runScript } from '../compiled-script.js';

type Linter = typeof import('./disk-linter.js');

/**
 * V8 optimises for programs that run for minutes. In a run of seconds, its compilers would take more time from the
 * cores than they save, so they start later and inline less. Node 22 has no `--interrupt-budget`.
 */
const TUNED_FLAGS = [
  '--wasm-tiering-budget=400000000',
  '--semi-space-growth-factor=16',
  '--max-inlined-bytecode-size=0',
  ...(process.versions.v8.startsWith('11.') ? ['--interrupt-budget=200000'] : []),
].join(' ');

let beforeTuning: (() => void) | null = null;
let flags = '';
let linter: Linter | undefined;

/** V8's flags hold for the whole process, so only the command, which owns it, allows them to be set. */
export function allowV8Tuning(before: () => void): void {
  beforeTuning = before;
}

/** For a large job. It gives the flags in force, which a worker needs to find its bytecode. */
export function tuneV8(): string {
  if (beforeTuning && !linter && flags === '') {
    beforeTuning();
    process.getBuiltinModule('node:v8').setFlagsFromString((flags = TUNED_FLAGS));
  }
  return flags;
}

export const loadLinter = (inForce = flags): Linter => (linter ??= runScript('linter', inForce).exports as Linter);
