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

let mayTune = false;

export function allowV8Flags(): void {
  mayTune = true;
}

/** For a large job. */
export function tuneV8(): void {
  if (mayTune) process.getBuiltinModule('node:v8').setFlagsFromString(TUNED_FLAGS);
  mayTune = false;
}
