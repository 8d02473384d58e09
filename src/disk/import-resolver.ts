import { createRequire } from 'node:module';
import path from 'node:path';
import type { ResolverFactory } from 'oxc-resolver';
import { isSourceFile } from './source-names.js';

/**
 * Resolves imports as TypeScript does for a bundler: types before code, with the paths of `tsconfig.json` and
 * `jsconfig.json`, `exports`, `@types` packages and workspace links. It keeps its answers, so it serves one run.
 */
export class ImportResolver {
  #configured: ResolverFactory | null = null;
  #plain: ResolverFactory | null = null;
  readonly #answers = new Map<string, string | null>();

  /** The real path of the source file that the import leads to. */
  resolve(from: string, specifier: string): string | null {
    // Only a bare name depends on the `tsconfig.json`, which may differ between the files of a folder.
    const key = `${specifier.startsWith('.') ? path.dirname(from) : from}\0${specifier}`;
    let answer = this.#answers.get(key);
    if (answer === undefined) this.#answers.set(key, (answer = this.#ask(from, specifier)));
    return answer;
  }

  #ask(from: string, specifier: string): string | null {
    let found = (this.#configured ??= createFactory('auto')).resolveDtsSync(from, specifier);
    // A `tsconfig.json` that cannot be read must not hide the plain imports.
    if (found.error && !found.error.startsWith('Cannot find module')) {
      found = (this.#plain ??= createFactory(undefined)).resolveDtsSync(from, specifier);
    }
    return found.path !== undefined && isSourceFile(found.path) ? found.path : null;
  }
}

function createFactory(tsconfig: 'auto' | undefined): ResolverFactory {
  const oxc = createRequire(import.meta.url)('oxc-resolver') as typeof import('oxc-resolver');
  return new oxc.ResolverFactory({ tsconfig, conditionNames: ['types', 'import', 'require'], nodePath: false });
}
