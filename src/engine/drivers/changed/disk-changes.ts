import path from 'node:path';
import { entryAt, realPath, upwards } from '../../../config/folders.js';
import { DEPENDENCY_SECTIONS } from '../../../config/react-version.js';
import type { Observation } from '../../../disk/dependency.js';
import { fieldOf, fieldsValue, jsonIn } from '../../../disk/disk-state.js';
import { pathsTried } from '../../../disk/paths-tried.js';
import { installedName, type Changes } from './changes.js';

/** The path as git knows it, with the links among its folders followed. It need not exist. */
function behindLinks(file: string): string {
  const folder = path.dirname(file);
  return folder === file ? file : path.join(realPath(folder) ?? behindLinks(folder), path.basename(file));
}

/** Tells whether a look at the disk may have shown something else at the merge base. In doubt it says yes. */
export class DiskChanges {
  readonly #changes: Changes;
  /** The files that have come or gone. */
  readonly #moved: ReadonlySet<string>;
  /** By folder, those of its entries in or at which a file has come or gone. */
  readonly #movedIn = new Map<string, Set<string>>();
  readonly #answers = new Map<string, boolean>();

  constructor(changes: Changes) {
    this.#changes = changes;
    this.#moved = new Set([...changes.added, ...changes.deleted]);
    for (const entry of [...this.#moved].flatMap(upwards)) {
      const folder = path.dirname(entry);
      if (folder !== entry && !this.#movedIn.get(folder)?.add(entry)) this.#movedIn.set(folder, new Set([entry]));
    }
  }

  mayHaveDiffered(observation: Observation): boolean {
    const [kind, file, detail, value] = observation;
    const changes = this.#changes;
    switch (kind) {
      case 'file':
        return changes.touches(file) || this.#cameOrWent(file);
      case 'fields': {
        const real = realPath(file) ?? file;
        if (this.#cameOrWent(file) || changes.replaces(real)) return true;
        return changes.files.has(real) && fieldsValue(jsonIn(changes.textBefore(real)), detail) !== value;
      }
      case 'folder':
        return [file, ...(this.#movedIn.get(realPath(file) ?? file) ?? [])].some((one) => this.#cameOrWent(one));
      default:
        return pathsTried(observation).some((one) => this.#cameOrWent(one));
    }
  }

  #cameOrWent(file: string): boolean {
    let answer = this.#answers.get(file);
    if (answer === undefined) {
      answer = this.#isRelisted(file) || [file, behindLinks(file)].some((one) => this.#differsInGit(one));
      this.#answers.set(file, answer);
    }
    return answer;
  }

  #differsInGit(file: string): boolean {
    if (this.#moved.has(file) || this.#changes.replaces(file)) return true;
    return this.#movedIn.has(file) && !(entryAt(file) && this.#changes.existedBefore(file));
  }

  /** git does not see `node_modules`, but it sees the manifests that say what is installed or linked there. */
  #isRelisted(file: string): boolean {
    const name = installedName(file);
    if (name === null) return false;
    return this.#changes.manifests.some(({ before, after }) => {
      if (before.name !== after.name && (before.name === name || after.name === name)) return true;
      return DEPENDENCY_SECTIONS.some(
        (section) => fieldOf(before, `${section} ${name}`) !== fieldOf(after, `${section} ${name}`),
      );
    });
  }
}
