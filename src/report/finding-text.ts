// One finding as people read it: its place, its code, the places that bear on it, and its remedy.
import { relativePath } from '../config/folders.js';
import { savedText } from '../disk/read-source.js';
import type { LintMessage, RelatedLocation } from '../results/results.js';
import { Lines } from '../syntax/lines.js';
import { codeFrame } from './code-frame.js';
import { adviceOf, levelOf, relatedPath } from './findings.js';
import type { ReportContext } from './format.js';
import { paint, printable, printableLines, styleOf } from './terminal.js';

/** Further related locations get a line, but no frame. */
const MOST_RELATED_FRAMES = 3;

type Context = Pick<ReportContext, 'color' | 'cwd'>;

export interface ShownFile {
  readonly path: string;
  /** Null for a file that cannot be shown. */
  readonly lines: Lines | null;
}

export const withoutMark = (text: string): string => text.replace(/^\ufeff/, '');

export const linesOf = (text: string | null): Lines | null =>
  text === null || text.includes('\0') ? null : new Lines(withoutMark(text));

export const frameOf = ({ lines }: ShownFile, message: LintMessage, color: boolean): string =>
  lines ? codeFrame(lines, message, { color, style: styleOf(message), withContext: true }) : '';

function relatedText(file: ShownFile, related: RelatedLocation, withFrame: boolean, context: Context): string {
  const path = relatedPath(file.path, related);
  const lines = withFrame && (related.file === undefined ? file.lines : linesOf(savedText(path)));
  const note = printable(`${relativePath(context.cwd, path)}:${related.line}:${related.column}  ${related.message}`);
  const frame = lines ? codeFrame(lines, related, { color: context.color, style: 'cyan', withContext: false }) : '';
  return `  ${paint(context, 'cyan', 'note:')} ${note}\n${frame}`;
}

export function findingText(file: ShownFile, message: LintMessage, context: Context): string {
  const name = printable(relativePath(context.cwd, file.path));
  const level = paint(context, styleOf(message), levelOf(message));
  const place = paint(context, 'bold', `${name}:${message.line}:${message.column}`);
  const heading = [place, level, paint(context, 'dim', printable(message.ruleId ?? ''))].filter(Boolean).join('  ');
  const frame = frameOf(file, message, context.color);
  const notes = (message.related ?? []).map((one, i) => relatedText(file, one, i < MOST_RELATED_FRAMES, context));
  const advice = adviceOf(message);
  const helpLines = message.fatal ? printableLines(advice) : printable(advice);
  const help = advice && `  ${paint(context, 'cyan', 'help:')} ${helpLines}\n`;
  return `${heading}\n  ${printable(message.message)}\n${frame && `\n${frame}`}${notes.join('')}${help}\n`;
}
