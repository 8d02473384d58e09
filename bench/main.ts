// `npm run bench -- [folder] [--only <section>]… [--axis <row>] [--rounds <n>] [--edits <n>] [--chart <file.svg>]`
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { copySources, corpusFolder, HOME, sourcesIn } from './home.js';
import { largeTree } from './sections/large-tree.js';
import { peers } from './sections/peers.js';
import { scaling } from './sections/scaling.js';
import type { Section } from './sections/section.js';
import { parsers, threads } from './sections/variants.js';
import { watch } from './sections/watch.js';

const SECTIONS = new Map<string, Section>([
  ['peers', peers],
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
    axis: { type: 'string' },
    chart: { type: 'string' },
  },
});
const names = values.only ?? [...SECTIONS.keys()];
const unknown = names.find((name) => !SECTIONS.has(name));
if (unknown) throw new Error(`There is no section "${unknown}". The sections are ${[...SECTIONS.keys()].join(', ')}.`);

fs.mkdirSync(HOME, { recursive: true });
const scratch = fs.mkdtempSync(path.join(HOME, 'run-'));
try {
  // A copy, so that every tool sees the same files, and no project's own configuration.
  const tree = path.join(scratch, 'tree');
  copySources(positionals[0] ?? corpusFolder(), tree);
  const files = sourcesIn(tree);
  const megabytes = files.reduce((sum, file) => sum + fs.statSync(path.join(tree, file)).size, 0) / 1e6;
  console.log(
    `${files.length} files, ${megabytes.toFixed(0)} MB. Node ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0]?.model}.`,
  );
  for (const name of names)
    await SECTIONS.get(name)?.(
      { scratch, tree },
      { rounds: Number(values.rounds), edits: Number(values.edits), axis: values.axis, chart: values.chart },
    );
} finally {
  fs.rmSync(scratch, { recursive: true });
}
