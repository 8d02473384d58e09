import type { Lines } from '../../syntax/lines.js';
import type { Span } from '../../syntax/nodes.js';
import type { Location, Position } from './types.js';

export function positionOf(lines: Lines, offset: number): Position {
  const line = lines.line(offset);
  return { line, column: offset - lines.lineStart(line) };
}

export const locationOf = (lines: Lines, { start, end }: Span): Location => ({
  start: positionOf(lines, start),
  end: positionOf(lines, end),
});
