import { below } from '../check-value.js';
import { UsageError } from '../usage-error.js';

const PLAIN: readonly unknown[] = [Object.prototype, Array.prototype, null];

/** What plugins are given goes to other threads and into the cache's keys, so it must be JSON. Throws where it is not. */
export function checkPlainData(value: unknown, place: string, outer: readonly unknown[] = []): void {
  const refuse = (what: string): never => {
    throw new UsageError(`${place} is ${what}, but the options and settings of plugins must be JSON values.`);
  };
  if (['function', 'symbol', 'bigint'].includes(typeof value)) refuse(`a ${typeof value}`);
  if (typeof value !== 'object' || value === null) return;
  if (outer.includes(value)) refuse('circular');
  if (!PLAIN.includes(Object.getPrototypeOf(value))) refuse(`a ${value.constructor.name}`);
  for (const [key, inner] of Object.entries(value))
    checkPlainData(inner, Array.isArray(value) ? `${place}[${key}]` : below(place, key), [...outer, value]);
}
