// Runs the two large bundles, `lint` and `linter`, from V8's bytecode: compiling them takes longer than a small run.
// The first run under each Node version saves the bytecode beside them.
import fs from 'node:fs';
import vm from 'node:vm';
import { distPath } from './package-files.js';
import { readSavedCode, saveCode, savedCodePath } from './saved-code.js';

type ScriptName = 'lint' | 'linter';

/** The form that the build gives a script. */
type ScriptFunction = (module: { exports: unknown }, require: (id: string) => unknown, filename: string) => void;

export interface CompiledScript {
  readonly exports: unknown;
  /** Saves the bytecode of the functions that have run so far, where there is none yet. Exiting does it too. */
  readonly save: () => void;
}

/** Runs `dist/<name>.script.js`. Each `variant` has bytecode of its own. */
export function runScript(name: ScriptName, variant = ''): CompiledScript {
  const filename = distPath(`${name}.script.js`);
  const file = savedCodePath(`${name}.script.js`, variant);
  const script = new vm.Script(fs.readFileSync(filename, 'latin1'), { filename, cachedData: readSavedCode(file) });
  let isSaved = script.cachedDataRejected === false;
  const save = (): void => {
    if (!isSaved) saveCode(file, () => script.createCachedData());
    isSaved = true;
  };
  if (!isSaved) process.once('exit', save);
  const module = { exports: {} };
  const require = (id: string): unknown =>
    process.getBuiltinModule(id) ?? process.getBuiltinModule('node:module').createRequire(filename)(id);
  (script.runInThisContext() as ScriptFunction)(module, require, filename);
  return { exports: module.exports, save };
}
