// How the command's bundle holds the rules: in parts, so that a run reads few that are off, and without their docs.
import fs from 'node:fs';
import type { Plugin } from 'esbuild';
import ts from 'typescript';

/** The file of each rule by its name, as an import from `src/rules/` names it. */
export type RuleFiles = ReadonlyMap<string, string>;

/** Each part has the rules that these presets add to the parts before it, and loads those. A last one has the rest. */
const PRESETS_OF_PARTS = [['react/recommended'], ['recommended'], ['expo', 'next', 'vite']];

const DOCS = new Set(['summary', 'details', 'examples', 'differences']);

/** Takes out what only a rule's page shows. */
function withoutDocs(file: string, text: string): string {
  const cuts: [start: number, end: number][] = [];
  const visit = (node: ts.Node): void => {
    const call = ts.isCallExpression(node) ? node : null;
    if (call && ts.isPropertyAccessExpression(call.expression) && call.expression.name.text === 'doc') {
      visit(call.expression.expression);
      cuts.push([call.expression.expression.end, call.end]);
    } else if (ts.isPropertyAssignment(node) && DOCS.has(node.name.getText()) && isDefinition(node.parent)) {
      cuts.push([node.pos, node.end + Number(text[node.end] === ',')]);
    } else ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true));
  return cuts.reduceRight((rest, [start, end]) => rest.slice(0, start) + rest.slice(end), text);
}

const isDefinition = ({ parent }: ts.Node): boolean =>
  ts.isCallExpression(parent) && parent.expression.getText() === 'defineRule';

const listOf = (rules: readonly (readonly [name: string, file: string])[]): string =>
  `${rules.map(([, file], i) => `import rule${i} from './${file}';`).join('\n')}
  export const rules = new Map([${rules.map((_, i) => `rule${i}`).join()}].map((rule) => [rule.name, rule]));`;

export class RuleParts {
  /** Those of all parts but the first, which is in `main`. */
  readonly entryPoints: Record<string, string> = {};
  readonly #main: string;
  readonly #parts: (readonly [name: string, file: string])[][];

  constructor(main: string, files: RuleFiles, presetsWith: (rule: string) => string[]) {
    const partOf = (rule: string): number => {
      const presets = presetsWith(rule);
      const part = PRESETS_OF_PARTS.findIndex((names) => names.some((name) => presets.includes(name)));
      return part < 0 ? PRESETS_OF_PARTS.length : part;
    };
    this.#main = main;
    this.#parts = Array.from({ length: PRESETS_OF_PARTS.length + 1 }, () => []);
    for (const rule of files) this.#parts[partOf(rule[0])]?.push(rule);
    for (let part = 1; part < this.#parts.length; part++) this.entryPoints[`rules-${part}`] = `rules:${part}`;
  }

  /** Stands in for `src/rules/by-name.ts`. */
  #lookup(): string {
    return `import { requireDist } from '../runtime/package-files.js';
    ${listOf(this.#parts[0] ?? [])}
    let loaded = 0;
    export function ruleByName(name) {
      while (!rules.has(name) && loaded < ${this.#parts.length - 1})
        for (const [key, rule] of requireDist('rules-' + ++loaded + '.cjs').rules) rules.set(key, rule);
      return rules.get(name);
    }`;
  }

  /** By importing the one before it, a part makes esbuild keep all of that one's code together. */
  #part(part: number): string {
    return `import '${part > 1 ? `rules:${part - 1}` : `../../${this.#main}`}'; ${listOf(this.#parts[part] ?? [])}`;
  }

  plugin(): Plugin {
    return {
      name: 'rule-parts',
      setup: ({ onResolve, onLoad }) => {
        onResolve({ filter: /^rules:\d+$/ }, ({ path }) => ({ path: path.replace(/\D+/, ''), namespace: 'rules' }));
        onLoad({ filter: /./, namespace: 'rules' }, ({ path }) => ({
          contents: this.#part(Number(path)),
          resolveDir: 'src/rules',
        }));
        onLoad({ filter: /[\\/]src[\\/]rules[\\/]by-name\.ts$/ }, () => ({ contents: this.#lookup() }));
        onLoad({ filter: /[\\/]src[\\/]rules[\\/].+[\\/].+\.ts$/ }, ({ path }) => ({
          contents: withoutDocs(path, fs.readFileSync(path, 'utf8')),
          loader: 'ts',
        }));
      },
    };
  }
}
