import { UsageError } from '../config/usage-error.js';
import { causeOf, decodeSource, readBytes } from '../disk/read-source.js';

/** The text of the one file that a command works on, so that a failure to read it is wrong usage. */
export function readNamedFile(file: string): string {
  try {
    return decodeSource(readBytes(file, false).bytes).text;
  } catch (error) {
    throw new UsageError(`${file} cannot be read: ${causeOf(error)}`);
  }
}
