// For the versions of Node whose hooks cannot serve `require`.
import { createRequire } from 'node:module';
import { patchResolution, runAsCommonJs } from '../../runtime/require-fallback.js';
import { compile, isOwnSource } from './compile.js';
import { resolveAsBundler } from './resolve.js';

/**
 * CommonJS that comes from a hook gets a lesser `require`, so it hands over to the real loader at once. Its text still
 * follows, because Node reads the names of its exports there.
 */
export const handingOver = (source: string): string =>
  `return require('node:module').createRequire(__filename).extensions['.js'](module, __filename);\n${source.replace(/^#!/, '//')}`;

export function patchRequire(): void {
  const { extensions } = createRequire(import.meta.url);
  const loadScript = extensions['.js'];
  for (const extension of ['.js', '.jsx', '.ts', '.tsx', '.cts']) {
    extensions[extension] = (module, filename) => {
      const compiled = isOwnSource(filename) && compile(filename, 'require');
      if (compiled) runAsCommonJs(module, compiled.source, filename);
      else loadScript(module, filename);
    };
  }
  patchResolution((specifier, from, asNode) => {
    try {
      return asNode();
    } catch (error) {
      const found = resolveAsBundler(specifier, from);
      if (!found) throw error;
      return found;
    }
  });
}
