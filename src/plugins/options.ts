// Checks a plugin rule's options against its JSON Schema, and fills in the defaults.
import Ajv from 'ajv';
import draft04 from 'ajv/lib/refs/json-schema-draft-04.json' with { type: 'json' };
import { isRecord } from '../config/check-value.js';
import { UsageError } from '../config/usage-error.js';
import type { RuleMeta } from './eslint-rule.js';

/** Rules' schemas are written for draft 4, and for ESLint's leniency about the schemas themselves. */
function compile(schema: object): Ajv.ValidateFunction {
  const ajv = new Ajv({
    meta: false,
    useDefaults: true,
    validateSchema: false,
    missingRefs: 'ignore',
    schemaId: 'auto',
    logger: false,
  });
  return ajv.addMetaSchema(draft04).compile(schema);
}

const validators = new WeakMap<object, Ajv.ValidateFunction>();

function validatorOf(schema: object): Ajv.ValidateFunction {
  let validate = validators.get(schema);
  if (validate) return validate;
  const count = Array.isArray(schema) ? schema.length : null;
  validate = compile(count === null ? schema : { type: 'array', maxItems: count, ...(count > 0 && { items: schema }) });
  validators.set(schema, validate);
  return validate;
}

function withDefault(fallback: unknown, given: unknown): unknown {
  if (given === undefined) return fallback;
  if (!isRecord(fallback) || !isRecord(given)) return given;
  const keys = Object.keys({ ...fallback, ...given });
  return Object.fromEntries(keys.map((key) => [key, withDefault(fallback[key], given[key])]));
}

function describe({ dataPath, message, params }: Ajv.ErrorObject): string {
  const { additionalProperty, allowedValues } = params as { additionalProperty?: string; allowedValues?: unknown[] };
  const detail = JSON.stringify(additionalProperty ?? allowedValues);
  return `options${dataPath} ${message}${detail ? `: ${detail}` : ''}`;
}

/** Throws `UsageError` where they do not fit. A rule without a schema takes any, as it did up to ESLint 8. */
export function checkedOptions(name: string, meta: RuleMeta | undefined, given: readonly unknown[]): unknown[] {
  const { schema, defaultOptions = [] } = meta ?? {};
  const own = structuredClone(given);
  const length = Math.max(own.length, defaultOptions.length);
  const options = Array.from({ length }, (_, i) => withDefault(defaultOptions[i], own[i]));
  // A list of schemas has nothing to say about no options, and compiling it takes time.
  if (!schema || (length === 0 && Array.isArray(schema))) return options;
  let validate: Ajv.ValidateFunction;
  try {
    validate = validatorOf(schema);
  } catch (cause) {
    throw new UsageError(`The schema of ${name} is not valid: ${(cause as Error).message}`, { cause });
  }
  if (validate(options)) return options;
  throw new UsageError(`The options of ${name} do not fit its schema: ${validate.errors?.map(describe).join('; ')}.`);
}
