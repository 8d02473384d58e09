import { createTwoFilesPatch } from 'diff';
import type { LintResult } from '../results/results.js';
import { findingText, linesOf, withoutMark } from './finding-text.js';
import { keptText, type ReportContext } from './format.js';
import { generatedKind, type GeneratedKind } from './generated-code.js';
import { generatedLines } from './generated-lines.js';
import { ruleTotals } from './rule-totals.js';
import { paint, printable, shownPath, summary, type Style } from './terminal.js';

/** Past this many changed lines, a diff is too slow to compute and too long to read. */
const MOST_EDITS = 5000;
const DIFF_STYLES: Readonly<Record<string, Style>> = { '+': 'green', '-': 'red', '@': 'cyan' };

function diffOf(name: string, before: string, after: string, context: ReportContext): string {
  const patch = createTwoFilesPatch(`a/${name}`, `b/${name}`, before, after, undefined, undefined, {
    maxEditLength: MOST_EDITS,
  });
  if (patch === undefined) return `${name}: more than ${MOST_EDITS} lines would change.\n\n`;
  const lines = patch.split(/\r?\n/).filter((line) => !line.startsWith('====='));
  const styled = (line: string): string => {
    const style = DIFF_STYLES[line.charAt(0)];
    return style ? paint(context, style, printable(line)) : printable(line);
  };
  return `${lines.map(styled).join('\n')}\n`;
}

const isProposed = ({ output }: LintResult, { dryRun }: ReportContext): boolean => dryRun && output !== undefined;

/** The results of generated files. They are known for as long as `texts` keeps their frames. */
const kinds = new WeakMap<LintResult, GeneratedKind>();

function* framesOf(result: LintResult, context: ReportContext): Iterable<string> {
  const { filePath, messages, output } = result;
  if (isProposed(result, context)) {
    const before = withoutMark(context.sourceOf(result) ?? '');
    yield diffOf(shownPath(result, context), before, withoutMark(output ?? ''), context);
  }
  const file = { path: filePath, lines: linesOf(output ?? context.sourceOf(result)) };
  const kind = messages.length > 0 ? generatedKind(filePath, file.lines?.text ?? null) : null;
  if (kind) kinds.set(result, kind);
  // A file that could not be linted or written always says why.
  for (const message of messages)
    if (!kind || !context.isTerminal || message.fatal) yield findingText(file, message, context);
}

/** The default format: each finding with its code and its remedy. Only a terminal gets less or more than that. */
export default function* frames(results: readonly LintResult[], context: ReportContext): Iterable<string> {
  const generated = new Map<LintResult, GeneratedKind>();
  const shown: LintResult[] = [];
  for (const result of results) {
    if (result.errorCount + result.warningCount === 0 && !isProposed(result, context)) continue;
    if (context.texts) yield keptText(context.texts, result, () => [...framesOf(result, context)].join(''));
    else yield* framesOf(result, context);
    const kind = kinds.get(result);
    if (kind) generated.set(result, kind);
    else shown.push(result);
  }
  const notices = generated.size > 0 ? generatedLines(generated, results, context) : [];
  if (context.isTerminal) {
    yield ruleTotals(shown, context);
    if (notices.length > 0) yield `${notices.map((line) => paint(context, 'yellow', line)).join('\n')}\n\n`;
  }
  yield summary(results, context);
  if (!context.isTerminal) for (const line of notices) context.notify?.(line);
}
