import path from 'node:path';
import { relativePath } from '../config/folders.js';
import { mapPaths, type Dependency } from './dependency.js';

/** How the cache names files: by their path from the project's root, so that it hits in any other folder too. */
export class Keys {
  /** Tells apart projects that share one cache. */
  readonly project: string;
  readonly #root: string;
  readonly #prefix: string;

  constructor(root: string, project: string) {
    this.project = project;
    this.#root = root;
    this.#prefix = path.join(root, path.sep);
  }

  pathOf(file: string): string {
    const isPlain = path.sep === '/' && file.startsWith(this.#prefix);
    return isPlain ? file.slice(this.#prefix.length) : relativePath(this.#root, file);
  }

  relative(dependencies: readonly Dependency[]): Dependency[] {
    return dependencies.map((one) => mapPaths(one, (file) => this.pathOf(file)));
  }

  absolute(dependencies: readonly Dependency[]): Dependency[] {
    return dependencies.map((one) => mapPaths(one, (file) => path.resolve(this.#root, file)));
  }
}
