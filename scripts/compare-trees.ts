// `npm run compare-trees -- FOLDER`: compares our tree with typescript-estree's on every source file in a folder.
// With `core` or `wasm-web` after the folder, it compares that parser's words with the compact parser's instead.
import fs from 'node:fs';
import { createParser } from '../src/engine/run/loading/parsers.js';
import { CompactParser } from '../src/syntax/compact-parser.js';
import { dialectOf, ParseError, type Dialect } from '../src/syntax/parser.js';
import type { Tree } from '../src/syntax/tree.js';
import { WASM_FILE } from './binding-sources.js';
import { differencesFromEstree, referenceTree, type Difference } from './estree-differences.js';
import { sourcesOfArgument } from './source-folder.js';
import { differencesInWords } from './word-differences.js';

const SHOWN_PER_FILE = 5;

const stockName = process.argv[3];
if (stockName !== undefined && stockName !== 'core' && stockName !== 'wasm-web') {
  console.error(`The parser to compare is core or wasm-web, not ${stockName}.`);
  process.exit(2);
}

const module = new WebAssembly.Module(fs.readFileSync(WASM_FILE));
const compact = new CompactParser(module);
const parser = stockName ? createParser(stockName, module) : compact;

/** Parses the reference, and returns the comparison with it. */
function comparisonFor(text: string, dialect: Dialect): (tree: Tree) => Difference[] {
  if (stockName) {
    const expected = compact.parse(text, dialect);
    return (tree) => differencesInWords(expected, tree);
  }
  const reference = referenceTree(text, dialect);
  return (tree) => differencesFromEstree(tree, reference);
}

/** Null where the reference parser refuses the text, which leaves nothing to compare with. */
function differencesOf(text: string, dialect: Dialect): Difference[] | null {
  let compare;
  try {
    compare = comparisonFor(text, dialect);
  } catch {
    return null;
  }
  try {
    return compare(parser.parse(text, dialect));
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return [{ offset: error.offset, description: `refused: ${error.message}` }];
  }
}

const counts = { equal: 0, different: 0, skipped: 0 };
for (const [name, text] of sourcesOfArgument('compare-trees')) {
  const differences = differencesOf(text, dialectOf(name));
  counts[differences ? (differences.length > 0 ? 'different' : 'equal') : 'skipped']++;
  for (const { offset, description } of differences?.slice(0, SHOWN_PER_FILE) ?? []) {
    const lines = text.slice(0, offset).split('\n');
    console.log(`${name}:${lines.length}:${(lines.at(-1)?.length ?? 0) + 1} ${description}`);
  }
}
const referenceName = stockName ? 'the compact parser' : 'typescript-estree';
console.log(`${counts.equal} equal, ${counts.different} different, ${counts.skipped} refused by ${referenceName}`);
process.exitCode = counts.different > 0 ? 1 : 0;
