// Loads the parsers and rules, which are a script of their own.
import { runScript } from '../../compiled-script.js';
import { flagsInForce, tuneV8 } from './v8-flags.js';

type Linter = typeof import('../threads/disk-linter.js');

let linter: Linter | undefined;

/** For a large job. Once the linter is loaded it is too late: its bytecode must be saved under the same flags. */
export const tuneForLinter = (): void => (linter ? undefined : tuneV8());

/** A worker must be told V8's flags, to find its bytecode. */
export const loadLinter = (v8Flags = flagsInForce()): Linter =>
  (linter ??= runScript('linter', v8Flags).exports as Linter);
