// Whether a name comes through a module with `'use client'` or `'use server'`. That may be a barrel on the way, which
// the look-up of values passes over.
import type { Node } from '../../syntax/nodes.js';
import type { SourceFile } from '../file/source-file.js';
import { guessInBarrel } from '../modules/barrel-guesses.js';
import { exportsOf } from '../modules/exports.js';
import { originOf, type Origin } from '../modules/imports.js';
import type { Modules } from '../modules/modules.js';
import { summaryOf, type Question } from '../modules/summaries.js';
import { isBuiltBeforeUse } from './built-packages.js';
import { directiveOf, type Boundary } from './sides.js';

/** The `export *` statement that gives a module an export. */
function starWith(modules: Modules, file: SourceFile, name: string): string | undefined {
  const guess = guessInBarrel(modules, file, name, (module) =>
    modules.member({ kind: 'module', file: module }, name, 'value'),
  );
  return guess?.star ?? modules.barrelAt(file.filename)?.starByName.get(name);
}

/** The next module on the way to an export, and the names in it. */
function sourceOf(modules: Modules, file: SourceFile, [name, ...members]: readonly string[]): Origin | null {
  if (name === undefined) return null;
  const { named, stars } = exportsOf(file);
  const entry = named.get(name)?.at(-1);
  if (!entry) {
    const module = stars.length > 0 ? starWith(modules, file, name) : undefined;
    return module === undefined ? null : { module, path: [name, ...members] };
  }
  if (entry.kind === 'passed')
    return { module: entry.specifier, path: entry.name === null ? members : [entry.name, ...members] };
  const origin = originOf(file, entry.node);
  return origin && { module: origin.module, path: [...origin.path, ...members] };
}

/** Of a whole module. The detail is an export and its members, with dots. */
const BOUNDARY: Question<Boundary | null> = {
  unknown: null,
  answer: (modules, { file }, names) =>
    directiveOf(file) ?? boundaryAt(modules, file, sourceOf(modules, file, names.split('.'))),
  // These packages are not read.
  foreign: ({ module }, names) =>
    names === 'default' && /^next\/(?:link|image|script|form)$/.test(module ?? '') ? 'client' : null,
};

function boundaryAt(modules: Modules, file: SourceFile, origin: Origin | null): Boundary | null {
  if (!origin?.module) return null;
  const path = modules.reading.shortcuts ? modules.pathOf(file, origin.module) : null;
  const isSaved = path !== null && path !== modules.linted?.filename;
  if (isSaved && modules.project.glanceAt(path, 'imports').directive === 'use client') return 'client';
  const boundary = summaryOf(BOUNDARY, modules, file, origin.module, origin.path.join('.'));
  return boundary ?? (isBuiltBeforeUse(modules, file, origin.module) ? 'unknown' : null);
}

/** The first directive on the way from a module to the declaration of its default export. */
export const boundaryOfDefault = (modules: Modules, file: SourceFile): Boundary | null =>
  summaryOf(BOUNDARY, modules, file, file.tree.program, 'default');

/** The first directive on the way from a name in `file` to its declaration. */
export const boundaryOf = (modules: Modules, file: SourceFile, name: Node): Boundary | null =>
  boundaryAt(modules, file, originOf(file, name));
