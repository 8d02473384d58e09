// A result from the cache keeps its messages as JSON until they are asked for, which a JSON report never does.
import type { Dependency } from '../cache/dependency.js';
import { resultOf, type LintMessage, type LintResult } from './file/results.js';
import type { Outcome } from './job.js';

/** The messages as JSON, then the counts of a result. A file with no message, as most are, has 0. */
export type Stored =
  | 0
  | readonly [
      json: string,
      errors: number,
      fatal: number,
      warnings: number,
      fixableErrors: number,
      fixableWarnings: number,
    ];

const CLEAN = ['[]', 0, 0, 0, 0, 0] as const;

export function toStored(messages: LintMessage[]): Stored {
  if (messages.length === 0) return 0;
  const { errorCount, fatalErrorCount, warningCount, fixableErrorCount, fixableWarningCount } = resultOf('', messages);
  return [JSON.stringify(messages), errorCount, fatalErrorCount, warningCount, fixableErrorCount, fixableWarningCount];
}

/** Its `messages` are a getter, so a spread loses them. */
export class StoredResult implements LintResult, Outcome {
  readonly filePath: string;
  readonly errorCount: number;
  readonly fatalErrorCount: number;
  readonly warningCount: number;
  readonly fixableErrorCount: number;
  readonly fixableWarningCount: number;
  readonly messagesJson: string;
  readonly dependencies: readonly Dependency[];
  readonly hash: string;
  private parsed: LintMessage[] | null;

  constructor(filePath: string, stored: Stored, dependencies: readonly Dependency[], hash: string) {
    const fields = stored || CLEAN;
    this.filePath = filePath;
    this.messagesJson = fields[0];
    this.errorCount = fields[1];
    this.fatalErrorCount = fields[2];
    this.warningCount = fields[3];
    this.fixableErrorCount = fields[4];
    this.fixableWarningCount = fields[5];
    this.dependencies = dependencies;
    this.hash = hash;
    this.parsed = null;
  }

  get messages(): LintMessage[] {
    return (this.parsed ??=
      this.errorCount + this.warningCount === 0 ? [] : (JSON.parse(this.messagesJson) as LintMessage[]));
  }

  /** The same text as a plain result has in JSON. */
  get json(): string {
    return (
      `{"filePath":${JSON.stringify(this.filePath)},"messages":${this.messagesJson},"errorCount":${this.errorCount},` +
      `"fatalErrorCount":${this.fatalErrorCount},"warningCount":${this.warningCount},` +
      `"fixableErrorCount":${this.fixableErrorCount},"fixableWarningCount":${this.fixableWarningCount}}`
    );
  }
}
