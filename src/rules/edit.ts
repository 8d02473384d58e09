// The changes that a fix is made of.
import type { Span } from '../syntax/nodes.js';

/** Write line breaks as `\n`: they take the file's own form when the fix is made, and moved text keeps its own. */
export interface Edit extends Span {
  readonly text: string;
}

export const replace = ({ start, end }: Span, text: string): Edit => ({ start, end, text });

export const replaceBetween = (start: number, end: number, text: string): Edit => ({ start, end, text });

export const remove = (span: Span): Edit => replace(span, '');

export const insertBefore = ({ start }: Span, text: string): Edit => ({ start, end: start, text });

export const insertAfter = ({ end }: Span, text: string): Edit => ({ start: end, end, text });
