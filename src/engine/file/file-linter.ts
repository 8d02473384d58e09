import { LRUCache } from 'lru-cache';
import type { Project } from '../../analysis/file/project.js';
import { Settings } from '../../analysis/file/settings.js';
import type { FileConfig, RuleSetting } from '../../config/config.js';
import { pluginPrefixOf } from '../../config/rule-names.js';
import { Lines } from '../../syntax/lines.js';
import { dialectOf, ParseError, type Parser } from '../../syntax/parser.js';
import type { Tree } from '../../syntax/tree.js';
import { inlineConfig } from './directives.js';
import { mayDisable, withoutDisabled } from './disabling.js';
import { FixHistory } from './fix-circle.js';
import { fixPass, withoutFixesOf } from './fix-pass.js';
import { LintedFile } from './linted-file.js';
import type { PluginHost, PluginPass } from './plugin-host.js';
import { byPlace, fatalMessage, type LintMessage } from '../../results/results.js';
import { RuleSet, type RuleTimes } from './rule-set.js';

export interface LinterOptions {
  /** Whether comments may change the configuration and disable rules. */
  readonly inlineConfig?: boolean;
  readonly reportUnusedDirectives?: boolean;
  /** False turns off the kind filters and text gates, for the test that the shortcuts are sound. */
  readonly shortcuts?: boolean;
  /** Needed for a configuration that has plugins, which it must have loaded. */
  readonly plugins?: PluginHost;
}

export interface Source {
  readonly filename: string;
  /** Without a byte-order mark. */
  readonly text: string;
  /** The same text as valid UTF-8, where the caller has it. */
  readonly utf8?: Uint8Array;
  /** Where the text has been parsed already. */
  readonly tree?: Tree;
  /** The way to other files; without it, imports lead nowhere. */
  readonly project?: Project;
}

export interface Verdict {
  readonly messages: LintMessage[];
  /** The fixed text, where fixing changed it. */
  readonly output?: string;
  /** How many findings `output` has fixed. */
  readonly fixed?: number;
  /** Whether a message tells of a failure of ours or of a limit, instead of something in the text. */
  readonly faulted?: boolean;
}

/** A parsed file, and the rules that are to run over it. */
export interface OpenFile {
  readonly file: LintedFile;
  readonly ruleSet: RuleSet;
}

/** Milliseconds, summed over the files linted. */
export interface LintTimes {
  parse: number;
  lint: number;
  readonly rules: RuleTimes;
}

const MOST_PASSES = 10;

const isFatal = (message: LintMessage): boolean => message.fatal === true;

export function parseFailure(text: string, error: ParseError): LintMessage {
  if (error.failure === 'syntax' && text.slice(0, 8000).includes('\0')) {
    return fatalMessage('Not linted: this is a binary file, or UTF-16 text without a byte-order mark.');
  }
  const lines = new Lines(text);
  const offset = Math.min(error.offset, text.length);
  const label = { syntax: 'Parsing error', limit: 'Not linted', fault: 'The parser failed' }[error.failure];
  return fatalMessage(`${label}: ${error.message}`, lines.line(offset), lines.column(offset) + 1);
}

const refusal = (text: string, error: ParseError): Verdict => ({
  messages: [parseFailure(text, error)],
  faulted: error.failure !== 'syntax',
});

/** Lints and fixes texts. It touches no file, so it runs in workers and browsers alike. */
export class FileLinter {
  /** Set it to have the time measured. */
  times: LintTimes | null = null;
  readonly #parser: Parser;
  readonly #options: LinterOptions;
  readonly #byIdentity = new WeakMap<FileConfig, RuleSet>();
  #byContent: LRUCache<string, RuleSet> | null = null;

  constructor(parser: Parser, options: LinterOptions = {}) {
    this.#parser = parser;
    this.#options = options;
  }

  #pluginPass(config: FileConfig): PluginPass | null {
    if (!config.plugins) return null;
    const emptyFile = (folder: string): LintedFile =>
      new LintedFile(`${folder}/file.tsx`, this.#parser.parse('', 'tsx'), new Settings(config.settings));
    return (this.#options.plugins as PluginHost).passFor(config, emptyFile);
  }

  #ruleSet(config: FileConfig): RuleSet {
    let ruleSet = this.#byIdentity.get(config);
    if (ruleSet) return ruleSet;
    const byContent = (this.#byContent ??= new LRUCache({ max: 200 }));
    const key = JSON.stringify(config);
    ruleSet = byContent.get(key) ?? new RuleSet(config, this.#pluginPass(config));
    byContent.set(key, ruleSet);
    this.#byIdentity.set(config, ruleSet);
    return ruleSet;
  }

  #parse({ filename, text, utf8, tree }: Source): Tree | ParseError {
    if (tree) return tree;
    const start = this.times ? performance.now() : 0;
    try {
      return this.#parser.parse(text, dialectOf(filename), utf8);
    } catch (error) {
      if (error instanceof ParseError) return error;
      throw error;
    } finally {
      if (this.times) this.times.parse += performance.now() - start;
    }
  }

  #open({ filename, text, project }: Source, tree: Tree, config: FileConfig): OpenFile {
    let ruleSet = this.#ruleSet(config);
    const file = new LintedFile(filename, tree, ruleSet.settings);
    file.shortcuts = this.#options.shortcuts !== false;
    file.unfixedText = text;
    const check = (name: string, setting: RuleSetting): void => this.prepare({ ...config, rules: { [name]: setting } });
    const own = this.#options.inlineConfig === false ? config : inlineConfig(file, config, check);
    if (own !== config) ruleSet = this.#ruleSet(own);
    file.globals = ruleSet.globals;
    if (project) file.project = project;
    return { file, ruleSet };
  }

