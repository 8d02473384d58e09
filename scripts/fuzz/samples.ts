// What the cases are made from: the fixtures, the example projects, and the examples in the rules.
import fs from 'node:fs';
import path from 'node:path';
import { isSourceFile } from '../../src/disk/source-names.js';
import { rules } from '../../src/rules/index.generated.js';
import type { Example } from '../../src/rules/rule.js';

export interface Sample {
  readonly filename: string;
  readonly text: string;
  /** The rule whose example it is, with the options that it has there. */
  readonly rule?: string;
  readonly options?: readonly unknown[];
}

function filesIn(folder: string): Sample[] {
  const entries = fs.readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  return entries.flatMap((entry) => {
    const file = path.join(folder, entry.name);
    if (entry.isDirectory()) return /^(?:node_modules|dist|\..*)$/.test(entry.name) ? [] : filesIn(file);
    if (!isSourceFile(file)) return [];
    return { filename: entry.name, text: fs.readFileSync(file, 'utf8').replace(/^\ufeff/, '') };
  });
}

function ofExample(rule: string, example: Example): Sample {
  const { code, filename = 'example.jsx', options } = typeof example === 'string' ? { code: example } : example;
  return { filename, text: code, rule, options };
}

export const SAMPLES: readonly Sample[] = [
  ...['test/fixtures', 'examples'].flatMap(filesIn),
  ...rules.flatMap(({ name, examples, differences = [] }) =>
    [...examples.wrong, ...examples.right, ...differences.map(({ example }) => example)].map((example) =>
      ofExample(name, example),
    ),
  ),
];
