// Loads the parsers and rules, which are a script of their own.
import { runScript } from '../compiled-script.js';
import { flagsInForce } from './v8-flags.js';

type Linter = typeof import('./disk-linter.js');

let linter: Linter | undefined;

/** A worker must be told V8's flags, to find its bytecode. */
export const loadLinter = (v8Flags = flagsInForce()): Linter =>
  (linter ??= runScript('linter', v8Flags).exports as Linter);
