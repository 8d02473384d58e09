// `npm run check-fixes -- FOLDER`: fixes every source file of a folder in memory, and reports each fix that does harm.
// All fixable rules must leave a text that parses and has every comment. The layout, brace, fragment and self-closing
// rules, with their default options and with contrary ones, must also leave the compiled code as it is.
import fs from 'node:fs';
import { Settings } from '../src/analysis/file/settings.js';
import { SourceFile } from '../src/analysis/file/source-file.js';
import { blockOf, checkConfig, mergeBlocks } from '../src/config/blocks.js';
import type { FileConfig } from '../src/config/config.js';
import { FileLinter } from '../src/engine/file/file-linter.js';
import { createParser } from '../src/engine/run/loading/parsers.js';
import { rules } from '../src/rules/index.generated.js';
import { dialectOf, ParseError } from '../src/syntax/parser.js';
import { WASM_FILE } from './binding-sources.js';
import { intendedBy, JSX_RULES, Original, withEsbuild, type Reader } from './fix-faults.js';
import { sourcesOfArgument } from './source-folder.js';

interface Trial {
  readonly title: string;
  readonly config: FileConfig;
  readonly compiles: boolean;
  fixed: number;
  faulty: number;
}

function trial(title: string, compiles: boolean, entries: [string, readonly unknown[]][]): Trial {
  const config = { rules: Object.fromEntries(entries.map(([name, options]) => [name, ['error', ...options]])) };
  return { title, config: mergeBlocks([blockOf(checkConfig(config), '')], () => null), compiles, fixed: 0, faulty: 0 };
}

const jsxRules = (variant: number): [string, readonly unknown[]][] =>
  Object.entries(JSX_RULES).map(([name, variants]) => [name, variants[variant] ?? []]);

const trials = [
  trial(
    'all fixable rules',
    false,
    rules.filter((rule) => rule.fixable).map(({ name }) => [name, []]),
  ),
  trial('JSX rules', true, jsxRules(0)),
  trial('JSX rules with contrary options', true, jsxRules(1)),
];

const parser = createParser('compact', new WebAssembly.Module(fs.readFileSync(WASM_FILE)));
const linter = new FileLinter(parser, { inlineConfig: false });
const settings = new Settings({});
const intended = intendedBy(Object.keys(JSX_RULES));
const read: Reader = (text, filename) => new SourceFile(filename, parser.parse(text, dialectOf(filename)), settings);
const counts = { files: 0, unparsed: 0, uncompiled: 0 };

function checkFile(filename: string, text: string): void {
  const original = new Original(read, text, filename);
  let refused = false;
  for (const one of trials) {
    const { messages, output } = linter.fix({ filename, text }, one.config);
    let fault = messages.find((message) => message.fatal)?.message ?? null;
    if (output !== undefined) {
      one.fixed++;
      fault ??= original.textFault(output);
      if (one.compiles && original.compiles(withEsbuild))
        fault ??= original.compiledFault(output, withEsbuild, intended);
      else refused ||= one.compiles;
    }
    if (fault === null) continue;
    one.faulty++;
    console.log(`${filename} (${one.title}): ${fault}`);
  }
  if (refused) counts.uncompiled++;
}

for (const [name, text] of sourcesOfArgument('check-fixes')) {
  counts.files++;
  try {
    checkFile(name, text);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    counts.unparsed++;
  }
}

console.log(
  `${counts.files} files, ${counts.unparsed} not parsed, ${counts.uncompiled} refused by esbuild before any fix`,
);
for (const { title, fixed, faulty } of trials) console.log(`${title}: ${fixed} files fixed, ${faulty} with a fault`);
process.exitCode = trials.some(({ faulty }) => faulty > 0) ? 1 : 0;
