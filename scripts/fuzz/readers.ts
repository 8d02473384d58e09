// What must hold of the other inputs that fastreact reads with code of its own. Each check throws where it does not.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { Keys } from '../../src/cache/keys.js';
import { ResultCache } from '../../src/cache/result-cache.js';
import { parseLooseObject } from '../../src/config/loose-json.js';
import { UsageError } from '../../src/config/usage-error.js';
import {
  readBaseline,
  updateBaseline,
  type Baseline,
} from '../../src/engine/drivers/suppressions/suppressions-file.js';
import { decodeText, encodeChanged } from '../../src/syntax/encoding.js';
import { configNumbered, NAMES } from './configs.js';
import { linter } from './engine.js';
import { directive, scramble } from './mutate.js';
import type { Random } from './random.js';

// This module holds the build's id, and so runs only as it is built.
const { BucketFiles } = (await import(
  new URL('../../build/cache/bucket-files.js', import.meta.url).href
)) as typeof import('../../src/cache/bucket-files.js');

/** The result, or null for the one way in which bad input may be refused. */
function unlessRefused<T>(read: () => T): T | null {
  try {
    return read();
  } catch (error) {
    if (error instanceof UsageError) return null;
    throw error;
  }
}

function inFolder(check: (folder: string) => void): void {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'fastreact-fuzz-'));
  try {
    check(folder);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

function damage(file: string, random: Random): void {
  fs.writeFileSync(file, scramble(fs.readFileSync(file, 'latin1'), random), 'latin1');
}

const oddName = (random: Random): string => (random.oneIn(2) ? random.pick(NAMES) : scramble('a/b c.jsx', random));

function jsonValue(random: Random, depth: number): unknown {
  const inner = (): unknown => jsonValue(random, depth - 1);
  if (depth === 0) return random.pick([true, null, -1.5, random.below(100), oddName(random)]);
  return random.oneIn(2) ? random.some(3, inner) : Object.fromEntries(random.some(3, () => [oddName(random), inner()]));
}

function looseJson(random: Random): void {
  const text = JSON.stringify({ [oddName(random)]: jsonValue(random, random.below(4)) }, null, random.below(2));
  assert.equal(JSON.stringify(parseLooseObject(text)), JSON.stringify(JSON.parse(text)));
  unlessRefused(() => parseLooseObject(scramble(scramble(text, random), random)));
}

function directives(random: Random): void {
  const comment = (): string => {
    const whole = directive(random);
    const body = scramble(whole.slice(2, -2), random);
    return random.oneIn(2) || !whole.startsWith('/*') || /\*\/|\0/.test(body) ? whole : `/*${body}*/`;
  };
  const text = random.some(4, () => `${comment()} [<b />];\n`).join('');
  const fault = linter.lint({ filename: 'a.jsx', text }, configNumbered(0)).messages.find(({ fatal }) => fatal);
  // An option such as "*" before a slash ends its comment early.
  assert(!fault || fault.message.startsWith('Parsing error'), `${fault?.message}\n${text}`);
}

function encodings(random: Random): void {
  const mark = random.pick([[], [], [0xef, 0xbb, 0xbf], [0xff, 0xfe], [0xfe, 0xff]]);
  const piece = (): number[] =>
    random.oneIn(3) ? [random.below(256)] : [...Buffer.from(random.pick([...'aé€😀\ufeff']))];
  const bytes = Uint8Array.from([...mark, ...random.some(12, piece).flat()]);
  const decoded = decodeText(bytes);
  const encode = (): Uint8Array => encodeChanged(decoded.text, decoded, bytes);
  if (decoded.charset.startsWith('utf-16') && bytes.length % 2) assert.throws(encode, RangeError);
  else assert.deepEqual(encode(), bytes);
}

/** A damaged cache may forget, but never gives a wrong result, and works again after one run. */
const cacheFiles = (random: Random): void =>
  inFolder((root) => {
    const folder = path.join(root, 'cache');
    const open = (): ResultCache<string> => new ResultCache(new Keys(root, ''), new BucketFiles(folder, assert.fail));
    const files = [oddName(random), oddName(random)].map((name) => path.join(root, name));
    const read = (): (string | undefined)[] => files.map((file) => open().get(file, 'h', 's', () => true)?.result);
    const write = (): void => {
      const cache = open();
      for (const file of files) cache.set(file, 'h', 's', { result: file, token: '' });
      cache.save();
    };
    write();
    for (const name of fs.readdirSync(folder)) damage(path.join(folder, name), random);
    read().forEach((result, i) =>
      assert(result === undefined || result === files[i], 'the cache gives a wrong result'),
    );
    write();
    assert.deepEqual(read(), files);
  });

/** A damaged baseline is read as valid counts, or refused and left as it is. */
const baselineFile = (random: Random): void =>
  inFolder((folder) => {
    const file = path.join(folder, 'baseline.json');
    const written: Baseline = new Map(
      random.some(3, () => [oddName(random), new Map([[oddName(random), 1 + random.below(9)]])]),
    );
    updateBaseline(file, (baseline) => written.forEach((counts, name) => baseline.set(name, counts)));
    assert.deepEqual(readBaseline(file), written);
    damage(file, random);
    const damaged = fs.readFileSync(file);
    const read = unlessRefused(() => updateBaseline(file, () => undefined));
    if (!read) assert.deepEqual(fs.readFileSync(file), damaged);
    for (const counts of read?.values() ?? []) assert([...counts.values()].every((n) => Number.isInteger(n) && n > 0));
  });

export const READERS: Readonly<Record<string, (random: Random) => void>> = {
  'loose JSON': looseJson,
  directives,
  encodings,
  'cache files': cacheFiles,
  'baseline file': baselineFile,
};
