// One file can be reached by many paths: through links, with a lower-case drive letter, or in another case. Patterns,
// the baseline and git compare paths as text, so each path that comes from outside is first given one spelling.
import path from 'node:path';
import { checkoutRoot, isInside, realPath } from './folders.js';

/** Without links, and in the case that the disk has. What does not exist keeps its spelling. */
export function realSpelling(file: string): string {
  const folder = path.dirname(file);
  if (folder === file) return realPath(file) ?? file.replace(/^[a-z]:/, (drive) => drive.toUpperCase());
  return realPath(file) ?? path.join(realSpelling(folder), path.basename(file));
}

/** Only on Windows does the system keep the spelling by which the folder was entered. */
export const currentFolder = (): string => (path.sep === '/' ? process.cwd() : realSpelling(process.cwd()));

const differInCaseOnly = (a: string, b: string): boolean =>
  a !== b && a.normalize().toLowerCase() === b.normalize().toLowerCase();

/** The path in the case that the disk has, with its links left as they are. Linux does not tell that case. */
export function caseOnDisk(file: string): string {
  const real = process.platform === 'linux' ? null : realPath(file);
  return real !== null && differInCaseOnly(file, real) ? real : file;
}

/** Spells paths as a search from `cwd` finds them. */
export class PathSpelling {
  readonly #cwd: string;
  #realCwd: string | undefined;
  readonly #folders = new Map<string, string>();

  constructor(cwd: string) {
    this.#cwd = cwd;
  }

  /** `name` is absolute, or relative to `cwd`. */
  ofFolder(name: string): string {
    const folder = path.resolve(this.#cwd, name);
    if (folder === this.#cwd) return folder;
    const realCwd = (this.#realCwd ??= realSpelling(this.#cwd));
    const real = this.#withoutLinks(folder, realCwd);
    return isInside(realCwd, real) ? path.join(this.#cwd, path.relative(realCwd, real)) : real;
  }

  /** A link to a file keeps its own name, under which a search finds it too. */
  ofFile(name: string): string {
    const file = path.resolve(this.#cwd, name);
    const own = path.basename(file);
    const onDisk = process.platform === 'linux' ? own : path.basename(realPath(file) ?? own);
    return path.join(this.ofFolder(path.dirname(file)), differInCaseOnly(own, onDisk) ? onDisk : own);
  }

  /** A link that leads out of the project is kept, so that the project's configuration governs what is behind it. */
  #withoutLinks(folder: string, realCwd: string): string {
    let found = this.#folders.get(folder);
    if (found !== undefined) return found;
    found = realSpelling(folder);
    if (found !== folder && path.dirname(folder) !== folder) {
      const project = checkoutRoot(realCwd);
      const kept = path.join(this.#withoutLinks(path.dirname(folder), realCwd), path.basename(folder));
      if (!isInside(project, found) && isInside(project, kept)) found = kept;
    }
    this.#folders.set(folder, found);
    return found;
  }
}
