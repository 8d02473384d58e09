// Whether a project has the React Compiler, and what that says of a file.
import type { Span } from '../../syntax/nodes.js';
import { folderOf } from '../file/places.js';
import type { SourceFile } from '../file/source-file.js';

export const REACT_COMPILER = 'babel-plugin-react-compiler';

export type CompilerOptions = Readonly<Record<string, unknown>>;

export interface CompilerError {
  /** The compiler's own name for the kind of error, such as `Gating`. */
  readonly category: string;
  readonly description: string;
  readonly place: Span;
}

export type CompilerAnswer =
  | { readonly kind: 'compiled'; readonly errors: readonly CompilerError[] }
  /** `refused` means that the options are invalid. */
  | { readonly kind: 'refused' | 'failed'; readonly cause: string };

function findCompiler({ project, filename }: SourceFile): boolean {
  if (project.declaredRange(filename, REACT_COMPILER) !== null) return true;
  if (project.installedPackage(filename, REACT_COMPILER) !== null) return true;
  // A workspace may list it in its root alone.
  const own = project.nearest(folderOf(filename), 'package.json');
  const outer = own && project.nearest(folderOf(folderOf(own)), 'package.json');
  return outer !== null && project.declaredRange(outer, REACT_COMPILER) !== null;
}

/** Whether the compiler may memoize the values of the linted file, so that none is certain to be new on each render. */
export const mayBeCompiled = (linted: SourceFile): boolean => linted.fact(findCompiler);
