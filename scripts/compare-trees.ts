// `npm run compare-trees -- FOLDER`: compares our tree with typescript-estree's on every source file in a folder.
import fs from 'node:fs';
import path from 'node:path';
import { CompactParser } from '../src/syntax/compact-parser.js';
import { dialectOf, ParseError, type Dialect } from '../src/syntax/parser.js';
import { WASM_FILE } from './binding-sources.js';
import { differencesFromEstree, referenceTree, type Difference } from './estree-differences.js';

const SHOWN_PER_FILE = 5;

const parser = new CompactParser(new WebAssembly.Module(fs.readFileSync(WASM_FILE)));

/** Null where typescript-estree refuses the text, which leaves nothing to compare with. */
function differencesOf(text: string, dialect: Dialect): Difference[] | null {
  let reference;
  try {
    reference = referenceTree(text, dialect);
  } catch {
    return null;
  }
  try {
    return differencesFromEstree(parser.parse(text, dialect), reference);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return [{ offset: error.offset, description: `refused: ${error.message}` }];
  }
}

const folder = path.resolve(process.env.INIT_CWD ?? '.', process.argv[2] ?? '');
if (!process.argv[2] || !fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
  console.error('Name a folder: npm run compare-trees -- FOLDER');
  process.exit(2);
}

const counts = { equal: 0, different: 0, skipped: 0 };
for (const name of fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort()) {
  const file = path.join(folder, name);
  if (!/\.(?:[cm]?[jt]s|[jt]sx)$/i.test(name) || !fs.statSync(file).isFile()) continue;
  const text = fs.readFileSync(file, 'utf8').replace(/^\uFEFF/, '');
  const differences = differencesOf(text, dialectOf(name));
  counts[differences ? (differences.length > 0 ? 'different' : 'equal') : 'skipped']++;
  for (const { offset, description } of differences?.slice(0, SHOWN_PER_FILE) ?? []) {
    const lines = text.slice(0, offset).split('\n');
    console.log(`${name}:${lines.length}:${(lines.at(-1)?.length ?? 0) + 1} ${description}`);
  }
}
console.log(`${counts.equal} equal, ${counts.different} different, ${counts.skipped} refused by typescript-estree`);
process.exitCode = counts.different > 0 ? 1 : 0;
