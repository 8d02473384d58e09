import { createRequire } from 'node:module';
import type { ResolverFactory } from 'oxc-resolver';
import { isOwnSource } from './compile.js';

let resolver: ResolverFactory | undefined;

/** The file of the project that a bundler would take where Node finds none: for `./a`, `./a.js` or a `tsconfig` path. */
export function resolveAsBundler(specifier: string, from: string): string | null {
  if (!isOwnSource(from)) return null;
  const oxc = createRequire(import.meta.url)('oxc-resolver') as typeof import('oxc-resolver');
  resolver ??= new oxc.ResolverFactory({
    extensions: ['.tsx', '.ts', '.jsx', '.js', '.mts', '.mjs'],
    extensionAlias: {
      '.js': ['.js', '.ts', '.tsx', '.jsx'],
      '.jsx': ['.jsx', '.tsx'],
      '.mjs': ['.mjs', '.mts'],
      '.cjs': ['.cjs', '.cts'],
    },
    conditionNames: ['node', 'import'],
    tsconfig: 'auto',
  });
  const { path } = resolver.resolveFileSync(from, specifier);
  return path !== undefined && isOwnSource(path) ? path : null;
}
