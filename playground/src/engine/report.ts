import { explain } from '../../../src/analysis/components/explain.js';
import { Settings } from '../../../src/analysis/file/settings.js';
import { SourceFile } from '../../../src/analysis/file/source-file.js';
import { blockOf, checkConfig, mergeBlocks, presetBlocks, type Block } from '../../../src/config/blocks.js';
import type { FileConfig } from '../../../src/config/config.js';
import { PRESETS } from '../../../src/config/presets.js';
import { didYouMean, UsageError } from '../../../src/config/usage-error.js';
import { FileLinter } from '../../../src/engine/file/file-linter.js';
import type { LintMessage } from '../../../src/results/results.js';
import { Lines } from '../../../src/syntax/lines.js';
import { dialectOf, type Parser } from '../../../src/syntax/parser.js';
import type { State } from '../state.js';
import type { Range, Report } from './messages.js';

function blocksOfPreset(name: string): Block[] {
  const blocks = presetBlocks(name);
  if (!blocks) throw new UsageError(`There is no preset "${name}".${didYouMean(name, PRESETS.keys())}`);
  return blocks;
}

function fileConfigOf(value: unknown): FileConfig {
  const config = checkConfig(value);
  if (config.overrides?.length || config.ignores?.length) {
    throw new UsageError('The playground has one file, so it takes no `overrides` or `ignores`.');
  }
  return mergeBlocks([...[config.extends ?? []].flat().flatMap(blocksOfPreset), blockOf(config, '')], () => null);
}

type Place = Pick<LintMessage, 'line' | 'column' | 'endLine' | 'endColumn'>;

function located<T extends Place>(lines: Lines, place: T): T & Range {
  const { line, column, endLine = line, endColumn = column } = place;
  return { ...place, from: lines.lineStart(line) + column - 1, to: lines.lineStart(endLine) + endColumn - 1 };
}

/** Each keeps the rule sets of the configurations that it has seen. */
const linters = new WeakMap<Parser, FileLinter>();

/** Throws `UsageError` for a bad configuration. */
export function reportOn({ code, filename, config: written }: State, parser: Parser): Report {
  const config = fileConfigOf(written);
  const linter = linters.get(parser) ?? new FileLinter(parser);
  linters.set(parser, linter);
  const source = { filename, text: code };
  const start = performance.now();
  const { messages } = linter.lint(source, config);
  const milliseconds = performance.now() - start;
  const lines = new Lines(code);
  const file = messages.some(({ fatal }) => fatal)
    ? null
    : new SourceFile(filename, parser.parse(code, dialectOf(filename)), new Settings(config.settings));
  return {
    code,
    findings: messages.map((message) => located(lines, message)),
    output: messages.some(({ fix }) => fix) ? linter.fix(source, config).output : undefined,
    candidates: file && explain(file).map((candidate) => located(lines, candidate)),
    severities: Object.fromEntries(Object.entries(config.rules).map(([name, { severity }]) => [name, severity])),
    milliseconds,
  };
}
