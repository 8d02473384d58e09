import type { Span } from '../../syntax/nodes.js';
import type { SourceFile } from './source-file.js';
import { FALSY_UNKNOWN } from '../types/falsy.js';

/**
 * The way from the file being linted to other files. Every call is recorded as a dependency of that file's result.
 * So whatever is learnt through it may be kept only on the linted file, never in the facts of another file, which
 * outlive the call and are shared.
 */
export interface Project {
  /** The file that an import in `from` leads to; null where there is none. */
  resolve(from: SourceFile, specifier: string): string | null;
  /** Null where the file cannot be read or parsed. The path of `linted` gives `linted` itself, saved or not. */
  load(linted: SourceFile, path: string): SourceFile | null;
  /** What the compiler says of the expression in that range, in the flags of `types/falsy.ts`. Unknown without one. */
  falsyValuesAt(linted: SourceFile, expression: Span): number;
}

/** For a text that stands alone. */
export const NO_PROJECT: Project = { resolve: () => null, load: () => null, falsyValuesAt: () => FALSY_UNKNOWN };
