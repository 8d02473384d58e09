import { relativePath } from '../config/folders.js';
import type { LintResult } from '../results/results.js';
import { adviceOf, checkName, levelOf, relatedPath } from './findings.js';
import type { ReportContext } from './format.js';
import { printable } from './terminal.js';

/** For coding agents: `path:line:column: level rule: message | note: … | help: …`, and nothing but those lines. */
export default function* agent(results: readonly LintResult[], { cwd }: ReportContext): Iterable<string> {
  const at = (file: string, { line, column }: { line: number; column: number }): string =>
    `${relativePath(cwd, file)}:${line}:${column}:`;
  for (const { filePath, messages } of results) {
    for (const finding of messages) {
      const advice = adviceOf(finding);
      const parts = [
        `${at(filePath, finding)} ${levelOf(finding)} ${checkName(finding)}: ${finding.message}`,
        ...(finding.related ?? []).map((one) => `note: ${at(relatedPath(filePath, one), one)} ${one.message}`),
        ...(advice ? [`help: ${advice}`] : []),
      ];
      yield `${printable(parts.join(' | ').replace(/\r?\n\s*/g, ' '))}\n`;
    }
  }
}
