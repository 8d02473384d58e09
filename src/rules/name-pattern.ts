import picomatch from 'picomatch/posix.js';

/** A test of whether a name fits any of the globs, such as `Icon*` or `{on,handle}*`. Make it once, in `create`. */
export function nameMatcher(globs: readonly string[]): (name: string) => boolean {
  // picomatch refuses an empty glob, and no name fits one.
  const tests = globs.filter((glob) => glob !== '').map((glob) => picomatch(glob, { posix: true }));
  return (name) => tests.some((fits) => fits(name));
}
