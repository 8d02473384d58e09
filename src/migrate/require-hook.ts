// Does for `require` and `require.resolve` what `import-hooks.ts` does for `import`.
import { createRequire } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { patchResolution, type RequireResolver } from '../runtime/require-fallback.js';
import { hooksServeRequire, registerHooks } from '../runtime/sync-hooks.js';
import { isIntercepted, isRequired, mayBeMissing, type ResolveContext } from './import-hooks.js';

export const isNotFound = (error: unknown): boolean => (error as NodeJS.ErrnoException).code === 'MODULE_NOT_FOUND';

interface Resolved {
  readonly url: string;
  readonly shortCircuit?: true;
}

function resolveRequireWith(resolver: RequireResolver): void {
  if (!registerHooks || !hooksServeRequire) return patchResolution(resolver);
  registerHooks({
    resolve(specifier: string, context: ResolveContext, next: (specifier: string) => Resolved): Resolved {
      if (!context.parentURL?.startsWith('file:') || !isRequired(context)) return next(specifier);
      let ofNode: Resolved | undefined;
      const file = resolver(specifier, fileURLToPath(context.parentURL), () => (ofNode = next(specifier)).url);
      return ofNode ?? { url: pathToFileURL(file).href, shortCircuit: true };
    },
  });
}

/** Leads a package that is intercepted or missing to a made-up file, whose exports are in `require.cache` already. */
export class RequireHook {
  /** By made-up file, the package that it stands for. */
  readonly #names = new Map<string, string>();
  readonly #substitute: (name: string, from: string) => unknown;
  #isPaused = false;

  constructor(substitute: (name: string, from: string) => unknown) {
    this.#substitute = substitute;
    resolveRequireWith((name, from, asNode) => (this.#isPaused ? asNode() : this.#resolve(name, from, asNode)));
  }

  #resolve(name: string, from: string, asNode: () => string): string {
    if (this.#names.has(name)) return name;
    if (isIntercepted(name)) return this.#madeUpFile(name, from);
    try {
      return asNode();
    } catch (error) {
      if (isNotFound(error) && mayBeMissing(name, from)) return this.#madeUpFile(name, from);
      throw error;
    }
  }

  #madeUpFile(name: string, from: string): string {
    // Node would read a file with another ending, to find the exports of `module.exports = require(…)`.
    const file = `${from}.${encodeURIComponent(name)}.json`;
    const substitute = (): unknown => this.#substitute(name, from);
    const module = {
      loaded: true,
      // `parser: require.resolve('…')` is common, and needs no substitute.
      get exports() {
        return substitute();
      },
    };
    createRequire(from).cache[file] = module as NodeJS.Module;
    this.#names.set(file, name);
    return file;
  }

  /** The package behind a path that `require.resolve` made up. Any other name is given back as it is. */
  nameBehind(name: string): string {
    return this.#names.get(name) ?? name;
  }

  /** Node's own `require.resolve`. */
  resolveAsNode(name: string, from: string): string {
    this.#isPaused = true;
    try {
      return createRequire(from).resolve(name);
    } finally {
      this.#isPaused = false;
    }
  }
}
