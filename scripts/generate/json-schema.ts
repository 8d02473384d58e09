// The JSON Schema of `fastreact.config.json`.
import { CONFIG_SCHEMA } from '../../src/config/config-schema.js';
import { PRESETS } from '../../src/config/presets.js';
import { RULE_PREFIXES } from '../../src/config/rule-names.js';
import type { Schema } from '../../src/rules/option.js';
import type { Rule } from '../../src/rules/rule.js';

const reference = (name: string): object => ({ $ref: `#/definitions/${name}` });

/** A name with a prefix that is not ours may be that of a plugin's rule. */
const PLUGIN_RULE = `^(?!(${RULE_PREFIXES.join('|')})/).+/`;
const PLUGIN_ENTRY = { anyOf: [reference('severity'), { type: 'array', items: [reference('severity')], minItems: 1 }] };

function entrySchema({ summary, replacedBy, options = [] }: Rule): object {
  const items = [reference('severity'), ...options.map(({ schema }) => schema)];
  return {
    description: summary,
    ...(replacedBy && { deprecationMessage: `Use ${replacedBy}.` }),
    anyOf: [reference('severity'), { type: 'array', items, minItems: 1, maxItems: items.length }],
  };
}

/** An object's schema, with the properties that a configuration and its overrides share as references. */
const sharing = (schema: Schema | undefined, more: object): object => ({
  ...schema,
  properties: {
    ...schema?.properties,
    ...Object.fromEntries(['extends', 'rules', 'settings'].map((name) => [name, reference(name)])),
    ...more,
  },
});

export function jsonSchema(rules: readonly Rule[]): object {
  const { extends: extended, rules: entries, settings, overrides } = CONFIG_SCHEMA.properties ?? {};
  const byName = rules.flatMap((rule) => [rule.name, ...(rule.aliases ?? [])].map((name) => [name, entrySchema(rule)]));
  const base = { anyOf: [{ enum: [...PRESETS.keys()] }, { type: 'string' }] };
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'fastreact configuration',
    allowComments: true,
    allowTrailingCommas: true,
    ...sharing(CONFIG_SCHEMA, { overrides: { ...overrides, items: sharing(overrides?.items, {}) } }),
    definitions: {
      severity: { enum: ['off', 'warn', 'error', 0, 1, 2] },
      extends: { ...extended, anyOf: [base, { type: 'array', items: base }] },
      rules: {
        ...entries,
        properties: Object.fromEntries(byName),
        patternProperties: { [PLUGIN_RULE]: PLUGIN_ENTRY },
        additionalProperties: false,
      },
      settings,
    },
  };
}
