// Writes the schema as Rust constants.
import * as layout from '../../src/syntax/layout.js';
import { enumerations, flagBits, kindNames, roleNames } from './encoding.js';

const SIGNS: Readonly<Record<string, string>> = {
  '=': 'EQ',
  '+': 'PLUS',
  '-': 'MINUS',
  '*': 'STAR',
  '/': 'SLASH',
  '%': 'PERCENT',
  '<': 'LT',
  '>': 'GT',
  '|': 'PIPE',
  '^': 'CARET',
  '&': 'AMP',
  '?': 'QUESTION',
  '!': 'BANG',
  '~': 'TILDE',
};

const constantName = (name: string): string =>
  /^\w/.test(name)
    ? name.replace(/(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])| /g, '_').toUpperCase()
    : [...name].map((sign) => SIGNS[sign]).join('_');

function rustModule(name: string, type: string, entries: readonly (readonly [string, number])[]): string {
  const lines = entries.map(([key, value]) => `    pub const ${key}: ${type} = ${value};\n`);
  return `pub mod ${name} {\n${lines.join('')}}\n`;
}

export function rustSchema(): string {
  const numbered = (names: readonly string[]): [string, number][] => names.map((name, i) => [constantName(name), i]);
  return [
    '// Generated from src/syntax/schema.ts and layout.ts by `npm run build`. Do not edit.\n#![allow(dead_code)]\n',
    rustModule('layout', 'usize', Object.entries(layout).sort()),
    rustModule('kind', 'u8', numbered(kindNames)),
    rustModule('role', 'u8', numbered(roleNames)),
    rustModule(
      'flag',
      'u16',
      [...flagBits].map(([name, bit]) => [constantName(name), 1 << bit]),
    ),
    ...enumerations.map(({ kind, name, values, shift }) =>
      rustModule(
        `${constantName(kind)}_${constantName(name)}`.toLowerCase(),
        'u16',
        values.map((value, i) => [constantName(String(value)), i << shift]),
      ),
    ),
  ].join('\n');
}
