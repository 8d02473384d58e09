import path from 'node:path';
import { relativePath } from '../config/folders.js';
import { CONFIG_NAMES, nearestConfigFile } from '../config/load-config.js';
import type { LintResult } from '../results/results.js';
import type { ReportContext } from './format.js';
import { IgnorePatterns, type GeneratedKind } from './generated-code.js';
import { counted, printable, shownPath } from './terminal.js';

/** A line for each generated file among the results, which says how to ignore it. */
export function generatedLines(
  generated: ReadonlyMap<LintResult, GeneratedKind>,
  results: readonly LintResult[],
  context: ReportContext,
): string[] {
  const { cwd, configFile } = context;
  const patterns = new IgnorePatterns(results.map(({ filePath }) => filePath));
  return [...generated].map(([result, kind]) => {
    const found = configFile === undefined ? nearestConfigFile(path.dirname(result.filePath)) : null;
    const pattern = JSON.stringify(patterns.of(result.filePath, found ? path.dirname(found) : cwd));
    const config = configFile ?? (found && relativePath(cwd, found));
    const remedy = config
      ? `To skip it, add ${pattern} to "ignores" in ${config}.`
      : `\`fastreact init\` adds ${pattern} to "ignores" in a new ${CONFIG_NAMES[0]}.`;
    const problems = counted(result.messages.length, 'problem');
    return `${shownPath(result, context)} looks ${kind} (${problems}). ${printable(remedy)}`;
  });
}
