// The type of a configuration's `rules`, from the rules' option schemas.
import { PRESETS } from '../../src/config/presets.js';
import type { Schema } from '../../src/rules/option.js';
import type { Rule } from '../../src/rules/rule.js';
import { writeIfChanged } from './write.js';

function docComment(lines: readonly (string | false | undefined)[]): string {
  const text = lines.filter(Boolean).join('\n').replaceAll('*/', '*\\/');
  return text && `/** ${text.replaceAll('\n', '\n * ')} */\n`;
}

function memberText(name: string, schema: Schema, isRequired: boolean): string {
  const fallback = JSON.stringify(schema.default);
  const doc = docComment([schema.description, fallback && fallback !== '{}' && `@default ${fallback}`]);
  return `${doc}readonly ${JSON.stringify(name)}${isRequired ? '' : '?'}: ${typeText(schema)};\n`;
}

function objectText({ properties = {}, required = [], additionalProperties: others = true }: Schema): string {
  const members = Object.entries(properties).map(([name, one]) => memberText(name, one, required.includes(name)));
  if (members.length === 0)
    return `Readonly<Record<string, ${others ? typeText(others === true ? {} : others) : 'never'}>>`;
  return `{\n${members.join('')}${others ? 'readonly [other: string]: unknown;\n' : ''}}`;
}

function typeText(schema: Schema): string {
  if (schema.anyOf) return [...new Set(schema.anyOf.map(typeText))].join(' | ');
  if (schema.enum) return schema.enum.map((value) => JSON.stringify(value)).join(' | ');
  if (schema.type === 'array') return `readonly (${typeText(schema.items ?? {})})[]`;
  if (schema.type === 'object') return objectText(schema);
  return schema.type === 'integer' ? 'number' : (schema.type ?? 'unknown');
}

function entryText({ name, aliases = [], summary, replacedBy, options = [] }: Rule): string {
  const tuple = ['Severity', ...options.map(({ schema }) => `(${typeText(schema)})?`)].join(', ');
  const doc = docComment([summary, replacedBy && `@deprecated Use \`${replacedBy}\`.`]);
  return [name, ...aliases].map((one) => `${doc}readonly '${one}'?: Severity | readonly [${tuple}];\n`).join('');
}

export function generateConfigTypes(rules: readonly Rule[]): void {
  writeIfChanged(
    'src/config/rule-types.generated.ts',
    `// Generated from the rule definitions by \`npm run build\`. Do not edit.
import type { Severity } from './config.js';
export type PresetName = ${[...PRESETS.keys()].map((name) => `'${name}'`).join(' | ')};
/** The severity and options of each rule. */
export type RuleEntries = {\n${rules.map(entryText).join('')}};\n`,
  );
}
