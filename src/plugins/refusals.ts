// The rules that need something of ESLint's that fastreact does not have.
import { UsageError } from '../config/usage-error.js';

const refusal = (name: string, need: string): UsageError =>
  new UsageError(
    `${name} needs ${need}, which fastreact does not give to plugins. Turn it off here, and run it in ESLint.`,
  );

export const needsTypes = (name: string): UsageError => refusal(name, 'type information');

/** Throws for the key of a listener that would never be called. */
export function checkListenerKey(name: string, key: string): void {
  if (/^on(Unreachable)?CodePath/.test(key)) throw refusal(name, `ESLint's code path analysis (${key})`);
}

/** The refusal that an error thrown by a rule stands for. typescript-eslint's helpers throw where there are no types. */
export function refusalBehind(name: string, error: unknown): UsageError | null {
  if (error instanceof UsageError) return error;
  const isAboutTypes = error instanceof Error && /requires (type information|parserServices)/.test(error.message);
  return isAboutTypes ? needsTypes(name) : null;
}
