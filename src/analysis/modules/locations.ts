// Places in other files, as plain data that a summary can hold and a message can name.
import type { Span } from '../../syntax/nodes.js';
import type { SourceFile } from '../file/source-file.js';

/** Lines and columns count from 1. */
export interface Location {
  /** Absolute, so it must not go into a message as it is: results are cached, and a cache may move. */
  readonly path: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export const locationOf = ({ filename, source }: SourceFile, { start, end }: Span): Location => ({
  path: filename,
  line: source.line(start),
  column: source.column(start) + 1,
  endLine: source.line(end),
  endColumn: source.column(end) + 1,
});

/** The folder that holds a file or folder. */
export const folderOf = (path: string): string => path.replace(/[\\/][^\\/]*$/, '') || '/';

/** The way from the folder of a file to a path, with `/` on every platform. */
export function pathFrom({ filename }: SourceFile, path: string): string {
  const from = filename.split(/[\\/]/).slice(0, -1);
  const to = path.split(/[\\/]/);
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  return '../'.repeat(from.length - shared) + to.slice(shared).join('/');
}

/** For a message in `file`: `../ui/counter.tsx:3`, or `line 3` for a place in that file itself. */
export const describeLocation = (file: SourceFile, { path, line }: Location): string =>
  path === file.filename ? `line ${line}` : `${pathFrom(file, path)}:${line}`;
