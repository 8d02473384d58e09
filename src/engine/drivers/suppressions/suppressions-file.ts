// The baseline on disk: `{ "version": 1, "files": { path: { rule: count } } }`, with paths relative to its folder.
import fs from 'node:fs';
import { withLock } from '../../../cache/lock.js';
import { checkValue, isRecord } from '../../../config/check-value.js';
import { UsageError } from '../../../config/usage-error.js';
import type { Schema } from '../../../rules/option.js';
import { decodeText } from '../../../syntax/encoding.js';
import { causeOf } from '../../../disk/read-source.js';
import { replaceFile } from '../../../disk/replace-file.js';

/** How many errors each rule has. */
export type Counts = Map<string, number>;

/** By path. */
export type Baseline = Map<string, Counts>;

const VERSION = 1;

const SCHEMA: Schema = {
  type: 'object',
  properties: {
    version: { enum: [VERSION] },
    files: {
      type: 'object',
      additionalProperties: { type: 'object', additionalProperties: { type: 'integer', minimum: 1 } },
    },
  },
  required: ['version', 'files'],
  additionalProperties: false,
};

/** Throws `UsageError`, which names `file`, for anything but a whole baseline of our version. */
export function parseBaseline(text: string, file: string): Baseline {
  let value: unknown;
  try {
    value = JSON.parse(text);
    checkValue(SCHEMA, value, 'baseline');
  } catch (error) {
    if (isRecord(value) && typeof value.version === 'number' && value.version > VERSION) {
      throw new UsageError(
        `${file} has format version ${value.version}, and this fastreact reads version ${VERSION}. Update fastreact.`,
      );
    }
    const cause = /^<{7} /m.test(text) ? 'it holds a merge conflict' : causeOf(error).replace(/\.$/, '');
    throw new UsageError(`${file} is broken: ${cause}. Fix it, or delete it and run with --suppress-all.`);
  }
  const { files } = value as { files: Record<string, Record<string, number>> };
  return new Map(Object.entries(files).map(([name, counts]) => [name, new Map(Object.entries(counts))]));
}

/** A missing file is an empty baseline. */
export function readBaseline(file: string): Baseline {
  let bytes: Buffer;
  try {
    bytes = fs.readFileSync(file);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return new Map();
    throw new UsageError(`${file} cannot be read: ${causeOf(error)}.`);
  }
  return parseBaseline(decodeText(bytes).text, file);
}

const sorted = <T>(entries: Iterable<[string, T]>): [string, T][] => [...entries].sort(([a], [b]) => (a < b ? -1 : 1));

function textOf(baseline: Baseline): string {
  const files = sorted(baseline)
    .filter(([, counts]) => counts.size > 0)
    .map(([name, counts]) => [name, Object.fromEntries(sorted(counts))]);
  return `${JSON.stringify({ version: VERSION, files: Object.fromEntries(files) }, null, 2)}\n`;
}

/** Changes the baseline as it is on disk at this moment, so that runs side by side keep each other's entries. */
export function updateBaseline(file: string, change: (baseline: Baseline) => void): Baseline {
  try {
    return withLock(file, () => {
      const baseline = readBaseline(file);
      const before = fs.existsSync(file) ? textOf(baseline) : null;
      change(baseline);
      const after = textOf(baseline);
      if (after !== before) replaceFile(file, Buffer.from(after));
      return baseline;
    });
  } catch (error) {
    throw error instanceof UsageError ? error : new UsageError(`${file} cannot be written: ${causeOf(error)}.`);
  }
}
