import fs from 'node:fs';
import { distPath } from '../../../runtime/package-files.js';

let compiled: WebAssembly.Module | undefined;

/** The binding's WebAssembly. It is compiled once, and shared with every worker. */
export const parserModule = (): WebAssembly.Module =>
  (compiled ??= new WebAssembly.Module(fs.readFileSync(distPath('parser.wasm'))));
