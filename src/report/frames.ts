import { createTwoFilesPatch } from 'diff';
import type { LintMessage, LintResult } from '../results/results.js';
import { Lines } from '../syntax/lines.js';
import { codeFrame } from './code-frame.js';
import { keptText, type ReportContext } from './format.js';
import { paint, printable, shownPath, summary, type Style } from './terminal.js';

/** Past this many changed lines, a diff is too slow to compute and too long to read. */
const MOST_EDITS = 5000;
const DIFF_STYLES: Readonly<Record<string, Style>> = { '+': 'green', '-': 'red', '@': 'cyan' };

const withoutMark = (text: string): string => text.replace(/^\ufeff/, '');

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

/** Null for a file that cannot be shown. */
export const linesOf = (text: string | null): Lines | null =>
  text === null || text.includes('\0') ? null : new Lines(withoutMark(text));

export function findingText(
  name: string,
  message: LintMessage,
  lines: Lines | null,
  context: Pick<ReportContext, 'color'>,
): string {
  const level = message.severity === 2 ? paint(context, 'red', 'error') : paint(context, 'yellow', 'warning');
  const place = paint(context, 'bold', `${name}:${message.line}:${message.column}`);
  const heading = [place, level, paint(context, 'dim', printable(message.ruleId ?? ''))].filter(Boolean).join('  ');
  const frame = lines ? codeFrame(lines, message, context) : '';
  const advice = [message.help, message.fix && 'Run with --fix to apply.'].filter(Boolean).join(' ');
  const helpLines = message.fatal ? advice.split('\n').map(printable).join('\n') : printable(advice);
  const help = advice && `  ${paint(context, 'cyan', 'help:')} ${helpLines}\n`;
  return `${heading}\n  ${printable(message.message)}\n${frame && `\n${frame}`}${help}\n`;
}

const isProposed = ({ output }: LintResult, { dryRun }: ReportContext): boolean => dryRun && output !== undefined;

function* framesOf(result: LintResult, context: ReportContext): Iterable<string> {
  const { messages, output } = result;
  const name = shownPath(result, context);
  if (isProposed(result, context))
    yield diffOf(name, withoutMark(context.sourceOf(result) ?? ''), withoutMark(output ?? ''), context);
  const lines = linesOf(output ?? context.sourceOf(result));
  for (const message of messages) yield findingText(name, message, lines, context);
}

/** The default format: each finding with its code and its remedy. */
export default function* frames(results: readonly LintResult[], context: ReportContext): Iterable<string> {
  for (const result of results) {
    if (result.messages.length === 0 && !isProposed(result, context)) continue;
    if (context.texts) yield keptText(context.texts, result, () => [...framesOf(result, context)].join(''));
    else yield* framesOf(result, context);
  }
  yield summary(results, context);
}
