// Which function a comment such as `@t(name)` marks.
import type { SourceFile } from '../analysis/file/source-file.js';
import type { FunctionNode } from '../syntax/nodes.js';
import type { Comment } from '../syntax/tokens.js';
import { functionsOf } from './name-functions.js';
import { TransformError } from './transform-error.js';

/** It must be the whole comment, so that prose may speak of markers. */
export const DEFAULT_MARKER = /^[\s*]*@t\(([^()]*)\)\s*$/;

export interface Mark {
  readonly name: string;
  readonly comment: Comment;
  readonly fn: FunctionNode;
}

/** The function right after the comment; else those on its line, or on the next where it has a line to itself. */
function candidates({ source, tree }: SourceFile, all: readonly FunctionNode[], comment: Comment): FunctionNode[] {
  const after = source.tokenAfter(comment);
  for (let token = after; token; token = token.value === '(' ? source.tokenAfter(token) : null) {
    const { start } = token;
    const fn = all.find((one) => one.start === start);
    if (fn) return [fn];
  }
  const before = source.tokenBefore(comment);
  const endsLine = !after || !source.sameLine(comment.end, after.start);
  const anchor = endsLine && before && source.sameLine(before.end, comment.start) ? comment : after;
  const onLine = anchor
    ? all.filter((fn) => fn.start >= (after === anchor ? comment.end : 0) && source.sameLine(fn.start, anchor.start))
    : [];
  return onLine.filter((fn) => !onLine.some((outer) => outer !== fn && tree.contains(outer, fn)));
}

/** `marker` is matched against the text of each comment, without its delimiters. Its first group is the name. */
export function marksOf(file: SourceFile, marker: RegExp): Mark[] {
  const marks: Mark[] = [];
  let functions: FunctionNode[] | undefined;
  for (const comment of file.source.comments) {
    const name = marker.exec(comment.value)?.[1]?.trim();
    if (name === undefined) continue;
    const [fn, other] = candidates(file, (functions ??= functionsOf(file.tree)), comment);
    if (!fn || other) {
      const problem = fn ? 'could mean several functions' : 'marks no function';
      throw new TransformError(file, comment.start, `The marker for \`${name}\` ${problem}. Put it right before one.`);
    }
    marks.push({ name, comment, fn });
  }
  return marks;
}
