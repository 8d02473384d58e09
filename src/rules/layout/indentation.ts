// What the two indentation rules share.
import { indentBefore } from '../../analysis/layout/gaps.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import type { Span } from '../../syntax/nodes.js';
import { replace, type Edit } from '../edit.js';
import type { Message, RuleFile } from '../rule.js';

export const WRONG_INDENT: Message = {
  text: 'This line is indented by {{found}} instead of {{needed}}.',
  help: 'Indent it by {{needed}}.',
};

/** The indentation of the line that holds `offset`; null where the line starts inside a comment. */
function indentOfLine(file: SourceFile, offset: number): Span | null {
  const { source } = file;
  const start = source.lineStart(source.line(offset));
  if (source.commentsBetween(start - 1, start).length > 0) return null;
  return indentBefore(file, start + source.indentAt(offset).length);
}

/** A style of indentation. Depths count its own character only. */
export class Indentation {
  /** The depth of one level. */
  readonly step: number;
  readonly #character: string;
  readonly #noun: string;

  constructor(style: number | 'tab') {
    this.step = style === 'tab' ? 1 : style;
    this.#character = style === 'tab' ? '\t' : ' ';
    this.#noun = style === 'tab' ? 'tab' : 'space';
  }

  /** The depth of the line that holds `offset`. */
  depthAt({ source, text }: SourceFile, offset: number): number {
    const start = source.lineStart(source.line(offset));
    let end = start;
    while (text[end] === this.#character) end++;
    return end - start;
  }

  /** Reports `place` for the depth of the line that holds `offset`. That line must not start in a string. */
  report(file: RuleFile<'wrongIndent'>, place: Span, offset: number, depth: number): void {
    const needed = Math.max(depth, 0);
    const found = this.depthAt(file, offset);
    if (found === needed) return;
    const data = { found, needed: `${needed} ${this.#noun}${needed === 1 ? '' : 's'}` };
    file.report(place, 'wrongIndent', data, { fix: this.#reindent(file, offset, needed) });
  }

  #reindent(file: SourceFile, offset: number, depth: number): Edit | null {
    const indent = indentBefore(file, offset) ?? indentOfLine(file, offset);
    return indent && replace(indent, this.#character.repeat(depth));
  }
}
