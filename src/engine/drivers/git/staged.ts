// The content of the index, and the way to put a fix both there and in the work tree.
import fs from 'node:fs';
import { entryAt } from '../../../config/folders.js';
import { UsageError } from '../../../config/usage-error.js';
import { replaceFile } from '../../../disk/replace-file.js';
import { decodeText, encodeChanged } from '../../../syntax/encoding.js';
import { carryFixes, withLineFeeds } from './carry-fixes.js';
import { Repository, type Difference } from './repository.js';

export interface StagedFile extends Difference {
  /** The staged content, as it is linted and fixed. */
  readonly staged: Buffer;
  /** How the index holds that: as it is, with LF for each CRLF, or through a filter, such as one that encrypts. */
  readonly storage: 'same' | 'line feeds' | 'filtered';
  /** Null where the work tree no longer has the file. */
  readonly saved: Buffer | null;
}

const savedBytes = (file: string): Buffer | null => (entryAt(file)?.isFile() ? fs.readFileSync(file) : null);

const bytesWithLineFeeds = (bytes: Uint8Array): Buffer =>
  Buffer.from(withLineFeeds(Buffer.from(bytes).toString('latin1')), 'latin1');

/** The saved content with the fixes too. */
function fixedSaved(staged: Buffer, fixed: Uint8Array, saved: Buffer): Uint8Array {
  if (saved.equals(staged)) return fixed;
  const old = decodeText(saved);
  const text = carryFixes(decodeText(staged).text, decodeText(fixed).text, old.text);
  if (text === null) throw new Error('they touch lines with unstaged changes');
  return encodeChanged(text, old, saved);
}

export class Index {
  /** The regular files that the next commit adds or changes. */
  readonly entries: ReadonlyMap<string, Difference>;
  readonly #repository: Repository;
  /** Each file that is fixed, with the object of its fixed content. */
  readonly #updates = new Map<Difference, string>();

  constructor(cwd: string) {
    this.#repository = new Repository(cwd, '--staged');
    const files = this.#repository.diff('--cached').filter(({ mode }) => mode.startsWith('100'));
    this.entries = new Map(files.map((entry) => [entry.file, entry]));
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
      return this.#withContent(entry, batch.subarray(start, start + size));
    });
  }

  /** The saved bytes stand for the staged ones where they can, since those go through the cache and the threads. */
  #withContent(entry: Difference, stored: Buffer): StagedFile {
    const saved = savedBytes(entry.file);
    if (saved?.equals(stored)) return { ...entry, staged: saved, storage: 'same', saved };
    if (saved && bytesWithLineFeeds(saved).equals(stored))
      return { ...entry, staged: saved, storage: 'line feeds', saved };
    const checkedOut = this.#repository.run(['cat-file', '--filters', `--path=${entry.name}`, entry.object]);
    return bytesWithLineFeeds(checkedOut).equals(bytesWithLineFeeds(stored))
      ? { ...entry, staged: stored, storage: 'same', saved }
      : { ...entry, staged: checkedOut, storage: 'filtered', saved };
  }

  /** Writes the fixes to the work tree, and notes them for `stageFixes`. Where it throws, it has changed nothing. */
  fix(entry: StagedFile, fixed: Uint8Array): void {
    const { file, name, staged, storage, saved } = entry;
    const content = saved && fixedSaved(staged, fixed, saved);
    // Left to itself, `hash-object` would convert the line ends of a file that `git add` leaves alone.
    const object = this.#repository.run(
      ['hash-object', '-w', '--stdin', storage === 'filtered' ? `--path=${name}` : '--no-filters'],
      storage === 'line feeds' ? bytesWithLineFeeds(fixed) : fixed,
    );
    if (saved && content) replaceFile(file, content, saved);
    this.#updates.set(entry, object.toString().trim());
  }

  /** Stages the fixed staged content itself, never the file, which may hold more. */
  stageFixes(): void {
    if (this.#updates.size === 0) return;
    try {
      this.#update([...this.#updates]);
    } catch (error) {
      throw new UsageError(`The fixes are saved, but not staged: ${(error as Error).message}`);
    } finally {
      this.#updates.clear();
    }
  }

  #update(updates: readonly (readonly [Difference, string])[]): void {
    const now = this.#repository.indexEntries();
    const restaged = updates.find(([{ name, object }]) => now.get(name)?.object !== object);
    if (restaged) throw new Error(`the staged content of ${restaged[0].name} changed during the run.`);
    const lines = updates.map(([{ mode, name }, object]) => `${mode} ${object}\t${name}\0`);
    this.#repository.run(['update-index', '-z', '--index-info'], lines.join(''));
    // A new entry has no flags, and without them the next `git commit -a` would take in a hidden edit.
    for (const flag of ['assume-unchanged', 'skip-worktree'] as const) {
      const names = updates.map(([{ name }]) => name).filter((name) => now.get(name)?.[flag]);
      if (names.length > 0)
        this.#repository.run(['update-index', `--${flag}`, '-z', '--stdin'], `${names.join('\0')}\0`);
    }
  }
}
