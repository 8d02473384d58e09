// Edits of the white space between tokens. Each is null where it would lose a comment or let one swallow code.
import { endsLineComment, isBlank, spaceBefore } from '../../analysis/layout/gaps.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import type { Span } from '../../syntax/nodes.js';
import { replace, type Edit } from '../edit.js';

/** Puts other white space, or none, in the place of a gap. */
export function setSpace(file: SourceFile, gap: Span, space: string): Edit | null {
  if (!isBlank(file, gap) || (!space.startsWith('\n') && endsLineComment(file, gap))) return null;
  return replace(gap, space);
}

/** Moves the token at `offset` to a new line. Comments before it stay where they are. */
export const breakBefore = (file: SourceFile, offset: number, indent = ''): Edit =>
  replace(spaceBefore(file, offset), `\n${indent}`);

/** White space that reaches the column of `offset`: its line's own indentation, tabs included, and then spaces. */
export const alignedWith = ({ source }: SourceFile, offset: number): string =>
  source.indentAt(offset).padEnd(source.column(offset));