  /** `lint` in three steps, for many files at once: this for each, `run` for all, and `verdictOn` for each. */
  open(source: Source, config: FileConfig): OpenFile | Verdict {
    const tree = this.#parse(source);
    return tree instanceof ParseError ? refusal(source.text, tree) : this.#open(source, tree, config);
  }

  run(open: readonly OpenFile[]): void {
    const start = this.times ? performance.now() : 0;
    const groups = new Map<RuleSet, LintedFile[]>();
    for (const { file, ruleSet } of open) if (!groups.get(ruleSet)?.push(file)) groups.set(ruleSet, [file]);
    for (const [ruleSet, files] of groups) ruleSet.run(files, this.times?.rules ?? null);
    if (this.times) this.times.lint += performance.now() - start;
  }

  verdictOn({ file, ruleSet }: OpenFile): Verdict {
    const { inlineConfig: obeysComments = true, reportUnusedDirectives = false } = this.#options;
    let messages = file.messages.length > 1 ? file.messages.sort(byPlace) : file.messages;
    const mayMatter = (messages.length > 0 || reportUnusedDirectives) && mayDisable(file.text);
    if (obeysComments && (mayMatter || !file.shortcuts))
      messages = withoutDisabled(file, ruleSet.config, reportUnusedDirectives);
    return { messages, faulted: messages.some(isFatal) };
  }

  #check(source: Source, tree: Tree, config: FileConfig): Verdict {
    const open = this.#open(source, tree, config);
    this.run([open]);
    return this.verdictOn(open);
  }

  /** Throws `UsageError` where a rule refuses its options, as `lint` and `fix` do. */
  prepare(config: FileConfig): void {
    this.#ruleSet(config);
  }

  lint(source: Source, config: FileConfig): Verdict {
    const tree = this.#parse(source);
    return tree instanceof ParseError ? refusal(source.text, tree) : this.#check(source, tree, config);
  }

  /**
   * Applies the fixes that `wanted` picks, in passes, until none is left. The messages are those of the fixed text.
   * A rule whose fixes break the syntax or lose a comment fixes no more in this text, and is named.
   */
  fix(source: Source, config: FileConfig, wanted: (message: LintMessage) => boolean = () => true): Verdict {
    const { filename } = source;
    const unfixed = this.#parse(source);
    if (unfixed instanceof ParseError) return refusal(source.text, unfixed);
    let tree = unfixed;
    let { messages } = this.#check(source, tree, config);
    // That may be the very job of a plugin's rule.
    const mayRemoveComments = (rule: string): boolean => pluginPrefixOf(rule, config.plugins) !== null;
    const countFixable = (): number => messages.filter((one) => one.fix && wanted(one)).length;
    const fixableAtFirst = countFixable();
    const history = new FixHistory();
    let circle: LintMessage | null = null;
    const dropped = new Map<string, string>();
    for (let count = 0; count < MOST_PASSES && !circle && !messages.some(isFatal); count++) {
      const fixable = messages.filter((one) => one.fix && wanted(one) && !dropped.has(one.ruleId as string));
      if (fixable.length === 0) break;
      const pass = fixPass(tree, fixable, (text) => this.#parse({ filename, text }), mayRemoveComments);
      for (const [rule, harm] of pass.dropped) dropped.set(rule, harm);
      if (pass.tree === tree) break;
      history.add(tree.text, fixable);
      tree = pass.tree;
      circle = history.circleAt(tree.text);
      ({ messages } = this.#check(source, tree, config));
    }
    const fixed = Math.max(fixableAtFirst - countFixable(), 1);
    if (dropped.size > 0) messages = withoutFixesOf(dropped, messages).sort(byPlace);
    const faulted = circle !== null || messages.some(isFatal);
    if (circle) messages = [circle, ...messages];
    return tree.text === source.text ? { messages, faulted } : { messages, output: tree.text, fixed, faulted };
  }
}
