import { explain } from '../../../src/analysis/components/explain.js';
import { Settings } from '../../../src/analysis/file/settings.js';
import { blockOf, checkConfig, mergeBlocks, presetBlocks, type Block } from '../../../src/config/blocks.js';
import { isRecord } from '../../../src/config/check-value.js';
import type { FileConfig } from '../../../src/config/config.js';
import { PRESETS } from '../../../src/config/presets.js';
import { didYouMean, UsageError } from '../../../src/config/usage-error.js';
import { FileLinter, type Source } from '../../../src/engine/file/file-linter.js';
import type { LintMessage } from '../../../src/results/results.js';
import { Lines } from '../../../src/syntax/lines.js';
import type { Parser } from '../../../src/syntax/parser.js';
import { isManifest, normalized } from '../files.js';
import { openCode, type State } from '../state.js';
import { MemoryProject, pathOf } from './memory-project.js';
import type { Cause, Range, Report } from './messages.js';

function blocksOfPreset(name: string): Block[] {
  const blocks = presetBlocks(name);
  if (!blocks) throw new UsageError(`There is no preset "${name}".${didYouMean(name, PRESETS.keys())}`);
  return blocks;
}

function fileConfigOf(value: unknown): FileConfig {
  if (isRecord(value) && 'plugins' in value) throw new UsageError('The playground cannot load ESLint plugins.');
  const config = checkConfig(value);
  if (config.overrides?.length || config.ignores?.length) {
    throw new UsageError(
      'The playground has one configuration for all files, so it takes no `overrides` or `ignores`.',
    );
  }
  return mergeBlocks([...[config.extends ?? []].flat().flatMap(blocksOfPreset), blockOf(config, '')], () => null);
}

type Place = Pick<LintMessage, 'line' | 'column' | 'endLine' | 'endColumn'>;

function located<T extends Place>(lines: Lines, place: T): T & Range {
  const { line, column, endLine = line, endColumn = column } = place;
  return { ...place, from: lines.lineStart(line) + column - 1, to: lines.lineStart(endLine) + endColumn - 1 };
}

function causesOf({ related = [] }: LintMessage, { files, filename }: State): Cause[] {
  return related.flatMap((place) => {
    const path = place.file === undefined ? pathOf(filename) : normalized(`${pathOf(filename)}/../${place.file}`);
    const file = files.find(({ name }) => pathOf(name) === path);
    return file ? { ...located(new Lines(file.code), place), filename: file.name } : [];
  });
}

/** Each keeps the rule sets of the configurations that it has seen. */
const linters = new WeakMap<Parser, FileLinter>();

/** Throws `UsageError` for a bad configuration or `package.json`. */
export function reportOn(state: State, parser: Parser): Report {
  const { files, filename, config: written } = state;
  const code = openCode(state);
  const config = fileConfigOf(written);
  const linter = linters.get(parser) ?? new FileLinter(parser);
  linters.set(parser, linter);
  const project = new MemoryProject(files, parser);
  const sourceOf = (name: string, text: string): Source => ({ filename: pathOf(name), text, project });
  const start = performance.now();
  const found = new Map(
    files.map(({ name, code }) => [name, isManifest(name) ? [] : linter.lint(sourceOf(name, code), config).messages]),
  );
  const milliseconds = performance.now() - start;
  const messages = found.get(filename) ?? [];
  const lines = new Lines(code);
  const file = isManifest(filename)
    ? null
    : project.load(pathOf(filename), { settings: new Settings(config.settings), shortcuts: true });
  return {
    filename,
    code,
    findings: messages.map((message) => ({ ...located(lines, message), causes: causesOf(message, state) })),
    output: messages.some(({ fix }) => fix) ? linter.fix(sourceOf(filename, code), config).output : undefined,
    counts: Object.fromEntries([...found].map(([name, { length }]) => [name, length])),
    candidates: isManifest(filename) ? [] : file && explain(file).map((candidate) => located(lines, candidate)),
    severities: Object.fromEntries(Object.entries(config.rules).map(([name, { severity }]) => [name, severity])),
    milliseconds,
  };
}
