import { UsageError } from '../config/usage-error.js';

/** An error that names the file. */
export const unloadable = (file: string, cause: unknown): UsageError =>
  new UsageError(
    `${file}: Cannot be loaded: ${(cause instanceof Error ? cause.message : String(cause)).replace(/\nRequire stack:.*/s, '')}`,
    { cause },
  );
