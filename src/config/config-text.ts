// A configuration as the text of a new file.
import path from 'node:path';
import { isRecord } from './check-value.js';
import { entryAt, nearestFile, relativePath } from './folders.js';
import { CONFIG_NAMES } from './load-config.js';

const WIDTH = 100;
const SCHEMA = 'node_modules/fastreact/dist/schema.json';

type Member = readonly [label: string, value: unknown];

const membersOf = (value: object): Member[] =>
  Object.entries(value).flatMap(([key, one]): Member[] =>
    one === undefined ? [] : [[Array.isArray(value) ? '' : `${JSON.stringify(key)}: `, one]],
  );

function oneLine(value: unknown): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const inner = membersOf(value).map(([label, one]) => label + oneLine(one));
  return Array.isArray(value) ? `[${inner.join(', ')}]` : inner.length > 0 ? `{ ${inner.join(', ')} }` : '{}';
}

function layOut(value: unknown, indent: string, taken: number): string {
  const line = oneLine(value);
  if (typeof value !== 'object' || value === null || (indent && taken + line.length < WIDTH)) return line;
  // As in `["error", {`, a rule's options open on the line of its severity.
  if (Array.isArray(value) && value.length > 1 && !isRecord(value[0]) && isRecord(value.at(-1)))
    return `${oneLine(value.slice(0, -1)).slice(0, -1)}, ${layOut(value.at(-1), indent, WIDTH)}]`;
  const inner = `${indent}  `;
  const lines = membersOf(value).map(([label, one]) => inner + label + layOut(one, inner, inner.length + label.length));
  return `${line[0]}\n${lines.join(',\n')}\n${indent}${line.at(-1)}`;
}

/** Editors do not follow a package's `exports`, so this is the path of the file itself. */
function schemaPath(folder: string): string {
  const relative = relativePath(folder, nearestFile(folder, SCHEMA) ?? path.join(folder, SCHEMA));
  return relative.startsWith('.') ? relative : `./${relative}`;
}

/** JSON that points editors to the schema, or a module where the file's name asks for one. */
export function configText(config: object, file: string): string {
  if (!file.endsWith('.json')) return `export default ${layOut(config, '', 0)};\n`;
  return `${layOut({ $schema: schemaPath(path.dirname(file)), ...config }, '', 0)}\n`;
}

/** The configuration file that a folder has, or else the one to make there. */
export function configFileFor(folder: string): { readonly file: string; readonly exists: boolean } {
  const files = CONFIG_NAMES.map((name) => path.join(folder, name));
  const present = files.find((file) => entryAt(file));
  return { file: present ?? (files[0] as string), exists: present !== undefined };
}
