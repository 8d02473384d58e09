import { UsageError } from '../config/usage-error.js';
import { printableLines } from '../report/terminal.js';
import { writeError } from './output.js';

function fail(error: unknown): never {
  const text =
    error instanceof UsageError ? error.message : `Crashed. ${error instanceof Error ? error.stack : String(error)}`;
  writeError(`fastreact: ${printableLines(text)}\n`);
  process.exit(2);
}

/** Ends the process with a command's exit code, or with 2 where it throws. */
export function finish(command: Promise<number>): void {
  process.on('uncaughtException', fail);
  // Node would exit with 0, which passes for a clean run.
  process.on('beforeExit', () =>
    fail(
      new UsageError(
        'The run ended before it had a result. Check whether a configuration or a plugin awaits a promise that never settles.',
      ),
    ),
  );
  // All output has been written by then, and exiting spares the wait for the workers to wind down.
  command.then((code) => process.exit(code), fail);
}
