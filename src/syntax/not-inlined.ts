/**
 * The same function, behind a call that V8 does not inline. Its optimiser would copy the tree's few busy functions into
 * hundreds of callers, and in a run of seconds compiling those copies costs more than they save. All that this returns
 * share one call site, which so has many targets. It passes on three arguments, and no `this`.
 */
export function notInlined<F extends (a: never, b: never, c: never) => unknown>(work: F): F {
  const box = [work];
  return ((a, b, c) => (box[0] as F)(a, b, c)) as F;
}
