import fs from 'node:fs';
import path from 'node:path';
import { isInside } from '../../../config/folders.js';
import { isSourceFile } from '../../../disk/source-names.js';
import { GitIgnoreFinder } from '../../run/discovery/git-ignores.js';
import { Repository } from './repository.js';

/** The files that differ from the merge base. */
interface ChangedFiles {
  named(names: readonly string[]): string[];
  textBefore(file: string): string;
}

/** How git's ignore files bear on `--changed`. */
export class IgnoreChanges {
  readonly #repository: Repository;
  /** Those whose `.gitignore` has changed. */
  readonly #folders: readonly string[];
  readonly #before: GitIgnoreFinder;
  readonly #now: GitIgnoreFinder;

  constructor(changes: ChangedFiles, cwd: string) {
    const texts = new Map(changes.named(['.gitignore']).map((file) => [file, changes.textBefore(file)]));
    this.#repository = new Repository(cwd, '--changed');
    this.#folders = [...texts.keys()].map((file) => path.dirname(file));
    this.#before = new GitIgnoreFinder({ cwd, textOf: (file) => texts.get(file) });
    this.#now = new GitIgnoreFinder({ cwd });
  }

  /** The source files in the work tree that git tracks although a pattern names them. */
  trackedButIgnored(): Set<string> {
    const names = this.#repository.fields(['ls-files', '-z', '--cached', '--ignored', '--exclude-standard']);
    const files = names.filter(isSourceFile).map((name) => this.#repository.fileOf(name));
    return new Set(files.filter((file) => fs.existsSync(file)));
  }

  /** Whether the file was ignored at the merge base and no longer is, so that a full run now has its findings. */
  bringBack(file: string): boolean {
    const { root } = this.#repository;
    const mayDiffer = this.#folders.some((folder) => isInside(folder, file));
    return mayDiffer && this.#before.ignoresFile(file, root) && !this.#now.ignoresFile(file, root);
  }
}
