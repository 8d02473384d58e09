// `npm run bench`. docs/performance.md lists its sections and flags.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { copySources, corpusFolder, HOME, sourcesIn } from './home.js';
import { application } from './sections/application.js';
import { withEslint } from './sections/eslint.js';
import { largeTree } from './sections/large-tree.js';
import { light, oneFile, starters, withBiome } from './sections/peers.js';
import { plugins } from './sections/plugins.js';
import { scaling } from './sections/scaling.js';
import type { Section } from './sections/section.js';
import { parsers, rules, threads } from './sections/variants.js';
import { watch } from './sections/watch.js';

const SECTIONS = new Map<string, Section>([
  ['starters', starters],
  ['light', light],
  ['biome', withBiome],
  ['eslint', withEslint],
  ['plugins', plugins],
  ['application', application],
  ['one-file', oneFile],
  ['rules', rules],
  ['threads', threads],
  ['parsers', parsers],
  ['large', largeTree],
  ['scaling', scaling],
  ['watch', watch],
]);

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string', multiple: true },
    rounds: { type: 'string', default: '5' },
    edits: { type: 'string', default: '2000' },
    sample: { type: 'string' },
    application: { type: 'string' },
    axis: { type: 'string' },
  },
});
const names = values.only?.flatMap((list) => list.split(',')) ?? [...SECTIONS.keys()];
const unknown = names.find((name) => !SECTIONS.has(name));
if (unknown) throw new Error(`There is no section "${unknown}". The sections are ${[...SECTIONS.keys()].join(', ')}.`);

function count(flag: 'rounds' | 'edits' | 'sample'): number {
  if (values[flag] === undefined) return Infinity;
  if (!/^[1-9]\d*$/.test(values[flag])) throw new Error(`--${flag} takes a whole number above 0.`);
  return Number(values[flag]);
}

// npm runs a script in the package's folder, and names the caller's in `INIT_CWD`.
const given = (file: string | undefined): string | undefined => file && path.resolve(process.env.INIT_CWD ?? '', file);

const options = {
  rounds: count('rounds'),
  edits: count('edits'),
  axis: values.axis,
  application: given(values.application),
};

fs.mkdirSync(HOME, { recursive: true });
const scratch = fs.mkdtempSync(path.join(HOME, 'run-'));
try {
  // A copy, so that every tool sees the same files, and no project's own configuration.
  const tree = path.join(scratch, 'tree');
  copySources(given(positionals[0]) ?? corpusFolder(), tree, count('sample'));
  const files = sourcesIn(tree);
  const megabytes = files.reduce((sum, file) => sum + fs.statSync(path.join(tree, file)).size, 0) / 1e6;
  console.log(
    `${files.length} files, ${megabytes.toFixed(0)} MB. Node ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0]?.model}.`,
  );
  for (const name of names) await SECTIONS.get(name)?.({ scratch, tree }, options);
} finally {
  fs.rmSync(scratch, { recursive: true });
}
