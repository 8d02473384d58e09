import fs from 'node:fs';
import { blockOf, checkConfig, mergeBlocks } from './config/blocks.js';
import type { Config } from './config/config.js';
import { FileLinter } from './engine/file/file-linter.js';
import { resultOf, type LintResult } from './engine/file/results.js';
import { createParser } from './engine/parsers.js';
import { distFile } from './package-files.js';

let linter: FileLinter | undefined;

export async function lintText(
  text: string,
  { filename = 'text.jsx', config, fix }: { filename?: string; config?: Config; fix?: boolean } = {},
): Promise<LintResult> {
  linter ??= new FileLinter(createParser('compact', new WebAssembly.Module(fs.readFileSync(distFile('parser.wasm')))));
  const resolved = mergeBlocks([blockOf(checkConfig(config), '')], () => null);
  const { messages, output } = linter[fix ? 'fix' : 'lint']({ filename, text }, resolved);
  return resultOf(filename, messages, output);
}
