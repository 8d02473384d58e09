import fs from 'node:fs';
import path from 'node:path';
import { entryAt, realPath } from '../../../config/folders.js';

function isFolder(file: string): boolean {
  const entry = entryAt(file);
  return (entry?.isSymbolicLink() ? entryAt(realPath(file) ?? file) : entry)?.isDirectory() ?? false;
}

/** Where a link points, whether or not anything is there; null for any other path. */
function linkTarget(file: string): string | null {
  try {
    if (!entryAt(file)?.isSymbolicLink()) return null;
    return path.resolve(fs.realpathSync.native(path.dirname(file)), fs.readlinkSync(file));
  } catch {
    return null;
  }
}

/** The paths whose content, or absence, bears on the results, and the folders in which a change to one shows. */
export class Places {
  /** All exist. Each is to be watched without the folders in it. */
  readonly folders = new Set<string>();
  /** With the folders above each, since a path comes and goes with any of those. */
  readonly #paths = new Set<string>();
  readonly #inProject: Map<string, boolean>;

  constructor(cwd: string) {
    this.#inProject = new Map([[cwd, true]]);
  }

  has(file: string): boolean {
    return this.#paths.has(file);
  }

  /** The folders above all repositories and packages, such as the home folder, are busy with other things. */
  #isInProject(folder: string): boolean {
    let answer = this.#inProject.get(folder);
    if (answer === undefined) {
      const above = path.dirname(folder);
      const isRoot = (): boolean => ['.git', 'package.json'].some((name) => entryAt(path.join(folder, name)));
      this.#inProject.set(folder, (answer = (above !== folder && this.#isInProject(above)) || isRoot()));
    }
    return answer;
  }

  #addWithAncestors(file: string): void {
    const folder = path.dirname(file);
    if (this.#paths.has(file) || folder === file) return;
    this.#paths.add(file);
    this.#addIfInProject(folder);
    this.#addWithAncestors(folder);
    const target = linkTarget(file);
    if (target !== null) this.add(target);
  }

  #addIfInProject(folder: string): void {
    if (!this.folders.has(folder) && this.#isInProject(folder) && isFolder(folder)) this.folders.add(folder);
  }

  /** Takes in the folders of known paths that have been made since. */
  addNewFolders(): void {
    for (const file of this.#paths) this.#addIfInProject(path.dirname(file));
  }

  /** A file or folder, which need not exist. */
  add(file: string): void {
    this.#addWithAncestors(file);
    const folder = path.dirname(file);
    if (!this.folders.has(folder) && entryAt(file)) this.folders.add(folder);
  }

  /** As `add`, and a path that is missing is looked out for even outside the project. */
  addAwaited(file: string): void {
    this.#addWithAncestors(file);
    let folder = path.dirname(file);
    while (!this.folders.has(folder) && !isFolder(folder) && path.dirname(folder) !== folder)
      folder = path.dirname(folder);
    if (path.dirname(folder) !== folder) this.folders.add(folder);
  }

  /** As `add`, and where links are on the way, what they lead to as well. */
  addWithTarget(file: string): void {
    this.add(file);
    this.add(realPath(file) ?? file);
  }

  /** A folder that has been read, so that any entry of it may matter. */
  addListed(folder: string): void {
    this.folders.add(folder);
    this.#addWithAncestors(folder);
  }

  /** The packages that are installed in a folder, or may yet be. */
  addInstalled(folder: string): void {
    const installed = path.join(folder, 'node_modules');
    this.add(installed);
    this.addIfFolder(installed);
  }

  /** As `addListed`, for a path that may be no folder. */
  addIfFolder(file: string): void {
    if (!this.folders.has(file) && isFolder(file)) this.addListed(file);
  }
}
