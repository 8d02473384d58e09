// For the versions of Node whose documented hooks cannot serve `require`. No later version comes here.
import Module, { createRequire } from 'node:module';
import { compile, isOwnSource } from './compile.js';
import { resolveAsBundler } from './resolve.js';

interface Compilable {
  _compile(source: string, filename: string, format: string): void;
}

interface Resolving {
  _resolveFilename(specifier: string, parent: { filename?: string } | undefined, ...rest: unknown[]): string;
}

/**
 * CommonJS that comes from a hook gets a lesser `require`, so it hands over to the real loader at once. Its text still
 * follows, because Node reads the names of its exports there.
 */
export const handingOver = (source: string): string =>
  `return require('node:module')._extensions['.js'](module, __filename);\n${source.replace(/^#!/, '//')}`;

export function patchRequire(): void {
  const { extensions } = createRequire(import.meta.url);
  const loadScript = extensions['.js'];
  for (const extension of ['.js', '.jsx', '.ts', '.tsx', '.cts']) {
    extensions[extension] = (module, filename) => {
      const compiled = isOwnSource(filename) && compile(filename, 'require');
      if (compiled) (module as unknown as Compilable)._compile(compiled.source, filename, compiled.format);
      else loadScript(module, filename);
    };
  }

  const loader = Module as unknown as Resolving;
  const resolveAsNode = loader._resolveFilename.bind(loader);
  loader._resolveFilename = (specifier, parent, ...rest) => {
    try {
      return resolveAsNode(specifier, parent, ...rest);
    } catch (error) {
      const found = parent?.filename && resolveAsBundler(specifier, parent.filename);
      if (!found) throw error;
      return found;
    }
  };
}
