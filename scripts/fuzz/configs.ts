// Configurations that turn on every rule, with options drawn from the rules' schemas.
import { Settings } from '../../src/analysis/file/settings.js';
import type { FileConfig, RuleSetting } from '../../src/config/config.js';
import { UsageError } from '../../src/config/usage-error.js';
import { createListeners } from '../../src/engine/file/create-listeners.js';
import { rules } from '../../src/rules/index.generated.js';
import type { Schema } from '../../src/rules/option.js';
import type { Rule } from '../../src/rules/rule.js';
import { Random } from './random.js';

export const NAMES: readonly string[] = (
  '__proto__ constructor toString hasOwnProperty a div button Foo Fragment React PropTypes props state key ref ' +
  'children style className onClick render propTypes defaultProps displayName memo useState useEffect map length'
).split(' ');
const STRINGS = [...NAMES, '', '*', 'on*', '>', '"', '(', '/a/', 'sv', 'everything-else', 'lifecycle', 'React.memo'];
const PATTERNS = ['', '.*', '^on[A-Z]', '^(is|has)', 'use.+', 'a|b'];

function valueFor(schema: Schema, random: Random): unknown {
  if (schema.anyOf) return valueFor(random.pick(schema.anyOf), random);
  if (schema.enum) return random.pick(schema.enum);
  const { items = {}, minItems = 0, properties = {}, required = [], additionalProperties: others } = schema;
  switch (schema.type) {
    case 'boolean':
      return random.oneIn(2);
    case 'integer':
    case 'number':
      return (schema.minimum ?? -1) + random.below(5);
    case 'array':
      return Array.from({ length: minItems + random.below(4) }, () => valueFor(items, random));
    case 'object':
      return Object.fromEntries([
        ...(typeof others === 'object' ? random.some(2, () => [random.pick(NAMES), valueFor(others, random)]) : []),
        ...Object.entries(properties)
          .filter(([key]) => required.includes(key) || random.oneIn(2))
          .map(([key, property]) => [key, valueFor(property, random)]),
      ]);
    default:
      return random.pick(schema.format === 'regex' ? PATTERNS : STRINGS);
  }
}

/** Options that the rule takes. To refuse the others with anything but a `UsageError` is a fault. */
export function optionsFor({ name, options: schemas = [] }: Rule, random: Random): unknown[] {
  const options = schemas.slice(0, 1 + random.below(schemas.length)).map(({ schema }) => valueFor(schema, random));
  try {
    createListeners(name, options, new Settings({}));
    return options;
  } catch (error) {
    if (error instanceof UsageError) return [];
    throw error;
  }
}

const made = new Map<number, FileConfig>();

/** Number 0 has the default options. Each is made once, since setting up all rules takes longer than a case. */
export function configNumbered(number: number): FileConfig {
  let config = made.get(number);
  if (config) return config;
  const random = new Random(number);
  const setting = (rule: Rule): RuleSetting => ({ severity: 2, options: number > 0 ? optionsFor(rule, random) : [] });
  config = {
    rules: Object.fromEntries(rules.map((rule) => [rule.name, setting(rule)])),
    settings: {
      react: { version: random.pick(['0.14.0', '15.6.0', '16.3.0', '18.2.0', '19.0.0']) },
      propWrapperFunctions: random.some(2, () => ({ property: random.pick(NAMES), exact: random.oneIn(2) })),
      componentWrapperFunctions: random.some(2, () => random.pick(NAMES)),
      linkComponents: random.some(2, () => random.pick(NAMES)),
    },
    globals: random.some(2, () => random.pick(NAMES)),
  };
  made.set(number, config);
  return config;
}
