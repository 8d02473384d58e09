import type { LintResult } from '../results/results.js';
import { counted, printable } from './terminal.js';

/** As ESLint's format of this name: `path:line:column: message [Error/rule]`. */
export default function* unix(results: readonly LintResult[]): Iterable<string> {
  let total = 0;
  for (const { filePath, messages } of results) {
    for (const { line, column, message, severity, ruleId } of messages) {
      const kind = `${severity === 2 ? 'Error' : 'Warning'}${ruleId ? `/${ruleId}` : ''}`;
      yield `${printable(`${filePath}:${line}:${column}: ${message} [${kind}]`)}\n`;
    }
    total += messages.length;
  }
  if (total > 0) yield `\n${counted(total, 'problem')}\n`;
}
