import path from 'node:path';
import { entryAt } from '../../../config/folders.js';
import { UsageError } from '../../../config/usage-error.js';

/** A folder or a glob may fill later, but a path that is not there at the start is a slip. */
export function checkPaths(paths: readonly string[], cwd: string, remedy: string): void {
  const missing = paths.find((one) => !/[*?[{(]/.test(one) && !entryAt(path.resolve(cwd, one)));
  if (missing !== undefined) throw new UsageError(`No file matches "${missing}". ${remedy}`);
}
