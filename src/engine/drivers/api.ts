// `lintText` and `lintFiles`, behind the light entry point that configuration files import.
import path from 'node:path';
import { checkValue } from '../../config/check-value.js';
import type { Config, FileConfig } from '../../config/config.js';
import { UsageError } from '../../config/usage-error.js';
import { Option, option } from '../../rules/option.js';
import { PARSER_NAMES, type ParserName } from '../../syntax/parser.js';
import { resultOf, type LintResult } from '../../results/results.js';
import { Runner } from '../run/runner.js';
import { Workspace } from '../run/discovery/workspace.js';

interface CommonOptions {
  /** What relative paths and patterns start from. By default, the current folder. */
  readonly cwd?: string;
  /** With it, no configuration file is looked for. */
  readonly config?: Config;
  /** A configuration file that governs all files. */
  readonly configFile?: string;
  readonly parser?: ParserName;
  /** False ignores the comments that disable and configure rules. */
  readonly inlineConfig?: boolean;
  readonly reportUnusedDisableDirectives?: boolean;
  /** Asks the project's own TypeScript about the types that fastreact cannot infer. */
  readonly typeAware?: boolean;
}

export interface LintTextOptions extends CommonOptions {
  /** Picks the syntax and the configuration, and is where imports start from. By default, `text.jsx`. */
  readonly filename?: string;
  /** Gives the fixed text as `output`, with the messages that are left. */
  readonly fix?: boolean;
}

export interface LintFilesOptions extends CommonOptions {
  /** As in `lintText`, `true` gives `output` and changes no file. `'write'` also saves it. */
  readonly fix?: boolean | 'write';
  /** On by default. */
  readonly cache?: boolean;
  readonly cacheLocation?: string;
  readonly threads?: number;
  /** False lets a path or pattern match nothing. */
  readonly errorOnUnmatchedPattern?: boolean;
}

const { boolean, integer, object, oneOf, string } = option;

const common = {
  cwd: string(),
  config: new Option({}),
  configFile: string(),
  parser: oneOf(...PARSER_NAMES),
  inlineConfig: boolean(),
  reportUnusedDisableDirectives: boolean(),
  typeAware: boolean(),
};
const TEXT_OPTIONS = object({ ...common, filename: string(), fix: boolean() }).schema;
const FILES_OPTIONS = object({
  ...common,
  fix: oneOf(true, false, 'write'),
  cache: boolean(),
  cacheLocation: string(),
  threads: integer(1),
  errorOnUnmatchedPattern: boolean(),
}).schema;

const warn = (message: string): void => process.emitWarning(message, 'FastreactWarning');

/** A runner keeps its parser and rule sets, so each call after the first with the same options is quick. */
const textRunners = new Map<string, Runner>();

function textRunner({ parser, inlineConfig, reportUnusedDisableDirectives, typeAware, fix }: LintTextOptions): Runner {
  const options = { parser, inlineConfig, typeAware, reportUnusedDirectives: reportUnusedDisableDirectives };
  const key = JSON.stringify([options, fix]);
  let runner = textRunners.get(key);
  if (!runner)
    textRunners.set(key, (runner = new Runner({ ...options, cwd: '', cache: false, fix: fix && 'dry-run', warn })));
  return runner;
}

export async function lintText(text: string, options: LintTextOptions = {}): Promise<LintResult> {
  if (typeof text !== 'string') throw new UsageError('The text to lint must be a string.');
  checkValue(TEXT_OPTIONS, options, 'options');
  const cwd = path.resolve(options.cwd ?? '');
  const file = path.resolve(cwd, options.filename ?? 'text.jsx');
  const config: FileConfig | null = await new Workspace({ ...options, cwd }).configOf(file);
  if (!config) return resultOf(file, []);
  const { messages, output } = await textRunner(options).lintText(file, text, config);
  return resultOf(file, messages, output);
}

export async function lintFiles(
  patterns: string | readonly string[],
  options: LintFilesOptions = {},
): Promise<LintResult[]> {
  checkValue(option.either(string(), option.list(string())).schema, patterns ?? null, 'The paths to lint');
  checkValue(FILES_OPTIONS, options, 'options');
  const cwd = path.resolve(options.cwd ?? '');
  const runner = new Runner({
    ...options,
    cwd,
    reportUnusedDirectives: options.reportUnusedDisableDirectives,
    fix: options.fix === true ? 'dry-run' : options.fix,
    warn,
  });
  try {
    const workspace = new Workspace({ ...options, cwd, ...runner.discoveryHooks });
    const { targets, hasSuppressions } = await workspace.discover([patterns].flat());
    const { outcomes } = await runner.lint(targets);
    const results = outcomes.map(({ messages, output }, i) => resultOf(targets[i]?.path ?? '', messages, output));
    if (!hasSuppressions) return results;
    const suppressions = new (await import('./suppressions/suppressions.js')).Suppressions();
    return results.map((result) => suppressions.apply(result));
  } finally {
    await runner.rest();
  }
}
