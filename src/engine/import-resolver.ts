import { createRequire } from 'node:module';
import type { ResolverFactory } from 'oxc-resolver';
import { isSourceFile } from './source-names.js';

const EXTENSIONS = ['.tsx', '.ts', '.d.ts', '.jsx', '.js', '.mts', '.mjs', '.cts', '.cjs'];

/** Resolves imports as TypeScript does: types before code, with `tsconfig` paths, `exports` and workspace links. */
export class ImportResolver {
  #factory: ResolverFactory | null = null;
  #plain: ResolverFactory | null = null;
  readonly #answers = new Map<string, string | null>();

  /** The real path of the source file that the import leads to. */
  resolve(from: string, specifier: string): string | null {
    const key = `${from}\0${specifier}`;
    let answer = this.#answers.get(key);
    if (answer === undefined) this.#answers.set(key, (answer = this.#ask(from, specifier)));
    return answer;
  }

  #ask(from: string, specifier: string): string | null {
    const options = {
      extensions: EXTENSIONS,
      extensionAlias: {
        '.js': ['.ts', '.tsx', '.d.ts', '.js', '.jsx'],
        '.jsx': ['.tsx', '.jsx'],
        '.mjs': ['.mts', '.d.mts', '.mjs'],
        '.cjs': ['.cts', '.d.cts', '.cjs'],
      },
      conditionNames: ['types', 'import', 'require'],
      mainFields: ['types', 'typings', 'module', 'main'],
      nodePath: false,
    };
    const oxc = (): typeof import('oxc-resolver') => createRequire(import.meta.url)('oxc-resolver');
    this.#factory ??= new (oxc().ResolverFactory)({ ...options, tsconfig: 'auto' });
    let found = this.#factory.resolveFileSync(from, specifier);
    // A `tsconfig.json` that is broken, or extends what is not installed, must not hide the plain imports.
    if (found.error && /tsconfig|json/i.test(found.error)) {
      found = (this.#plain ??= new (oxc().ResolverFactory)(options)).resolveFileSync(from, specifier);
    }
    return found.path !== undefined && isSourceFile(found.path) ? found.path : null;
  }
}
