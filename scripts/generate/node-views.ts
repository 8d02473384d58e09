// Writes the schema as TypeScript: the node types, the numeric codes and the one class of node views.
import { kinds, parents, unions, type Field } from '../../src/syntax/schema.js';
import { enumerations, fieldUses, flagBits, kindNames, roleNames, type Use } from './encoding.js';

const BANNER = '// Generated from schema.ts by `npm run build`. Do not edit.\n';
const json = JSON.stringify;

function typeOf(field: Field): string {
  if (typeof field === 'string') return field.endsWith('[]') ? `readonly ${field}` : field;
  if (field === true) return 'boolean';
  return 'read' in field ? field.read : field.map((value) => json(value)).join(' | ');
}

export function nodeTypes(): string {
  const names = kindNames.slice(1);
  const interfaces = names.map((kind) => {
    const fields = Object.entries(kinds[kind] ?? {}).map(([name, field]) => `  readonly ${name}: ${typeOf(field)};\n`);
    const parent = `  readonly parent: ${parents[kind] ?? 'Node'};\n`;
    return `export interface ${kind} extends NodeBase {\n  readonly type: '${kind}';\n${parent}${fields.join('')}}\n`;
  });
  return [
    `${BANNER}import type { NodeBase } from './node-base.js';\n`,
    ...interfaces,
    ...Object.entries({ ...unions, Node: names }).map(([name, of]) => `export type ${name} = ${of.join(' | ')};\n`),
    `export interface NodesByType {\n${names.map((name) => `  ${name}: ${name};\n`).join('')}}\n`,
    'export type NodeType = keyof NodesByType;\n',
    `export type Role = ${roleNames.map((name) => json(name)).join(' | ')};\n`,
  ].join('');
}

export function nodeCodes(): string {
  const table = (name: string, entries: readonly (readonly [string, unknown])[]): string =>
    `export const ${name} = {\n${entries.map(([key, value]) => `  ${key}: ${json(value)},\n`).join('')}} as const;\n`;
  // The bundler puts the number in the place of an enum's member.
  const enumOf = (name: string, names: readonly string[]): string => `export enum ${name} { ${names.join(', ')} }\n`;
  const enumFlags = enumerations.map(({ kind, name, values, shift }): [string, unknown] => [
    `'${kind}.${name}'`,
    Object.fromEntries(values.map((value, i) => [String(value), i << shift])),
  ]);
  return [
    BANNER,
    `export const KIND_NAMES: readonly string[] = ${json(kindNames)};\n`,
    `export const ROLE_NAMES: readonly string[] = ${json(roleNames)};\n`,
    enumOf('KIND', kindNames),
    enumOf('ROLE', roleNames),
    table(
      'FLAG',
      [...flagBits].map(([name, bit]) => [name, 1 << bit]),
    ),
    table('ENUM_FLAGS', enumFlags),
  ].join('');
}

const isList = (field: Field): boolean => typeof field === 'string' && field.endsWith('[]');

/** A view has room for one value: its name, or its list where it has only one. */
const memoIsFree = (kind: string): boolean =>
  Object.values(kinds[kind] ?? {}).filter((field) => isList(field) || (typeof field === 'object' && 'read' in field))
    .length === 1;

function accessor(name: string, { kind, field }: Use, tables: string[]): string {
  if (typeof field === 'string') {
    const read = `${isList(field) ? 'listOf' : 'childOf'}(this, ${roleNames.indexOf(name)})`;
    return isList(field) && memoIsFree(kind) ? `(this.memo ??= ${read})` : read;
  }
  if (field === true) return `(this.head & ${(2 ** ((flagBits.get(name) ?? 0) + 16)) | 0}) !== 0`;
  const found = enumerations.find((one) => one.kind === kind && one.name === name);
  if (!found) return `(this.memo ??= values.${name}Of${kind}(this))`;
  if (!tables.includes(json(found.values))) tables.push(json(found.values));
  return `ENUM_${tables.indexOf(json(found.values))}[(this.head >> ${16 + found.shift}) & ${found.mask}]`;
}

function getter(name: string, uses: readonly Use[], tables: string[]): string {
  const byAccessor = new Map<string, number[]>();
  for (const use of uses) {
    const code = accessor(name, use, tables);
    byAccessor.set(code, [...(byAccessor.get(code) ?? []), use.code]);
  }
  const [usual, ...others] = [...byAccessor].sort((a, b) => b[1].length - a[1].length);
  const cases = others.map(([code, codes]) => `${codes.map((one) => `case ${one}: `).join('')}return ${code}; `);
  const special = cases.length > 0 ? `switch (this.head & 255) { ${cases.join('')}} ` : '';
  return `  get ${name}(): unknown { ${special}return ${usual?.[0]}; }\n`;
}

export function nodeView(): string {
  const tables: string[] = [];
  const getters = [...fieldUses].map(([name, uses]) => getter(name, uses, tables));
  return [
    `${BANNER}import { NodeBase } from './node-base.js';\nimport * as values from './values.js';\n`,
    "import { childOf, listOf, parentOf } from './views.js';\n",
    ...tables.map((values, i) => `const ENUM_${i} = ${values};\n`),
    // A subclass would cost a second constructor call for each view, so the accessors move to the base class.
    'class Fields extends NodeBase {\n  get parent(): unknown { return (this.above ??= parentOf(this)); }\n',
    `${getters.join('')}}\n`,
    'const { constructor, ...accessors } = Object.getOwnPropertyDescriptors(Fields.prototype);\n',
    'Object.defineProperties(NodeBase.prototype, accessors);\n',
  ].join('');
}
