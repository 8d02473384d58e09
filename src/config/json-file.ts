import fs from 'node:fs';
import { decodeText } from '../syntax/encoding.js';
import { Lines } from '../syntax/lines.js';
import { isRecord } from './check-value.js';
import { UsageError } from './usage-error.js';

export const readTextFile = (file: string): string => decodeText(fs.readFileSync(file)).text;

async function parseLenient(text: string): Promise<unknown> {
  const { parseTree, getNodeValue, printParseErrorCode } = await import('jsonc-parser');
  const errors: import('jsonc-parser').ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true });
  const [first] = errors;
  if (root && !first) return getNodeValue(root);
  const lines = new Lines(text);
  const offset = first?.offset ?? 0;
  const problem = first
    ? printParseErrorCode(first.error)
        .replace(/\B[A-Z]/g, ' $&')
        .toLowerCase()
    : 'it is empty';
  throw new UsageError(`Not valid JSON at line ${lines.line(offset)}, column ${lines.column(offset) + 1}: ${problem}.`);
}

/** Reads JSON as people save it: in any encoding, with comments and trailing commas. */
export async function readJsonFile(file: string): Promise<unknown> {
  const text = readTextFile(file);
  try {
    return JSON.parse(text);
  } catch {
    return parseLenient(text);
  }
}

/** A `package.json`; null where it is missing or broken, which is for the package manager to report. */
export function readManifest(file: string): Readonly<Record<string, unknown>> | null {
  try {
    const manifest: unknown = fs.existsSync(file) ? JSON.parse(readTextFile(file)) : null;
    return isRecord(manifest) ? manifest : null;
  } catch {
    return null;
  }
}
