import fs from 'node:fs';
import { decodeText } from '../syntax/encoding.js';
import { isRecord } from './check-value.js';

export const readTextFile = (file: string): string => decodeText(fs.readFileSync(file)).text;

/** Reads JSON as people save it: in any encoding, with comments and trailing commas. */
export async function readJsonFile(file: string): Promise<unknown> {
  const text = readTextFile(file);
  try {
    return JSON.parse(text);
  } catch {
    return (await import('./lenient-json.js')).parseLenientJson(text);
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
