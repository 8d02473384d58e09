// A target and a seed make one case. The property tests and `npm run fuzz` both run these.
import type { FileConfig } from '../../src/config/config.js';
import { configNumbered } from './configs.js';
import { mutate } from './mutate.js';
import { Random } from './random.js';
import { READERS } from './readers.js';
import { SAMPLES } from './samples.js';
import { checkSource } from './source-properties.js';

const CONFIGS = 150;

export const TARGETS: readonly string[] = ['source', ...Object.keys(READERS)];

function source(random: Random): void {
  const sample = random.pick(SAMPLES);
  const filename = sample.rule && sample.filename.endsWith('.jsx') && random.oneIn(3) ? 'example.tsx' : sample.filename;
  const text = mutate({ ...sample, filename }, random);
  const { rule, options } = sample;
  let config: FileConfig = configNumbered(random.oneIn(4) ? 0 : random.below(CONFIGS));
  if (rule && options && random.oneIn(2)) {
    const plain = configNumbered(0);
    config = { ...plain, rules: { ...plain.rules, [rule]: { severity: 2, options } } };
  }
  try {
    checkSource({ filename, text, config }, random);
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    const blamed = /[\w-]+\/[\w-]+/.exec(error.message)?.[0] ?? '';
    const setting = config.rules[blamed] ? ` with ${JSON.stringify(config.rules[blamed].options)}` : '';
    error.message += `\n${filename}${setting}: ${JSON.stringify(text)}`;
    throw error;
  }
}

/** What is wrong in the case, with its kind on the first line; null where all holds. */
export function faultIn(target: string, seed: number): string | null {
  try {
    (READERS[target] ?? source)(new Random(seed));
    return null;
  } catch (error) {
    if (!(error instanceof Error)) return String(error);
    return error.name === 'AssertionError' ? error.message : `${error.message}\n${error.stack}`;
  }
}
