// `node --import fastreact/register`.
import Module, { createRequire } from 'node:module';
import { distFile } from '../../runtime/package-files.js';
import { compile, isOwnSource } from './compile.js';
import { resolveAsBundler } from './resolve.js';

interface Compilable {
  _compile(source: string, filename: string, format: string): void;
}

interface Resolving {
  _resolveFilename(specifier: string, parent: { filename?: string } | undefined, ...rest: unknown[]): string;
}

process.setSourceMapsEnabled(true);
Module.register(distFile('register-hooks.js'));

// Node 20 has no hooks for `require` but this table and the function below.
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
