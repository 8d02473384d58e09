// Loads the parsers and rules, which are a script of their own.
import { runScript } from '../../../runtime/compiled-script.js';
import { tuneV8 } from './v8-flags.js';

type Linter = typeof import('../threads/disk-linter.js');

let linter: Linter | undefined;
let variant = '';

/**
 * For a large job. Bytecode holds only the functions that have run, so each number of rules gets its own. Once the
 * linter is loaded it is too late: its bytecode must be saved under the same flags.
 */
export function tuneForLinter(rules: number): void {
  if (!linter) variant = `${tuneV8()} ${rules}`;
}

/** A worker must be told this, to find the same bytecode. */
export const linterVariant = (): string => variant;

export const loadLinter = (wanted = variant): Linter => (linter ??= runScript('linter', wanted).exports as Linter);
