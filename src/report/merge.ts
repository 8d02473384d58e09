// Reads JSON reports back, and joins them.
import path from 'node:path';
import { checkValue } from '../config/check-value.js';
import { checkoutRoot } from '../config/folders.js';
import { readTextFile } from '../config/json-file.js';
import { UsageError } from '../config/usage-error.js';
import { byPlace, resultOf, type LintResult } from '../results/results.js';
import { causeOf } from '../disk/read-source.js';
import type { Schema } from '../rules/option.js';
import type { ShardResult } from './json.js';

const TEXT: Schema = { type: 'string' };
const COUNT: Schema = { type: 'integer', minimum: 1 };

const MESSAGE: Schema = {
  type: 'object',
  properties: {
    severity: { enum: [1, 2] },
    message: TEXT,
    line: COUNT,
    column: COUNT,
    endLine: COUNT,
    endColumn: COUNT,
    help: TEXT,
    related: {
      type: 'array',
      items: {
        type: 'object',
        properties: { file: TEXT, line: COUNT, column: COUNT, endLine: COUNT, endColumn: COUNT, message: TEXT },
        required: ['line', 'column', 'message'],
      },
    },
  },
  required: ['severity', 'message', 'line', 'column'],
};

const REPORT: Schema = {
  type: 'array',
  items: {
    type: 'object',
    properties: {
      filePath: TEXT,
      messages: { type: 'array', items: MESSAGE },
      output: TEXT,
      shard: {
        type: 'object',
        properties: { index: COUNT, count: COUNT, path: TEXT },
        required: ['index', 'count', 'path'],
      },
    },
    required: ['filePath', 'messages'],
  },
};

function readReport(name: string, cwd: string): ShardResult[] {
  let text: string;
  try {
    text = readTextFile(path.resolve(cwd, name));
  } catch (error) {
    throw new UsageError(`${name} cannot be read: ${causeOf(error)}.`);
  }
  try {
    const report = JSON.parse(text) as ShardResult[];
    checkValue(REPORT, report, 'report');
    for (const { ruleId } of report.flatMap(({ messages }) => messages)) checkValue(TEXT, ruleId ?? '', 'A ruleId');
    return report;
  } catch (error) {
    const isCut = error instanceof SyntaxError && /^\s*(?:$|\[\s*(?:$|\{))/.test(text);
    const what = isCut ? 'is cut short or damaged' : 'is not a report of `fastreact lint --format json`';
    throw new UsageError(`${name} ${what}: ${causeOf(error).replace(/\.?$/, '.')}`);
  }
}

/** A missing shard would pass for a clean one. A shard without files cannot say which it is, so it stands for any. */
function checkShards(reports: readonly (readonly ShardResult[])[]): void {
  const empty = reports.filter((report) => report.length === 0).length;
  const indexesByCount = new Map<number, Set<number>>();
  for (const { shard } of reports.flat()) {
    if (shard) indexesByCount.set(shard.count, (indexesByCount.get(shard.count) ?? new Set<number>()).add(shard.index));
  }
  for (const [count, indexes] of indexesByCount) {
    if (indexes.size + empty >= count) continue;
    const given = [...indexes].sort((a, b) => a - b).map((index) => `${index}/${count}`);
    const others = empty > 0 ? `, and ${empty} without files` : '';
    throw new UsageError(`The reports of ${count} shards are needed, but there are only ${given.join(', ')}${others}.`);
  }
}

/** The findings of both, where a file is in two reports. Those that both have count once. */
function joined(earlier: LintResult, later: LintResult): LintResult {
  const known = new Set(earlier.messages.map((message) => JSON.stringify(message)));
  const added = later.messages.filter((message) => !known.has(JSON.stringify(message)));
  return resultOf(earlier.filePath, [...earlier.messages, ...added].sort(byPlace), earlier.output ?? later.output);
}

/** The results of all reports, sorted by path. A shard's files are placed in this checkout, wherever it ran. */
export function mergeReports(names: readonly string[], cwd: string): LintResult[] {
  const reports = names.map((name) => readReport(name, cwd));
  checkShards(reports);
  const root = checkoutRoot(cwd);
  const byPath = new Map<string, LintResult>();
  for (const { filePath, messages, output, shard } of reports.flat()) {
    const result = resultOf(shard ? path.resolve(root, shard.path) : path.resolve(cwd, filePath), messages, output);
    const earlier = byPath.get(result.filePath);
    byPath.set(result.filePath, earlier ? joined(earlier, result) : result);
  }
  return [...byPath.values()].sort((a, b) => (a.filePath < b.filePath ? -1 : 1));
}
