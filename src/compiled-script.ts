// Runs the two large bundles, `lint` and `linter`, from V8's bytecode: compiling them takes longer than a small run.
// The first run under each Node version saves the bytecode beside them.
import fs from 'node:fs';
import vm from 'node:vm';
import { distPath } from './package-files.js';

type ScriptName = 'lint' | 'linter';

/** The form that the build gives a script. */
type ScriptFunction = (module: { exports: unknown }, require: (id: string) => unknown, filename: string) => void;

function bytecodeFile(name: ScriptName, source: string, flags: string): string {
  // V8 itself compares only the length of the source.
  const { size, mtimeMs } = fs.statSync(source);
  const limits = `${process.env.NODE_OPTIONS} ${process.execArgv.join(' ')}`.match(/--max\S+/g);
  const identity = [size, mtimeMs, process.version, process.arch, limits, flags].join();
  let hash = 0;
  for (let i = 0; i < identity.length; i++) hash = (Math.imul(hash, 31) + identity.charCodeAt(i)) | 0;
  return distPath(`bytecode/${name}-${(hash >>> 0).toString(36)}`);
}

function saveBytecode(script: vm.Script, file: string): void {
  const temporary = `${file}.${process.pid}.tmp`;
  try {
    fs.mkdirSync(distPath('bytecode'), { recursive: true });
    const fd = fs.openSync(temporary, 'wx');
    try {
      fs.writeFileSync(fd, script.createCachedData());
      // V8 does not check bytecode for damage, so it must be whole on disk before it gets its name.
      fs.fsyncSync(fd);
      fs.closeSync(fd);
      fs.renameSync(temporary, file);
    } finally {
      fs.rmSync(temporary, { force: true });
    }
  } catch {
    // The package's folder is read-only or full. The bytecode only saves time.
  }
}

function readBytecode(file: string): Buffer | undefined {
  try {
    return fs.readFileSync(file);
  } catch {
    return undefined;
  }
}

export interface CompiledScript {
  readonly exports: unknown;
  /** Saves the bytecode of the functions that have run so far, where there is none yet. Exiting does it too. */
  readonly save: () => void;
}

/** Runs `dist/<name>.script.js`. V8 takes bytecode only under the `flags` that were in force when it was saved. */
export function runScript(name: ScriptName, flags = ''): CompiledScript {
  const filename = distPath(`${name}.script.js`);
  const file = bytecodeFile(name, filename, flags);
  const script = new vm.Script(fs.readFileSync(filename, 'latin1'), { filename, cachedData: readBytecode(file) });
  let isSaved = script.cachedDataRejected === false;
  const save = (): void => {
    if (!isSaved) saveBytecode(script, file);
    isSaved = true;
  };
  if (!isSaved) process.once('exit', save);
  const module = { exports: {} };
  const require = (id: string): unknown =>
    process.getBuiltinModule(id) ?? process.getBuiltinModule('node:module').createRequire(filename)(id);
  (script.runInThisContext() as ScriptFunction)(module, require, filename);
  return { exports: module.exports, save };
}
