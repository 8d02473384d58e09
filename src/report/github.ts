import type { LintResult } from '../results/results.js';
import { byCheckoutPath, checkName, levelOf, withHelp } from './findings.js';
import type { ReportContext } from './format.js';
import { printable } from './terminal.js';

// These are the only escapes that the runner reads back.
const data = (text: string): string => printable(text.replace(/[%\r\n]/g, encodeURIComponent));
const property = (text: string): string => data(text).replace(/[:,]/g, encodeURIComponent);

/** Workflow commands, which GitHub Actions shows as annotations. */
export default function* github(results: readonly LintResult[], { cwd }: ReportContext): Iterable<string> {
  for (const [file, messages] of byCheckoutPath(results, cwd)) {
    for (const finding of messages) {
      const { line, column, endLine = line, endColumn = column } = finding;
      // An annotation of several lines may have no columns.
      const place = `line=${line},endLine=${endLine}${endLine === line ? `,col=${column},endColumn=${endColumn}` : ''}`;
      const title = property(checkName(finding));
      yield `::${levelOf(finding)} file=${property(file)},${place},title=${title}::${data(withHelp(finding))}\n`;
    }
  }
}
