// Loads the parsers and rules, which are a script of their own, and sets V8 up for them.
import { runScript } from '../compiled-script.js';

type Linter = typeof import('./disk-linter.js');

const TUNED_FLAGS = process.env.FR_FLAGS ?? '--wasm-tiering-budget=300000000';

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
