import path from 'node:path';
import { isRecord } from '../../../config/check-value.js';
import { isInside, realPath, relativePath } from '../../../config/folders.js';
import { parseJson, readManifest, readTextFile } from '../../../config/json-file.js';
import { LOCK_FILE_NAMES, lockedVersions } from '../../../config/lock-files.js';
import { decodeText } from '../../../syntax/encoding.js';
import { mergeBase } from '../git/merge-base.js';
import { Repository } from '../git/repository.js';

type Manifest = Readonly<Record<string, unknown>>;

/** A file at the merge base, and now. */
export interface Revised<T> {
  readonly folder: string;
  readonly before: T;
  readonly after: T;
}

/** Empty where the file cannot be read. */
function textNow(file: string): string {
  try {
    return readTextFile(file);
  } catch {
    return '';
  }
}

function parseManifest(text: string): Manifest {
  const value = parseJson(text);
  return isRecord(value) ? value : {};
}

/** The name of the installed package that a path is or lies in. */
export const installedName = (file: string): string | null =>
  /.*[\\/]node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/.exec(file)?.[1]?.replace('\\', '/') ?? null;

/** How the work tree differs from the merge base, untracked files included. Paths are absolute. */
export class Changes {
  readonly files: ReadonlySet<string>;
  readonly added: readonly string[];
  readonly deleted: readonly string[];
  readonly manifests: readonly Revised<Manifest>[];
  readonly #locks: readonly Revised<string>[];
  /** git names a submodule, a nested repository or a link as a whole. */
  readonly #folders: readonly string[];
  readonly #repository: Repository;
  readonly #base: string;
  readonly #newVersions = new Map<string, Set<string>>();

  /** An empty `ref` stands for the default branch. */
  constructor(ref: string, cwd: string) {
    const repository = (this.#repository = new Repository(cwd, '--changed'));
    this.#base = mergeBase(repository, ref, cwd);
    const tracked = repository.diff(this.#base);
    const untracked = repository.fields(['ls-files', '-z', '--others', '--exclude-standard', '--exclude=node_modules']);
    const absolute = (name: string): string => path.resolve(repository.root, name);
    this.files = new Set([...tracked.map(({ file }) => file), ...untracked.map(absolute)]);
    this.added = [
      ...tracked.filter(({ status }) => status === 'A').map(({ file }) => file),
      ...untracked.map(absolute),
    ];
    this.deleted = tracked.filter(({ status }) => status === 'D').map(({ file }) => file);
    this.#folders = [
      ...tracked.filter(({ mode }) => mode === '160000' || mode === '120000').map(({ file }) => file),
      ...untracked.filter((name) => name.endsWith('/')).map(absolute),
    ];
    this.manifests = this.named(['package.json']).map((file) => ({
      folder: path.dirname(file),
      before: parseManifest(this.textBefore(file)),
      after: readManifest(file) ?? {},
    }));
    this.#locks = this.named(LOCK_FILE_NAMES).map((file) => ({
      folder: path.dirname(file),
      before: this.textBefore(file),
      after: textNow(file),
    }));
  }

  named(names: readonly string[]): string[] {
    return [...this.files].filter((file) => names.includes(path.basename(file)));
  }

  /** Empty where the merge base has no such file. */
  textBefore(file: string): string {
    const name = `${this.#base}:${relativePath(this.#repository.root, file)}`;
    const bytes = this.#repository.attempt(['cat-file', 'blob', name]);
    return bytes ? decodeText(bytes).text : '';
  }

  /** Whether the merge base has a file or folder there. */
  existedBefore(file: string): boolean {
    return (
      this.#repository.attempt(['cat-file', '-e', `${this.#base}:${relativePath(this.#repository.root, file)}`]) !==
      null
    );
  }

  /** The versions of a package that are new in the lock files above a file. */
  newVersions(name: string, file: string): string[] {
    return this.#locks.flatMap(({ folder, before, after }, i) => {
      if (!isInside(folder, file)) return [];
      let versions = this.#newVersions.get(`${i} ${name}`);
      if (!versions) {
        versions = lockedVersions(after, name);
        for (const version of lockedVersions(before, name)) versions.delete(version);
        this.#newVersions.set(`${i} ${name}`, versions);
      }
      return [...versions];
    });
  }

  /** Whether a path lies in a package, a submodule or a link that has changed as a whole. */
  replaces(file: string): boolean {
    const installed = installedName(file);
    if (installed !== null && this.newVersions(installed, file).length > 0) return true;
    return this.#folders.some((folder) => isInside(folder, file));
  }

  /** Whether a file's content may have changed: its own, that behind a link, or that of its installed package. */
  touches(file: string): boolean {
    return [file, realPath(file) ?? file].some((one) => this.files.has(one) || this.replaces(one));
  }
}
