// Which imports of a module lead to code that only the server can run.
import type { Node } from '../../syntax/nodes.js';
import { placeIn, type FilePlace } from '../file/places.js';
import type { SourceFile } from '../file/source-file.js';
import type { Modules } from '../modules/modules.js';
import { wayToCause, type Search } from '../modules/searches.js';
import { bundledImports, type Import } from './bundled-imports.js';
import { isServerModule, mayReachServerCode } from './server-code-gate.js';
import { directiveOf } from './sides.js';

export interface ImportStep {
  readonly specifier: string;
  readonly place: FilePlace;
}

/** At least the imports and re-exports of a file that bring server code into its bundle. */
export const suspectImports = (modules: Modules, file: SourceFile): Import[] =>
  bundledImports(file, (specifier) => {
    if (isServerModule(specifier)) return true;
    const path = modules.pathOf(file, specifier);
    return path !== null && (!file.shortcuts || mayReachServerCode(modules.project, path, modules.reading));
  });

/** In a package that is free of side effects, the bundler passes over the modules of a barrel that nobody asks for. */
const mayBeDropped = (modules: Modules, file: SourceFile, { type }: Node): boolean =>
  type.startsWith('Export') && (modules.project.manifestOf(file.filename)?.fields.sideEffects ?? true) !== true;

const NEEDS_SERVER: Search<ImportStep> = {
  steps(modules, { file }) {
    // The client gets only references to server functions, and another client file has the finding itself.
    if (directiveOf(file)) return [];
    return suspectImports(modules, file).flatMap(({ specifier, node }) => {
      const isCause = isServerModule(specifier);
      if (!isCause && mayBeDropped(modules, file, node)) return [];
      const note = { specifier, place: placeIn(file, node) };
      return isCause ? { note } : { note, into: specifier };
    });
  },
};

/** The further imports from a module to `server-only` or `next/headers`. Empty for those two, and null for no way. */
export const wayToServerCode = (modules: Modules, file: SourceFile, specifier: string): ImportStep[] | null =>
  isServerModule(specifier) ? [] : wayToCause(NEEDS_SERVER, modules, file, specifier);
