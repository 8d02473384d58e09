// Places that outlive their tree, and the way that one file names another.
import type { Span } from '../../syntax/nodes.js';
import type { SourceFile } from './source-file.js';

/** A range in some file, as plain data. Lines and columns count from 1. */
export interface FilePlace {
  /** Absolute. */
  readonly path: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export function placeIn({ filename, source }: SourceFile, { start, end }: Span): FilePlace {
  const line = source.line(start);
  const endLine = source.line(end);
  const column = start - source.lineStart(line) + 1;
  return { path: filename, line, column, endLine, endColumn: end - source.lineStart(endLine) + 1 };
}

/** The names along an absolute path. */
export const segmentsOf = (path: string): string[] => path.split(/[\\/]/);

/**
 * The path from the folder of `file`, with `/`. Findings name other files only in this way, since they are cached, and
 * must hold wherever the checkout is and whichever folder the command runs in.
 */
export function pathFrom(file: SourceFile, path: string): string {
  const from = segmentsOf(file.filename).slice(0, -1);
  const to = segmentsOf(path);
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  // On another drive, only the whole path leads there.
  return (shared === 0 ? '' : '../'.repeat(from.length - shared)) + to.slice(shared).join('/');
}

/** For a message: `../ui/counter.tsx:3`, or `line 3` in the file itself. */
export const placeText = (file: SourceFile, { path, line }: FilePlace): string =>
  path === file.filename ? `line ${line}` : `${pathFrom(file, path)}:${line}`;

/** The folder that holds a file or folder. */
export const folderOf = (path: string): string => path.replace(/[\\/][^\\/]*$/, '') || '/';
