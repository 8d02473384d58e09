// V8's flags hold for the whole process, so only the command, which owns it, allows them to be set.

/**
 * V8 optimises for programs that run for minutes. For a run of seconds, WebAssembly is optimised later, and the young
 * heap grows at once. Each of these is only a threshold that V8 reads afresh for each decision, so it can change at any time.
 * That is not so for a mode, nor for the limits on inlining: V8 aborts where one shrinks while it optimises a function.
 */
const THRESHOLDS = '--wasm-tiering-budget=400000000 --semi-space-growth-factor=16';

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
