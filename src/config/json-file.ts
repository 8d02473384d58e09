import fs from 'node:fs';
import { decodeText } from '../syntax/encoding.js';
import { isRecord } from './check-value.js';

export const readTextFile = (file: string): string => decodeText(fs.readFileSync(file)).text;

/** Each matches a whole string as well, so that nothing in one is touched. */
const COMMENT = /("(?:[^"\\\n]|\\.)*")|\/\/.*|\/\*[^]*?\*\//g;
const TRAILING_COMMA = /("(?:[^"\\\n]|\\.)*")|(?<![[{,]\s*),(?=\s*[\]}])/g;

/** JSON with comments and trailing commas. It gives `empty` for a text with no value, and undefined for a broken one. */
export function parseJson(text: string, empty?: unknown): unknown {
  try {
    return JSON.parse(text);
  } catch {
    try {
      const plain = text.replace(COMMENT, (_, string?: string) => string ?? ' ').replace(TRAILING_COMMA, '$1');
      return plain.trim() === '' ? empty : JSON.parse(plain);
    } catch {
      return undefined;
    }
  }
}

/** Reads JSON as people save it, in any encoding. Throws a `UsageError` that says where it is broken. */
export async function readJsonFile(file: string): Promise<unknown> {
  const text = readTextFile(file);
  const value = parseJson(text);
  return value === undefined ? (await import('./lenient-json.js')).parseLenientJson(text) : value;
}

/** A `package.json`; null where it is missing or broken, which is for the package manager to report. */
export function readManifest(file: string): Readonly<Record<string, unknown>> | null {
  try {
    const manifest = fs.existsSync(file) ? parseJson(readTextFile(file)) : null;
    return isRecord(manifest) ? manifest : null;
  } catch {
    return null;
  }
}
