import { isTerminal, writeError } from './output.js';

const FIRST_AFTER_MS = 500;
const EVERY_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

export interface Progress {
  readonly show: (done: number, total: number) => void;
  readonly clear: () => void;
}

/** A counter on standard error, for a run that lasts; null where no terminal would show it. */
export function terminalProgress(): Progress | null {
  if (!isTerminal(2) || process.env.TERM === 'dumb') return null;
  let due = Date.now() + FIRST_AFTER_MS;
  let shown = false;
  return {
    show(done, total) {
      if (Date.now() < due) return;
      due = Date.now() + EVERY_MS;
      shown = writeError(`${CLEAR_LINE}Linting ${done} of ${total} files`);
    },
    clear: () => void (shown && writeError(CLEAR_LINE)),
  };
}
