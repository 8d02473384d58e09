// The parameters of a function or of a function's type.
import type { Parameter } from '../syntax/nodes.js';

interface HasParameters {
  readonly params: readonly Parameter[];
}

/** The parameters that take the arguments. TypeScript's `this` parameter takes none. */
export function parametersOf({ params }: HasParameters): readonly Parameter[] {
  const [first] = params;
  return first?.type === 'Identifier' && first.name === 'this' ? params.slice(1) : params;
}

export const propsParameter = (fn: HasParameters): Parameter | null => parametersOf(fn)[0] ?? null;
