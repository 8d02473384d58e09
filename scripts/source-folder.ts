// The folder that a script such as `npm run check-fixes -- FOLDER` is given.
import fs from 'node:fs';
import path from 'node:path';
import { isNeverEntered, isSourceFile } from '../src/disk/source-names.js';

/** Each source file's path from that folder, and its text. It ends the process where no folder is named. */
export function* sourcesOfArgument(script: string): Iterable<readonly [name: string, text: string]> {
  // npm runs a script in the package's folder, and names the caller's in `INIT_CWD`.
  const folder = path.resolve(process.env.INIT_CWD ?? '.', process.argv[2] ?? '');
  if (!process.argv[2] || !fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    console.error(`Name a folder: npm run ${script} -- FOLDER`);
    process.exit(2);
  }
  for (const name of fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort()) {
    const file = path.join(folder, name);
    if (!isSourceFile(name) || name.split(path.sep).some(isNeverEntered) || !fs.statSync(file).isFile()) continue;
    yield [name, fs.readFileSync(file, 'utf8').replace(/^\uFEFF/, '')];
  }
}
