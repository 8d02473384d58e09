import fs from 'node:fs';
import path from 'node:path';
import { upwards } from '../../../config/folders.js';
import { readManifest } from '../../../config/json-file.js';
import { UsageError } from '../../../config/usage-error.js';

export interface Installation {
  /** The real path of its `package.json`. */
  readonly manifest: string;
  readonly major: number;
}

/** Finds the TypeScript that each linted file would import. A file that has none gets that of another. */
export class Installations {
  readonly #byFolder = new Map<string, Installation | null>();
  readonly #first: Installation | null = null;

  /** Throws where there are files and none of them has a TypeScript that can be asked. */
  constructor(files: readonly string[]) {
    for (const file of files) this.#first = this.#nearest(path.dirname(file)) ?? this.#first;
    if (this.#first || files.length === 0) return;
    throw new UsageError(
      '--type-aware needs TypeScript 5, 6 or 7, and no `node_modules` folder above the linted files has it. ' +
        'Install it with `npm install --save-dev typescript`, or leave the flag out.',
    );
  }

  of(file: string): Installation | null {
    return this.#nearest(path.dirname(file)) ?? this.#first;
  }

  #nearest(start: string): Installation | null {
    for (const folder of upwards(start)) {
      if (!this.#byFolder.has(folder)) this.#byFolder.set(folder, installedIn(folder));
      const found = this.#byFolder.get(folder);
      if (found) return found;
    }
    return null;
  }
}

function installedIn(folder: string): Installation | null {
  const manifest = path.join(folder, 'node_modules/typescript/package.json');
  const version = readManifest(manifest)?.version;
  if (typeof version !== 'string') return null;
  const major = parseInt(version);
  if (major >= 5) return { manifest: fs.realpathSync(manifest), major };
  throw new UsageError(`--type-aware needs TypeScript 5, 6 or 7, and the project has ${version}.`);
}
