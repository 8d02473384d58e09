import type { LintResult } from '../results/results.js';
import { levelOf } from './findings.js';
import type { ReportContext } from './format.js';
import { paint, printable, styleOf, summary } from './terminal.js';

/** As ESLint's default format: the file's path, then a line per finding. */
export default function* stylish(results: readonly LintResult[], context: ReportContext): Iterable<string> {
  for (const { filePath, messages } of results) {
    if (messages.length === 0) continue;
    const width = (of: (message: LintResult['messages'][number]) => string | number): number =>
      messages.reduce((most, message) => Math.max(most, String(of(message)).length), 0);
    const [lineWidth, columnWidth] = [width((m) => m.line), width((m) => m.column)];
    const levelWidth = width(levelOf);
    const textWidth = Math.min(
      width((m) => m.message),
      120,
    );
    yield `\n${paint(context, 'underline', printable(filePath))}\n`;
    for (const finding of messages) {
      const { line, column, message, ruleId } = finding;
      const place = paint(context, 'dim', `${String(line).padStart(lineWidth)}:${String(column).padEnd(columnWidth)}`);
      const level = paint(context, styleOf(finding), levelOf(finding).padEnd(levelWidth));
      const text = ruleId
        ? `${printable(message).padEnd(textWidth)}  ${paint(context, 'dim', printable(ruleId))}`
        : printable(message);
      yield `  ${place}  ${level}  ${text}\n`;
    }
  }
  const closing = summary(results, context);
  if (closing) yield `\n${closing}`;
}
