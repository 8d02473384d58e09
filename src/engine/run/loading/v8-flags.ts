// V8's flags hold for the whole process, so only the command, which owns it, allows them to be set. While any is set,
// V8 also refuses the bytecode of Node's own modules, so that those load and workers start more slowly.

/**
 * V8 optimises for programs that run for minutes. In a run of seconds, its compilers would take more time from the
 * cores than they save, so they start later and inline less. The cores are too busy to help with garbage.
 * Node 22 has no `--interrupt-budget`.
 */
const TUNED_FLAGS = [
  '--wasm-tiering-budget=400000000',
  '--semi-space-growth-factor=16',
  '--max-inlined-bytecode-size=40',
  '--no-parallel-scavenge',
  ...(process.versions.v8.startsWith('11.') ? ['--interrupt-budget=300000'] : []),
].join(' ');

let beforeTuning: (() => void) | null = null;
let inForce = '';

const setFlags = (flags: string): void => process.getBuiltinModule('node:v8').setFlagsFromString(flags);

export function allowV8Flags(before: () => void): void {
  beforeTuning = before;
}

/** Whether the command runs, and V8 is still as Node has set it up. */
export const maySetFlags = (): boolean => beforeTuning !== null && inForce === '';

/** Gives the flags that are then in force. */
export function tuneV8(): string {
  if (maySetFlags()) {
    beforeTuning?.();
    setFlags((inForce = TUNED_FLAGS));
  }
  return inForce;
}

/** Runs `action` with boolean flags, such as `no-liftoff`, that are each the opposite of the default. */
export function withFlags<T>(flags: readonly string[], action: () => T): T {
  setFlags(flags.map((flag) => `--${flag}`).join(' '));
  try {
    return action();
  } finally {
    setFlags(flags.map((flag) => (flag.startsWith('no-') ? `--${flag.slice(3)}` : `--no-${flag}`)).join(' '));
  }
}
