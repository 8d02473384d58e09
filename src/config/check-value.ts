// Checks a value against a schema, and fills in the defaults.
import type { Schema } from '../rules/option.js';
import { didYouMean, UsageError } from './usage-error.js';

export const isRecord = (value: unknown): value is Readonly<Record<string, unknown>> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const show = (value: unknown): string =>
  typeof value === 'function' || typeof value === 'bigint' ? `a ${typeof value}` : JSON.stringify(value)?.slice(0, 80);

/** The place of a property below `place`, written as in JavaScript. */
export const below = (place: string, key: string): string =>
  /^[a-zA-Z_$][\w$]*$/.test(key) ? `${place}${place && '.'}${key}` : `${place}[${JSON.stringify(key)}]`;

function expectation(schema: Schema): string {
  if (schema.anyOf) return [...new Set(schema.anyOf.map(expectation))].join(' or ');
  if (schema.enum) return schema.enum.map(show).join(' or ');
  return schema.type === 'boolean'
    ? 'true or false'
    : `${/^[aio]/.test(schema.type ?? '') ? 'an' : 'a'} ${schema.type}`;
}

/** Whether the value is of the schema's sort, whatever it holds. */
function fitsOutwardly(schema: Schema, value: unknown): boolean {
  if (schema.anyOf) return schema.anyOf.some((form) => fitsOutwardly(form, value));
  if (schema.enum) return (schema.enum as readonly unknown[]).includes(value);
  if (schema.type === 'array') return Array.isArray(value);
  if (schema.type === 'object') return isRecord(value) && !(value instanceof RegExp);
  if (schema.type === 'integer') return Number.isInteger(value);
  return schema.type === undefined || typeof value === schema.type;
}

const wordsOf = (schema: Schema): string[] =>
  schema.anyOf?.flatMap(wordsOf) ?? schema.enum?.filter((value) => typeof value === 'string') ?? [];

function checkForms(forms: readonly Schema[], value: unknown, place: string): unknown {
  const errors: unknown[] = [];
  for (const form of forms.filter((one) => fitsOutwardly(one, value))) {
    try {
      return checkValue(form, value, place);
    } catch (error) {
      errors.push(error);
    }
  }
  throw errors[0];
}

function checkObject(schema: Schema, value: Readonly<Record<string, unknown>>, place: string): unknown {
  const { properties = {}, additionalProperties: others = true } = schema;
  const checked = Object.create(null) as Record<string, unknown>;
  for (const key of Object.keys(value)) {
    if (Object.hasOwn(properties, key)) continue;
    if (others === false) {
      const known = Object.keys(properties);
      const offer = didYouMean(key, known) || ` The known ones are ${known.join(', ')}.`;
      throw new UsageError(`${place || 'The configuration'} has the unknown property "${key}".${offer}`);
    }
    checked[key] = others === true ? value[key] : checkValue(others, value[key], below(place, key));
  }
  for (const [key, property] of Object.entries(properties)) {
    const given = Object.hasOwn(value, key) ? value[key] : undefined;
    if (given === undefined && schema.required?.includes(key)) throw new UsageError(`${place} needs "${key}".`);
    const filled = checkValue(property, given, below(place, key));
    if (filled !== undefined) checked[key] = filled;
  }
  return checked;
}

function checkRegex(source: string, place: string): void {
  try {
    new RegExp(source);
  } catch (error) {
    throw new UsageError(`${place} is not a valid regular expression: ${(error as Error).message}.`);
  }
}

/** A copy of the value with its defaults. Throws `UsageError`, which names `place`, where it does not fit. */
export function checkValue(schema: Schema, given: unknown, place: string): unknown {
  const value = given === undefined ? schema.default : given;
  if (value === undefined) return undefined;
  if (!fitsOutwardly(schema, value)) {
    const offer = typeof value === 'string' ? didYouMean(value, wordsOf(schema)) : '';
    throw new UsageError(`${place || 'The configuration'} must be ${expectation(schema)}, not ${show(value)}.${offer}`);
  }
  if (schema.anyOf) return checkForms(schema.anyOf, value, place);
  if (schema.format === 'regex') checkRegex(value as string, place);
  if (typeof value === 'number' && value < (schema.minimum ?? -Infinity)) {
    throw new UsageError(`${place} must be at least ${schema.minimum}, not ${value}.`);
  }
  if (schema.type === 'object') return checkObject(schema, value as Record<string, unknown>, place);
  if (schema.type !== 'array') return value;
  const items = value as readonly unknown[];
  if (items.length < (schema.minItems ?? 0)) throw new UsageError(`${place} needs at least ${schema.minItems} item.`);
  return items.map((item, i) => checkValue(schema.items ?? {}, item ?? null, `${place}[${i}]`));
}
