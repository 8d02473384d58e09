// `node --import fastreact/register`.
import Module, { createRequire } from 'node:module';
import { distFile } from '../../package-files.js';
import { compile, isOwnSource } from './compile.js';

interface Compilable {
  _compile(source: string, filename: string, format: string): void;
}

process.setSourceMapsEnabled(true);
Module.register(distFile('register-hooks.js'));

// Node 20 has no hooks for `require` but this table.
const { extensions } = createRequire(import.meta.url);
const loadScript = extensions['.js'];
for (const extension of ['.js', '.jsx', '.ts', '.tsx', '.cts']) {
  extensions[extension] = (module, filename) => {
    const compiled = isOwnSource(filename) && compile(filename);
    if (compiled) (module as unknown as Compilable)._compile(compiled.source, filename, compiled.format);
    else loadScript(module, filename);
  };
}
