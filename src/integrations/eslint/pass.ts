// One run of fastreact over one file, for all the rules that ESLint has turned on there.
import path from 'node:path';
import { mergeBlocks, type Block } from '../../config/blocks.js';
import { detectReactVersion } from '../../config/react-version.js';
import type { DiskLinter } from '../../engine/run/threads/disk-linter.js';
import { loadLinter } from '../../engine/run/loading/linter-bundle.js';
import type { LintMessage } from '../../results/results.js';
import { parserModule } from '../../engine/run/loading/parser-module.js';
import { isSourceFile } from '../../disk/source-names.js';
import type { RuleContext } from './eslint-api.js';

let linter: DiskLinter | undefined;

// ESLint itself applies the comments and the fixes.
const createLinter = (): DiskLinter =>
  new (loadLinter().DiskLinter)(parserModule(), {
    parser: 'compact',
    inlineConfig: false,
    reportUnusedDirectives: false,
    shortcuts: true,
    fix: false,
    quiet: false,
    fingerprints: false,
    timing: false,
    typeAware: false,
  });

/** What the configuration, `global` comments and the parser declare. */
const globalsOf = ({ sourceCode }: RuleContext): string[] =>
  (sourceCode.scopeManager?.scopes[0]?.variables ?? []).filter(({ defs }) => defs.length === 0).map(({ name }) => name);

function lint(context: RuleContext, rules: Block['rules']): LintMessage[] {
  const file = path.resolve(context.cwd, context.filename);
  const detect = (): string | null => detectReactVersion(path.dirname(file), new Set());
  const config = { ...mergeBlocks([{ rules, settings: context.settings }], detect), globals: globalsOf(context) };
  linter ??= createLinter();
  // An editor keeps ESLint running while imported files change.
  linter.startRun();
  const { messages } = linter.lintText(file, context.sourceCode.text, config);
  // ESLint may have a parser for a file, such as a `.vue` one, that is no JavaScript as a whole.
  const isForeign = path.extname(file) !== '' && !isSourceFile(file);
  return isForeign ? messages.filter(({ fatal }) => !fatal) : messages;
}

export class Pass {
  readonly #rules: [name: string, setting: { severity: 2; options: readonly unknown[] }][] = [];
  #messages: LintMessage[] | null = null;

  /** False where it is too late, or the rule has joined under another prefix already. */
  join(name: string, options: readonly unknown[]): boolean {
    if (this.#messages || this.#rules.some(([joined]) => joined === name)) return false;
    this.#rules.push([name, { severity: 2, options }]);
    return true;
  }

  /** The first rule to ask also gets what belongs to no rule: that the file could not be linted. */
  findingsOf(name: string, context: RuleContext): LintMessage[] {
    const isFirst = this.#messages === null;
    this.#messages ??= lint(context, this.#rules);
    return this.#messages.filter(({ ruleId }) => ruleId === name || (isFirst && ruleId === null));
  }
}

const passes = new WeakMap<object, Pass>();

/** ESLint creates all the rules of a file before it runs any, so they have all joined when the first one asks. */
export function joinPass(name: string, { sourceCode, options }: RuleContext): Pass {
  let pass = passes.get(sourceCode);
  if (pass?.join(name, options)) return pass;
  passes.set(sourceCode, (pass = new Pass()));
  pass.join(name, options);
  return pass;
}
