// The binding's WebAssembly module. Compiling it while it runs costs as much as parsing 30 MB, so the command keeps
// its machine code.
import fs from 'node:fs';
import { distPath } from '../../../runtime/package-files.js';
import { readSavedCode, saveCode, savedCodePath } from '../../../runtime/saved-code.js';
import { maySetFlags, withFlags } from './v8-flags.js';

const NAME = 'parser.wasm';

/** Node has no interface for a module's machine code. These are functions of V8's own, which no script sees by default. */
interface Intrinsics {
  serialize(module: WebAssembly.Module): ArrayBuffer;
  /** Undefined for code of another V8, other flags, or another kind of processor. */
  deserialize(code: ArrayBuffer, binary: Uint8Array): WebAssembly.Module | undefined;
}

const INTRINSICS = `return {
  serialize: (module) => %SerializeWasmModule(module),
  deserialize: (code, binary) => %DeserializeWasmModule(code, binary),
}`;

/** They promise nothing, so they are used only in the versions that they were tried in: those of Node 20, 22 and 24. */
const hasIntrinsics = /^(?:11\.3|12\.4|13\.6)\./.test(process.versions.v8);

function withIntrinsics<T>(action: (intrinsics: Intrinsics) => T): T | undefined {
  try {
    return withFlags(['allow-natives-syntax'], () => action(new Function(INTRINSICS)() as Intrinsics));
  } catch {
    return undefined;
  }
}

/** V8 crashes on code that is cut short, as by a copy that broke off. So the file starts with the code's length. */
function withLength(code: Uint8Array): Buffer {
  const file = Buffer.concat([Buffer.alloc(4), code]);
  file.writeUInt32LE(code.length);
  return file;
}

const wholeCode = (file: Buffer): ArrayBuffer | undefined =>
  file.length > 4 && file.readUInt32LE() === file.length - 4 ? new Uint8Array(file.subarray(4)).buffer : undefined;

function compileAndSave(binary: Uint8Array<ArrayBuffer>, file: string): WebAssembly.Module | undefined {
  let module: WebAssembly.Module | undefined;
  saveCode(file, () => {
    const optimiseAll = ['no-liftoff', 'no-wasm-lazy-compilation', 'no-wasm-dynamic-tiering'];
    const optimised = (module = withFlags(optimiseAll, () => new WebAssembly.Module(binary)));
    const code = withIntrinsics(({ serialize }) => serialize(optimised));
    return code ? withLength(new Uint8Array(code)) : new Uint8Array(0);
  });
  return module;
}

/**
 * Making the code takes a run longer than doing without, and a package that CI has just installed runs only once. So
 * the first large job leaves an empty file, and the second fills it.
 */
function fromSavedCode(binary: Uint8Array<ArrayBuffer>, isLargeJob: boolean): WebAssembly.Module | undefined {
  const file = savedCodePath(NAME);
  const saved = readSavedCode(file);
  if (!saved) return isLargeJob ? void saveCode(file, () => new Uint8Array(0)) : undefined;
  const code = wholeCode(saved);
  const module = code && withIntrinsics(({ deserialize }) => deserialize(code, binary));
  return module ?? (isLargeJob ? compileAndSave(binary, file) : undefined);
}

let compiled: WebAssembly.Module | undefined;

/** Compiled once, and shared with every worker. */
export function parserModule(isLargeJob = false): WebAssembly.Module {
  if (compiled) return compiled;
  const binary = fs.readFileSync(distPath(NAME));
  const saved = hasIntrinsics && maySetFlags() ? fromSavedCode(binary, isLargeJob) : undefined;
  return (compiled = saved ?? new WebAssembly.Module(binary));
}
