// A rule's page, in Markdown: for the docs, and for `fastreact explain <rule>`.
import { presetsWith } from '../config/presets.js';
import type { Schema } from '../rules/option.js';
import type { Difference, Example, Rule } from '../rules/rule.js';

const json = (value: unknown): string => JSON.stringify(value);

function fenced(code: string, language: string): string {
  const fence = code.includes('```') ? '````' : '```';
  return `${fence}${language}\n${code.trimEnd()}\n${fence}`;
}

const languageOf = (filename: string): string => (/\.[cm]?tsx?$/.test(filename) ? 'tsx' : 'jsx');

function exampleBlock(example: Example): string {
  const {
    code,
    options,
    settings,
    filename,
    files = {},
  }: Exclude<Example, string> = typeof example === 'string' ? { code: example } : example;
  const setup = [
    options && `options: ${options.map(json).join(', ')}`,
    settings && `settings: ${json(settings)}`,
    filename && !/^example\.[jt]sx$/.test(filename) && `file: ${filename}`,
  ];
  const comments = setup.flatMap((line) => (line ? `// ${line}\n` : []));
  const others = Object.entries(files).map(([name, text]) => fenced(`// file: ${name}\n${text}`, languageOf(name)));
  return [...others, fenced(comments.join('') + code, languageOf(filename ?? ''))].join('\n\n');
}

function typeText(schema: Schema): string {
  if (schema.anyOf) return [...new Set(schema.anyOf.map(typeText))].join(' or ');
  if (schema.enum) return schema.enum.map((value) => `\`${json(value)}\``).join(' or ');
  if (schema.items)
    return schema.items.anyOf || schema.items.enum
      ? `list of (${typeText(schema.items)})`
      : `list of ${typeText(schema.items)}`;
  if (typeof schema.additionalProperties === 'object') return `map to ${typeText(schema.additionalProperties)}`;
  return schema.format === 'regex' ? 'regular expression' : (schema.type ?? 'any value');
}

const cell = (text: string): string => text.replaceAll('|', '\\|').replace(/\s*\n\s*/g, ' ');

function optionRow(name: string, schema: Schema): string {
  const fallback = schema.default === undefined || json(schema.default) === '{}' ? '' : `\`${json(schema.default)}\``;
  return `| ${[name, typeText(schema), fallback, schema.description ?? ''].map(cell).join(' | ')} |`;
}

function nestedRows(schema: Schema, prefix: string): string[] {
  const own = Object.entries(schema.properties ?? {}).flatMap(([key, property]) => {
    const name = prefix ? `${prefix}.${key}` : key;
    return [optionRow(`\`${name}\``, property), ...nestedRows(property, name)];
  });
  const { anyOf = [], items, additionalProperties: values } = schema;
  return [
    ...own,
    ...anyOf.flatMap((form) => nestedRows(form, prefix)),
    ...(items ? nestedRows(items, `${prefix}[]`) : []),
    ...(typeof values === 'object' ? nestedRows(values, `${prefix}.*`) : []),
  ];
}

function optionsTable({ options = [] }: Rule): string {
  const rows = options.flatMap(({ schema }, i) => {
    const needsOwnRow = options.length > 1 || !schema.properties;
    const position = ['first', 'second', 'third'][i] ?? `${i + 1}th`;
    return [...(needsOwnRow ? [optionRow(`(${position})`, schema)] : []), ...nestedRows(schema, '')];
  });
  return ['| option | type | default | meaning |', '| --- | --- | --- | --- |', ...new Set(rows)].join('\n');
}

/** The presets that turn the rule on, but for `react/all`, and for those of the frameworks where `recommended` says it all. */
export function presetsOf({ name }: Rule): string[] {
  const presets = presetsWith(name).filter((preset) => preset !== 'react/all');
  return presets.includes('recommended')
    ? presets.filter((one) => one === 'recommended' || one.includes('/'))
    : presets;
}

export function differenceText({ note, example, findings, output }: Difference): string {
  const count = findings === 0 ? 'No finding' : findings === 1 ? 'One finding' : `${findings} findings`;
  const code = typeof example === 'string' ? example : example.code;
  const fixed =
    output === undefined
      ? []
      : output === code
        ? ['`--fix` leaves it as it is.']
        : ['`--fix` gives:', fenced(output, 'tsx')];
  return [`${note} ${count} here:`, exampleBlock(example), ...fixed].join('\n\n');
}

const fixText = ({ fixOnlyWith }: Rule): string =>
  fixOnlyWith
    ? `\`--fix\` changes nothing unless you set the option \`${fixOnlyWith}\`.`
    : '`--fix` fixes the findings that have a safe fix.';

export function rulePage(rule: Rule): string {
  const presets = presetsOf(rule).map((preset) => `\`${preset}\``);
  const facts = [
    rule.replacedBy && `Deprecated: use \`${rule.replacedBy}\`.`,
    presets.length > 0 && `On in ${presets.join(', ').replace(/, (?!.*, )/, ' and ')}.`,
    rule.fixable && fixText(rule),
    rule.suggests && 'It offers suggestions in editors.',
    rule.aliases && `Also known as ${rule.aliases.map((alias) => `\`${alias}\``).join(', ')}.`,
  ];
  const section = (title: string, parts: readonly string[]): string[] =>
    parts.length > 0 ? [`## ${title}`, ...parts] : [];
  const parts = [
    `# ${rule.name}`,
    rule.summary,
    facts.filter(Boolean).join(' '),
    rule.details?.trim().replace(/^ {2,4}(?=\S)/gm, ''),
    ...section('Wrong', rule.examples.wrong.map(exampleBlock)),
    ...section('Right', rule.examples.right.map(exampleBlock)),
    ...section('Options', rule.options?.length ? [optionsTable(rule)] : []),
    ...section('Differences from the ESLint plugin', (rule.differences ?? []).map(differenceText)),
  ];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}
