import fs from 'node:fs';
import { distPath } from '../package-files.js';

let compiled: WebAssembly.Module | undefined;

/** Compiled once, and shared with every worker. */
export const parserModule = (): WebAssembly.Module =>
  (compiled ??= new WebAssembly.Module(fs.readFileSync(distPath('parser.wasm'))));
