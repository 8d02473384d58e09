// Known errors, counted by file and rule, so that only new ones are reported.
import fs from 'node:fs';
import path from 'node:path';
import { isInside, relativePath } from '../../../config/folders.js';
import { UsageError } from '../../../config/usage-error.js';
import { resultOf, type LintMessage, type LintResult } from '../../../results/results.js';
import { SUPPRESSIONS_NAME } from '../../../disk/source-names.js';
import { DeletedFiles } from '../git/deleted-files.js';
import { readBaseline, updateBaseline, type Baseline, type Counts } from './suppressions-file.js';

function errorCounts(messages: readonly LintMessage[]): Counts {
  const counts: Counts = new Map();
  for (const { ruleId, severity, fatal } of messages) {
    if (severity === 2 && ruleId !== null && !fatal) counts.set(ruleId, (counts.get(ruleId) ?? 0) + 1);
  }
  return counts;
}

/** A file that could not be linted says nothing of the errors that it has. */
const isComplete = (result: LintResult): boolean => result.fatalErrorCount === 0;

const nameIn = (baselineFile: string, file: string): string => relativePath(path.dirname(baselineFile), file);

/**
 * The baseline nearest to a source file governs it. Each is read once, so make a new object when a file named
 * `SUPPRESSIONS_NAME` changes. Every method throws `UsageError` for a baseline that is broken or too new.
 */
export class Suppressions {
  readonly #byFolder = new Map<string, string | null>();
  readonly #baselines = new Map<string, Baseline>();

  #nearest(folder: string): string | null {
    let found = this.#byFolder.get(folder);
    if (found !== undefined) return found;
    const file = path.join(folder, SUPPRESSIONS_NAME);
    const above = path.dirname(folder);
    found = fs.existsSync(file) ? file : above === folder ? null : this.#nearest(above);
    this.#byFolder.set(folder, found);
    return found;
  }

  #allowed(file: string): Counts | undefined {
    const baselineFile = this.#nearest(path.dirname(file));
    if (baselineFile === null) return undefined;
    let baseline = this.#baselines.get(baselineFile);
    if (!baseline) this.#baselines.set(baselineFile, (baseline = readBaseline(baselineFile)));
    return baseline.get(nameIn(baselineFile, file));
  }

  /** The messages without the known errors. Where a rule has more than is known, all stay: any may be the new one. */
  filter(file: string, messages: LintMessage[]): LintMessage[] {
    const allowed = this.#allowed(file);
    if (!allowed) return messages;
    const found = errorCounts(messages);
    const isKnown = (rule: string): boolean => (found.get(rule) ?? 0) <= (allowed.get(rule) ?? 0);
    return messages.filter(({ ruleId, severity, fatal }) => severity !== 2 || !ruleId || fatal || !isKnown(ruleId));
  }

  apply(result: LintResult): LintResult {
    const messages = this.filter(result.filePath, result.messages);
    return messages === result.messages ? result : resultOf(result.filePath, messages, result.output);
  }

  /** How many of a file's known errors it no longer has. */
  unusedIn(result: LintResult): number {
    const allowed = this.#allowed(result.filePath);
    if (!allowed || !isComplete(result)) return 0;
    const found = errorCounts(result.messages);
    return [...allowed].reduce((sum, [rule, count]) => sum + Math.max(0, count - (found.get(rule) ?? 0)), 0);
  }

  /** Results by the baseline that governs them, or else under `fallback`. */
  #grouped(results: readonly LintResult[], fallback: string | null): Map<string, LintResult[]> {
    const groups = new Map<string, LintResult[]>();
    for (const result of results.filter(isComplete)) {
      const baselineFile = this.#nearest(path.dirname(result.filePath)) ?? fallback;
      if (baselineFile !== null && !groups.get(baselineFile)?.push(result)) groups.set(baselineFile, [result]);
    }
    return groups;
  }

  /** Records the errors of these results, and leaves all other entries. A baseline is started in `cwd` if need be. */
  suppressAll(results: readonly LintResult[], cwd: string): void {
    const ungoverned = results.filter(({ filePath }) => this.#nearest(path.dirname(filePath)) === null);
    const outside = ungoverned.find(({ filePath }) => !isInside(cwd, filePath));
    if (outside) {
      throw new UsageError(
        `${outside.filePath} is outside the current folder. Run --suppress-all in a folder above all of the files.`,
      );
    }
    for (const [baselineFile, group] of this.#grouped(results, path.join(cwd, SUPPRESSIONS_NAME))) {
      const updated = updateBaseline(baselineFile, (baseline) => {
        for (const { filePath, messages } of group) {
          const name = nameIn(baselineFile, filePath);
          baseline.set(name, new Map([...(baseline.get(name) ?? []), ...errorCounts(messages)]));
        }
      });
      this.#baselines.set(baselineFile, updated);
    }
    this.#byFolder.clear();
  }

  /** Lowers the counts of these results' files to what they have, and drops the files that neither git nor the disk has. */
  prune(results: readonly LintResult[], cwd: string, warn: (message: string) => void): void {
    const deleted = new DeletedFiles(warn);
    const groups = this.#grouped(results, null);
    const own = this.#nearest(cwd);
    if (own !== null && !groups.has(own)) groups.set(own, []);
    for (const [baselineFile, group] of groups) {
      const linted = new Map(group.map(({ filePath, messages }) => [nameIn(baselineFile, filePath), messages]));
      const updated = updateBaseline(baselineFile, (baseline) => {
        for (const [name, allowed] of baseline) {
          const messages = linted.get(name);
          if (messages) baseline.set(name, lowered(allowed, errorCounts(messages)));
          else if (deleted.has(path.join(path.dirname(baselineFile), name))) baseline.delete(name);
        }
      });
      this.#baselines.set(baselineFile, updated);
    }
  }
}

function lowered(allowed: Counts, found: Counts): Counts {
  const kept = [...allowed].filter(([rule]) => found.has(rule));
  return new Map(kept.map(([rule, count]) => [rule, Math.min(count, found.get(rule) as number)]));
}
