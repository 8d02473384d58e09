// Where a file is certain to run. Any other file runs wherever its importer does.
import { hasDirective } from '../code/prologue.js';
import type { SourceFile } from '../file/source-file.js';
import { importsFrom } from '../modules/imports.js';
import { isAppRouteFile } from '../next/file-roles.js';

/**
 * What a directive makes of a module's exports, for the other side: references to client code, or server functions. It
 * is unknown for a package whose build may add one.
 */
export type Boundary = 'client' | 'server' | 'unknown';

export function directiveOf(file: SourceFile): Boundary | null {
  if (file.mentions('use client') && hasDirective(file.tree.program, 'use client')) return 'client';
  return file.mentions('use server') && hasDirective(file.tree.program, 'use server') ? 'server' : null;
}

const findIsServerFile = (file: SourceFile): boolean =>
  (importsFrom(file, 'server-only').length > 0 || isAppRouteFile(file)) && directiveOf(file) !== 'client';

/** For the linted file. */
export const isServerFile = (file: SourceFile): boolean => file.fact(findIsServerFile);

export const isClientFile = (file: SourceFile): boolean =>
  directiveOf(file) === 'client' || importsFrom(file, 'client-only').length > 0;
