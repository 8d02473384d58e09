// Generates the derived sources, then writes `build/`: one module per source file, which the tests import.
import fs from 'node:fs';
import { build } from 'esbuild';
import { generateSyntax } from './generate/syntax.js';

generateSyntax();
fs.rmSync('build', { recursive: true, force: true });
await build({ entryPoints: ['src/**/*.ts'], outdir: 'build', outbase: 'src', format: 'esm', target: 'node20' });
fs.mkdirSync('dist', { recursive: true });
if (fs.existsSync('crates-bindings/parser.wasm')) fs.copyFileSync('crates-bindings/parser.wasm', 'dist/parser.wasm');
