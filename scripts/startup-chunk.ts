import fs from 'node:fs';
import path from 'node:path';
import type { Plugin } from 'esbuild';

const STATIC_IMPORT = /^(?:import|export) (?!type )(?:[^;']* from )?'(\.[^']*)\.js';$/gm;

const importsOf = (file: string, text = fs.readFileSync(file, 'utf8')): string[] =>
  [...text.matchAll(STATIC_IMPORT)].map(([, name]) => path.resolve(path.dirname(file), `${name}.ts`));

/**
 * Keeps a module and all that it imports in one chunk. esbuild starts a chunk for each set of entry points that share a
 * module, so every command that loads on demand would cut this code into more files, each of which Node takes about a
 * millisecond to load. Here, whatever imports a part of it imports the whole.
 */
export function startupChunk(source: string): Plugin {
  const root = path.resolve(source);
  const members = new Set([root]);
  for (const file of members) for (const imported of importsOf(file)) members.add(imported);
  return {
    name: 'startup-chunk',
    setup(build) {
      build.onLoad({ filter: /\.ts$/ }, ({ path: file }) => {
        if (members.has(file)) return undefined;
        const text = fs.readFileSync(file, 'utf8');
        if (!importsOf(file, text).some((imported) => members.has(imported))) return undefined;
        return { contents: `${text}\nimport ${JSON.stringify(root)};\n`, loader: 'ts' };
      });
    },
  };
}
