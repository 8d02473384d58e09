// A run is over before V8 has optimised most of it. So the build does a few things that the optimiser would, and the
// source stays plain. The tests import the rewritten code.
import fs from 'node:fs';
import path from 'node:path';
import type { Plugin } from 'esbuild';
import { accessors } from './accessors.js';
import { arrayPatterns, flatMaps, forOfLoops, IMPORTS } from './iteration.js';
import { privateMembers } from './private-members.js';
import { parse, rewritten } from './rewrite.js';

/** These run for each file, and hold no generator. */
const FOLDERS = /^(?:syntax|analysis|rules|cache|disk|results|engine)[\\/]/;

/** `runtime` is the specifier of `src/runtime/iteration.ts`. */
export function streamlined(file: string, text: string, runtime: string): string {
  const code = rewritten(parse(file, text), [accessors, arrayPatterns, flatMaps, forOfLoops, privateMembers]);
  return `import ${IMPORTS} from '${runtime}';\n${code}`;
}

const known = new Map<string, string>();

export const streamline: Plugin = {
  name: 'streamline',
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.ts$/, namespace: 'file' }, ({ path: file }) => {
      const name = path.relative('src', file);
      if (!FOLDERS.test(name) || name.endsWith('manifest.generated.ts')) return null;
      const runtime = `${'../'.repeat(name.split(path.sep).length - 1)}runtime/iteration.js`;
      if (!known.has(file)) known.set(file, streamlined(file, fs.readFileSync(file, 'utf8'), runtime));
      return { contents: known.get(file), loader: 'ts' };
    }),
};
