// The content of the index, and the way to put a fix both there and in the work tree.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { relativePath } from '../../../config/folders.js';
import { UsageError } from '../../../config/usage-error.js';
import { replaceFile } from '../../../disk/replace-file.js';
import { Repository, type Difference } from './repository.js';

export interface StagedFile extends Difference {
  /** The staged content as a checkout would write it: with the work tree's line endings, say. */
  readonly staged: Buffer;
  /** Null where the work tree no longer has the file. */
  readonly saved: Buffer | null;
}

function savedBytes(file: string): Buffer | null {
  return fs.lstatSync(file, { throwIfNoEntry: false })?.isFile() ? fs.readFileSync(file) : null;
}

export class Index {
  /** The regular files that the next commit adds or changes. */
  readonly entries: ReadonlyMap<string, Difference>;
  readonly #repository: Repository;
  readonly #updates: string[] = [];

  constructor(cwd: string) {
    this.#repository = new Repository(cwd, '--staged');
    const files = this.#repository.diff('--cached').filter(({ mode }) => mode.startsWith('100'));
    this.entries = new Map(files.map((entry) => [entry.file, entry]));
  }

  #pathFlag(file: string): string {
    return `--path=${relativePath(this.#repository.root, file)}`;
  }

  /** Compares the bytes, since git overlooks the edits of a file that is marked as unchanged. */
  read(entries: readonly Difference[]): StagedFile[] {
    // Each answer is `<object> blob <size>`, a line break, the content and a line break.
    const batch = this.#repository.run(['cat-file', '--batch'], entries.map(({ object }) => `${object}\n`).join(''));
    let at = 0;
    return entries.map((entry) => {
      const start = batch.indexOf(10, at) + 1;
      const size = Number(batch.toString('latin1', at, start).split(' ')[2]);
      if (Number.isNaN(size)) throw new UsageError(`git does not have the staged content of ${entry.file}.`);
      at = start + size + 1;
      const saved = savedBytes(entry.file);
      if (saved?.equals(batch.subarray(start, start + size))) return { ...entry, staged: saved, saved };
      const staged = this.#repository.run(['cat-file', '--filters', this.#pathFlag(entry.file), entry.object]);
      return { ...entry, staged, saved };
    });
  }

  /** The saved content with the fixes too; null where they touch the lines of unstaged changes. */
  #merged(staged: Buffer, saved: Buffer, fixed: Uint8Array): Buffer | null {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'fastreact-'));
    try {
      const files = Object.entries({ saved, staged, fixed }).map(([name, bytes]) => {
        fs.writeFileSync(path.join(folder, name), bytes);
        return path.join(folder, name);
      });
      return this.#repository.attempt(['merge-file', '--stdout', '--', ...files]);
    } finally {
      fs.rmSync(folder, { recursive: true, force: true });
    }
  }

  /** Writes the fixes to the work tree, and notes them for `stageFixes`. Where it throws, it has changed nothing. */
  fix({ file, mode, staged, saved }: StagedFile, fixed: Uint8Array): void {
    const content = !saved || saved.equals(staged) ? fixed : this.#merged(staged, saved, fixed);
    if (!content) throw new Error('they touch lines with unstaged changes');
    const object = this.#repository.run(['hash-object', '-w', '--stdin', this.#pathFlag(file)], fixed);
    if (saved) replaceFile(file, content, saved);
    this.#updates.push(`${mode} ${object.toString().trim()}\t${relativePath(this.#repository.root, file)}\0`);
  }

  /** Stages the fixed staged content itself, never the file, which may hold more. */
  stageFixes(): void {
    if (this.#updates.length === 0) return;
    try {
      this.#repository.run(['update-index', '-z', '--index-info'], this.#updates.splice(0).join(''));
    } catch (error) {
      throw new UsageError(`The fixes are saved, but not staged: ${(error as Error).message}`);
    }
  }
}
