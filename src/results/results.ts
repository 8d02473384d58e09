// The shape of results, which is ESLint's.

/** Replaces `range`, in UTF-16 offsets of the text without its byte-order mark. */
export interface LintFix {
  range: [number, number];
  text: string;
}

export interface LintSuggestion {
  messageId: string;
  desc: string;
  fix: LintFix;
}

/** Another place that bears on a finding. */
export interface RelatedLocation {
  /** From the folder of the finding's file, with `/`. Absent for a place in that file itself. */
  file?: string;
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
  message: string;
}

export interface LintMessage {
  /** Null for a file that could not be linted, and for a remark on a directive. */
  ruleId: string | null;
  messageId?: string;
  /** 1 is a warning, 2 an error. */
  severity: 1 | 2;
  message: string;
  /** Lines and columns count from 1, columns in UTF-16 units. */
  line: number;
  column: number;
  endLine?: number;
  endColumn?: number;
  /** The file could not be read, parsed, linted or written. */
  fatal?: true;
  /** How to mend it. */
  help?: string;
  fix?: LintFix;
  suggestions?: LintSuggestion[];
  /** The way to the cause, in order. */
  related?: RelatedLocation[];
}

export interface LintResult {
  filePath: string;
  messages: LintMessage[];
  errorCount: number;
  fatalErrorCount: number;
  warningCount: number;
  fixableErrorCount: number;
  fixableWarningCount: number;
  /** The fixed text, where something was fixed. */
  output?: string;
}

export function resultOf(filePath: string, messages: LintMessage[], output?: string): LintResult {
  const result: LintResult = {
    filePath,
    messages,
    errorCount: 0,
    fatalErrorCount: 0,
    warningCount: 0,
    fixableErrorCount: 0,
    fixableWarningCount: 0,
  };
  for (const { severity, fatal, fix } of messages) {
    if (severity === 2) result.errorCount++;
    else result.warningCount++;
    if (fatal) result.fatalErrorCount++;
    if (fix && severity === 2) result.fixableErrorCount++;
    if (fix && severity === 1) result.fixableWarningCount++;
  }
  if (output !== undefined) result.output = output;
  return result;
}

export const fatalMessage = (message: string, line = 1, column = 1): LintMessage => ({
  ruleId: null,
  severity: 2,
  fatal: true,
  message,
  line,
  column,
});

export const byPlace = (a: LintMessage, b: LintMessage): number => a.line - b.line || a.column - b.column;
