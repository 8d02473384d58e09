// The flags of `lint`, and the engine's options that they stand for.
import { checkValue } from '../config/check-value.js';
import type { Config } from '../config/config.js';
import { parseLooseObject } from '../config/loose-json.js';
import { mayBeOfPlugin, readRuleEntry } from '../config/rule-entries.js';
import { UsageError } from '../config/usage-error.js';
import type { RunnerOptions } from '../engine/run/runner.js';
import type { WorkspaceOptions } from '../engine/run/discovery/workspace.js';
import { PARSER_NAMES, type ParserName } from '../syntax/parser.js';
import { integerFlag, type Arguments } from './flags.js';
import { warn } from './output.js';
import { REPORT_FLAGS } from './reporter.js';

export const LINT_FLAGS = {
  config: { short: 'c', value: '<file>', help: 'Use this configuration for all files.' },
  'print-config': { value: '<file>', help: 'Show the rules and settings that apply to a file, and lint nothing.' },
  rule: { value: '<entry>', many: true, help: 'Set a rule, as in "react/jsx-key: error".' },
  fix: { help: 'Apply the fixes.' },
  'fix-dry-run': { help: 'Show the fixes, and write nothing.' },
  ...REPORT_FLAGS,
  'inline-config': { negated: 'only', help: 'Ignore the comments that disable and configure rules.' },
  'report-unused-disable-directives': { help: 'Report disable comments that are not needed.' },
  'ignore-pattern': { value: '<pattern>', many: true, help: 'Ignore these files too.' },
  ignore: { negated: 'only', help: 'Turn off ignore patterns and .gitignore files.' },
  'error-on-unmatched-pattern': { negated: 'only', help: 'Do not fail if a path matches no file.' },
  stdin: { help: 'Lint standard input.' },
  'stdin-filename': { value: '<path>', help: 'Treat standard input as the file at this path.' },
  cache: { negated: 'only', help: 'Neither read nor write the cache.' },
  'cache-location': { value: '<folder>', help: 'Keep the cache here.' },
  changed: { value: '[ref]', help: 'Lint the files changed on this branch, and those that depend on them.' },
  staged: { help: 'Lint what is staged for the next commit.' },
  shard: { value: '<i>/<n>', help: 'Lint one of n equal parts of the files.' },
  'suppress-all': { help: 'Record the current errors in a baseline, so that only new ones fail.' },
  'prune-suppressions': { help: 'Remove the errors that have been fixed from the baseline.' },
  watch: { help: 'Lint again whenever a file changes.' },
  threads: { value: '<n>', help: 'Use at most this many threads.' },
  parser: { value: '<name>', help: `The parser: ${PARSER_NAMES.join(', ')}.` },
  'type-aware': { help: "Ask the project's TypeScript about the types that cannot be inferred." },
  stats: { value: '<file>', help: 'Write counts and times as JSON.' },
} as const;

export type LintFlags = Arguments<typeof LINT_FLAGS>['flags'];

const CONFLICTS: readonly (readonly [keyof LintFlags, keyof LintFlags])[] = [
  ['fix', 'fix-dry-run'],
  ['stdin', 'fix'],
  ['changed', 'staged'],
  ...(['stdin', 'fix', 'watch', 'output-file'] as const).map((name) => ['print-config', name] as const),
  ['suppress-all', 'prune-suppressions'],
  ...(['changed', 'staged', 'shard', 'suppress-all', 'prune-suppressions'] as const).map(
    (name) => ['stdin', name] as const,
  ),
  ...(['suppress-all', 'prune-suppressions'] as const).map((name) => ['fix-dry-run', name] as const),
  ...(['stdin', 'changed', 'staged', 'shard', 'suppress-all', 'prune-suppressions', 'stats'] as const).map(
    (name) => ['watch', name] as const,
  ),
];

export function checkConflicts(flags: LintFlags): void {
  const conflict = CONFLICTS.find((pair) => pair.every((name) => flags[name] !== undefined));
  if (conflict) throw new UsageError(`--${conflict[0]} and --${conflict[1]} cannot be used together.`);
}

function ruleFlags(entries: readonly string[]): Config['rules'] {
  const rules = Object.create(null) as Record<string, never>;
  for (const entry of entries) {
    try {
      const read = parseLooseObject(entry);
      for (const [name, value] of Object.entries(read)) if (!mayBeOfPlugin(name)) readRuleEntry(name, value, name);
      Object.assign(rules, read);
    } catch (error) {
      throw error instanceof UsageError ? new UsageError(`--rule "${entry}": ${error.message}`) : error;
    }
  }
  return rules;
}

export const workspaceOptions = (flags: LintFlags, cwd: string): WorkspaceOptions => ({
  cwd,
  configFile: flags.config,
  rules: flags.rule && ruleFlags(flags.rule),
  ignorePatterns: flags['ignore-pattern'],
  ignore: flags.ignore,
  errorOnUnmatchedPattern: flags['error-on-unmatched-pattern'],
});

export const runnerOptions = (flags: LintFlags, cwd: string): RunnerOptions => ({
  cwd,
  parser: checkValue({ enum: PARSER_NAMES }, flags.parser, '--parser') as ParserName | undefined,
  inlineConfig: flags['inline-config'],
  reportUnusedDirectives: flags['report-unused-disable-directives'],
  fix: flags.fix ? 'write' : flags['fix-dry-run'] ? 'dry-run' : false,
  quiet: flags.quiet,
  timing: flags.stats !== undefined,
  threads: integerFlag('threads', flags.threads, 1),
  typeAware: flags['type-aware'],
  cache: flags.cache,
  cacheLocation: flags['cache-location'],
  warn,
});
