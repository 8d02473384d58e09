// What V8 has compiled of our own files, kept in `dist/bytecode/` for later runs. It only saves time.
import fs from 'node:fs';
import { distPath } from './package-files.js';

/** Where the code of `dist/<name>` is kept. V8 takes it only under the same flags, so `variant` must name those. */
export function savedCodePath(name: string, variant = ''): string {
  // V8 itself compares only the length of a source.
  const { size, mtimeMs } = fs.statSync(distPath(name));
  // It also takes machine code that relies on a trap handler where `--disable-wasm-trap-handler` has turned that off.
  const limits = `${process.env.NODE_OPTIONS} ${process.execArgv.join(' ')}`.match(/--(?:max|disable)\S+/g);
  const identity = [size, mtimeMs, process.version, process.arch, limits, variant].join();
  let hash = 0;
  for (let i = 0; i < identity.length; i++) hash = (Math.imul(hash, 31) + identity.charCodeAt(i)) | 0;
  return distPath(`bytecode/${name.slice(0, name.indexOf('.'))}-${(hash >>> 0).toString(36)}`);
}

/** `code` is called only where the folder can be written. */
export function saveCode(file: string, code: () => Uint8Array): void {
  const temporary = `${file}.${process.pid}.tmp`;
  try {
    fs.mkdirSync(distPath('bytecode'), { recursive: true });
    const fd = fs.openSync(temporary, 'wx');
    try {
      fs.writeFileSync(fd, code());
      // V8 does not check code for damage, so it must be whole on disk before it gets its name.
      fs.fsyncSync(fd);
      fs.closeSync(fd);
      fs.renameSync(temporary, file);
    } finally {
      fs.rmSync(temporary, { force: true });
    }
  } catch {
    // The package's folder is read-only or full.
  }
}

export function readSavedCode(file: string): Buffer | undefined {
  try {
    return fs.readFileSync(file);
  } catch {
    return undefined;
  }
}
