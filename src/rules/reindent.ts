// Shifts the lines of code that a fix moves to another depth.
import type { SourceFile } from '../analysis/file/source-file.js';
import type { Span } from '../syntax/nodes.js';
import { replaceBetween, type Edit } from './edit.js';

/** White space in a template or a string is part of its value. */
function isInString({ tree }: SourceFile, offset: number): boolean {
  const { type } = tree.nodeAt(offset);
  return type === 'TemplateElement' || type === 'Literal';
}

/** The edits that change the indentation `from` to `to` on each line that starts inside the span. */
export function reindent(file: SourceFile, { start, end }: Span, from: string, to: string): Edit[] {
  const { source, text } = file;
  const edits: Edit[] = [];
  if (from === to) return edits;
  for (let line = source.line(start) + 1, last = source.line(end); line <= last; line++) {
    const at = source.lineStart(line);
    const isBlank = /[\r\n]/.test(text.charAt(at + source.indentAt(at).length));
    if (isBlank || at + from.length > end || !text.startsWith(from, at) || isInString(file, at - 1)) continue;
    edits.push(replaceBetween(at, at + from.length, to));
  }
  return edits;
}

/** The text of the span, with its later lines shifted as `reindent` does. */
export function reindented(file: SourceFile, span: Span, from: string, to: string): string {
  let result = '';
  let at = span.start;
  for (const edit of reindent(file, span, from, to)) {
    result += file.text.slice(at, edit.start) + edit.text;
    at = edit.end;
  }
  return result + file.text.slice(at, span.end);
}
