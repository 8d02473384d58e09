// What the formats for people share.
import { relativePath } from '../config/folders.js';
import type { LintMessage, LintResult } from '../results/results.js';
import type { ReportContext } from './format.js';

const CODES = {
  bold: [1, 22],
  dim: [2, 22],
  underline: [4, 24],
  red: [31, 39],
  green: [32, 39],
  yellow: [33, 39],
  cyan: [36, 39],
};

export type Style = keyof typeof CODES;

export const paint = ({ color }: Pick<ReportContext, 'color'>, style: Style, text: string): string =>
  color && text ? `\x1b[${CODES[style][0]}m${text}\x1b[${CODES[style][1]}m` : text;

export const styleOf = ({ severity }: LintMessage): Style => (severity === 2 ? 'red' : 'yellow');

/** Control characters, and those that reorder text, would steer the terminal. Each becomes one visible character. */
export const printable = (text: string): string =>
  text.replace(/(?!\t)[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, (found) =>
    found < ' ' ? String.fromCharCode(0x2400 + found.charCodeAt(0)) : '\ufffd',
  );

/** For a text whose line breaks are meant. */
export const printableLines = (text: string): string => text.split('\n').map(printable).join('\n');

export const shownPath = ({ filePath }: LintResult, { cwd }: ReportContext): string =>
  printable(relativePath(cwd, filePath));

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** The closing lines of a report; empty where there is no finding. */
export function summary(results: readonly LintResult[], context: ReportContext): string {
  const total = (count: (result: LintResult) => number): number =>
    results.reduce((sum, result) => sum + count(result), 0);
  const errors = total((result) => result.errorCount);
  const warnings = total((result) => result.warningCount);
  const fixable = total((result) => result.fixableErrorCount + result.fixableWarningCount);
  if (errors + warnings === 0) return '';
  const counts = `✖ ${counted(errors + warnings, 'problem')} (${counted(errors, 'error')}, ${counted(warnings, 'warning')})`;
  const heading = paint(context, 'bold', paint(context, errors > 0 ? 'red' : 'yellow', counts));
  return `${heading}\n${fixable > 0 ? `  ${fixable} can be fixed with --fix.\n` : ''}`;
}
