// Compares the leaks that the inference reports with those that TypeScript's types allow.
// `--show` lists each condition on which they differ. Other arguments pick projects by the start of their name.
import fs from 'node:fs';
import path from 'node:path';
import { renderedConditions } from '../../src/analysis/rendering/conditions.js';
import { Settings } from '../../src/analysis/file/settings.js';
import { SourceFile } from '../../src/analysis/file/source-file.js';
import { FALSY_BIGINT, FALSY_CONTENT, FALSY_NUMBER, FALSY_STRING } from '../../src/analysis/types/falsy.js';
import { falsySources } from '../../src/analysis/types/falsy-sources.js';
import { falsyValuesAt } from '../../src/analysis/types/inference.js';
import { Compiler } from '../../src/engine/run/typescript/compiler.js';
import { ImportedFiles } from '../../src/engine/run/imported-files.js';
import { RecordingProject } from '../../src/engine/run/recording-project.js';
import { CompactParser } from '../../src/syntax/compact-parser.js';
import type { Node } from '../../src/syntax/nodes.js';
import { dialectOf } from '../../src/syntax/parser.js';
import { sourcesIn } from '../home.js';
import { printTable } from '../table.js';
import { installed, PROJECTS } from './projects.js';

interface Condition {
  readonly place: string;
  readonly inferred: number;
  readonly checked: number;
}

const NUMBERS = FALSY_NUMBER | FALSY_BIGINT;

const SETTINGS = {
  'The rule with no options': NUMBERS | FALSY_CONTENT,
  'With `allowReactNode`, as in `recommended`': NUMBERS,
  'With `allowReactNode` and `reactNative`': NUMBERS | FALSY_STRING,
};

const parser = new CompactParser(new WebAssembly.Module(fs.readFileSync('crates-bindings/parser.wasm')));

function conditionsIn(name: string): Condition[] {
  const folder = path.join(installed(name), 'src');
  const files = sourcesIn(folder)
    .filter((file) => file.endsWith('.tsx'))
    .map((file) => path.join(folder, file));
  const [compiler, imported, settings] = [new Compiler(files), new ImportedFiles(parser), new Settings({})];
  const conditions = files.flatMap((filename) => {
    const text = fs.readFileSync(filename, 'utf8');
    const file = new SourceFile(filename, parser.parse(text, dialectOf(filename)), settings);
    file.project = new RecordingProject(imported, null);
    const ask = (node: Node): number => compiler.falsyValuesAt(filename, text, node);
    const checked = (node: Node): number => {
      const values = ask(node) && falsySources(file, node).reduce((sum, source) => sum | ask(source), 0);
      return values & FALSY_CONTENT ? FALSY_CONTENT : values;
    };
    const nodes = file.tree.all('LogicalExpression').flatMap((node) => renderedConditions(file, node));
    return nodes.map((node) => ({
      place: `${name}/${path.relative(folder, filename)}:${file.source.line(node.start)} ${node.raw.replace(/\s+/g, ' ')}`,
      inferred: falsyValuesAt(file, node),
      checked: checked(node),
    }));
  });
  compiler.close();
  return conditions;
}

const share = (part: number, whole: number): string => (whole === 0 ? '-' : `${((100 * part) / whole).toFixed(1)}%`);

function row(name: string, conditions: readonly Condition[], leaks: number): (string | number)[] {
  const ours = conditions.filter(({ inferred }) => inferred & leaks);
  const theirs = conditions.filter(({ checked }) => checked & leaks).length;
  const both = ours.filter(({ checked }) => checked & leaks).length;
  return [name, conditions.length, ours.length, theirs, both, share(both, ours.length), share(both, theirs)];
}

const prefixes = process.argv.slice(2).filter((argument) => argument !== '--show');
const names = Object.keys(PROJECTS).filter(
  (name) => prefixes.length === 0 || prefixes.some((one) => name.startsWith(one)),
);
const byProject = names.map((name) => [name, conditionsIn(name)] as const);
const all = byProject.flatMap(([, conditions]) => conditions);

for (const [title, leaks] of Object.entries(SETTINGS)) {
  const head = ['project', 'conditions', 'inference', 'compiler', 'both', 'confirmed', 'found'];
  printTable(title, head, [...byProject.map(([name, found]) => row(name, found, leaks)), row('all', all, leaks)]);
  for (const { place, inferred, checked } of process.argv.includes('--show') ? all : []) {
    if (!(inferred & leaks) !== !(checked & leaks))
      console.log(`only ${inferred & leaks ? 'inference' : 'compiler'}: ${place}`);
  }
}
