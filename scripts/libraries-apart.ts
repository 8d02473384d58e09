// V8 takes about 40 ms to read each megabyte of code, used or not. So in the command's bundles each library is a file of
// its own, which is loaded with the first module that imports it.
import { isBuiltin } from 'node:module';
import type { Plugin } from 'esbuild';

export class LibrariesApart {
  /** The specifier of each `dist/<name>.cjs` that the bundles need. Complete once they are built. */
  readonly entryPoints: Record<string, string> = {};

  /** `installed` are the packages that are not bundled at all. */
  plugin(installed: readonly string[]): Plugin {
    const isInstalled = (specifier: string): boolean =>
      installed.some((name) => `${specifier}/`.startsWith(`${name}/`));
    return {
      name: 'libraries-apart',
      setup: ({ onResolve, onLoad }) => {
        onResolve({ filter: /./, namespace: 'library' }, ({ path }) => ({ path, external: true }));
        onResolve({ filter: /^[@a-z]/ }, ({ path, kind }) =>
          kind === 'entry-point' || isBuiltin(path) || isInstalled(path) ? null : { path, namespace: 'library' },
        );
        onLoad({ filter: /./, namespace: 'library' }, ({ path }) => {
          const name = `library-${path.replace(/\W+/g, '-')}`;
          this.entryPoints[name] = path;
          return { contents: `module.exports = require('./${name}.cjs');` };
        });
      },
    };
  }
}
