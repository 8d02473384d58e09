// V8's flags hold for the whole process, so only the command, which owns it, allows them to be set.

/**
 * V8 optimises for programs that run for minutes. In a run of seconds, its compilers would take more time from the
 * cores than they save, so they start later and inline less, and the young heap grows at once. Each of these is only a
 * threshold of a heuristic, so any value gives the same results. A flag that switches a mode
 * is not safe to set once V8 runs.
 */
const THRESHOLDS = '--wasm-tiering-budget=400000000 --max-inlined-bytecode-size=40 --semi-space-growth-factor=16';

/** That of Node 26. A later one might lack a flag, and would print an error for it. */
const LAST_TRIED_V8 = 14;

let mayTune = false;

export function allowV8Flags(): void {
  mayTune = Number.parseInt(process.versions.v8) <= LAST_TRIED_V8;
}

/** For a large job. From then on V8 refuses the bytecode of Node's own modules, so workers start more slowly. */
export function tuneV8(): void {
  if (mayTune) process.getBuiltinModule('node:v8').setFlagsFromString(THRESHOLDS);
  mayTune = false;
}
