// Loads packages for an ESLint configuration, and makes up for those that are not installed.
import Module, { createRequire } from 'node:module';
import path from 'node:path';
import { distFile } from '../runtime/package-files.js';
import { registerHooks } from '../runtime/sync-hooks.js';
import { flatCompat } from './eslint/flat-compat.js';
import * as hooks from './import-hooks.js';
import type { Notes } from './notes.js';
import { placeholder } from './placeholder.js';
import { isNotFound, RequireHook } from './require-hook.js';
import { standIn } from './eslint/stand-ins.js';

/** Making one changes how this process loads modules, for good. */
export class Packages {
  readonly notes: Notes;
  /** What the patterns of a flat configuration are relative to. */
  readonly #flatBase: string;
  readonly #requireHook: RequireHook;
  readonly #substitutes = new Map<string, unknown>();

  constructor(notes: Notes, flatBase: string) {
    this.notes = notes;
    this.#flatBase = flatBase;
    this.#requireHook = new RequireHook((name, from) => this.substitute(name, from));
  }

  /** Extends all this from `require` to `import`. */
  hookImports(): void {
    if (Symbol.for(hooks.SUBSTITUTE) in globalThis) return;
    Reflect.set(globalThis, Symbol.for(hooks.SUBSTITUTE), (name: string, from: string) => this.substitute(name, from));
    if (registerHooks) registerHooks({ resolve: hooks.resolve });
    else Module.register(distFile('migrate-hooks.js'));
  }

  /** The path of a module as the file `from` sees it; null where it is not installed. */
  find(name: string, from: string): string | null {
    try {
      const file = this.#requireHook.resolveAsNode(name, from);
      return path.isAbsolute(file) || Module.isBuiltin(file) ? file : null;
    } catch (error) {
      if (isNotFound(error)) return null;
      throw error;
    }
  }

  /** For a name in a configuration, which may be what `require.resolve` gave for a package that is not installed. */
  nameBehind(name: string): string {
    return this.#requireHook.nameBehind(name);
  }

  /** What `from` gets for a package that is intercepted or not installed. */
  substitute(name: string, from: string): unknown {
    // It patches ESLint's way of finding plugins, and throws where ESLint is not its caller.
    if (name.startsWith('@rushstack/')) return {};
    const real = this.#tryToLoad(name, from);
    // The real `FlatCompat` turns patterns into functions, which cannot be printed.
    if (name === '@eslint/eslintrc') return { ...(real as object), FlatCompat: flatCompat(this, this.#flatBase) };
    if (real) return real;
    if (!this.#substitutes.has(name)) {
      const known = standIn(name, this.notes);
      if (!known) this.notes.addMissing(name);
      this.#substitutes.set(name, known ?? placeholder());
    }
    return this.#substitutes.get(name);
  }

  /** A plugin that is installed may still fail to load without ESLint. */
  #tryToLoad(name: string, from: string): unknown {
    try {
      const file = this.find(name, from);
      return file && createRequire(from)(file);
    } catch {
      return null;
    }
  }
}
