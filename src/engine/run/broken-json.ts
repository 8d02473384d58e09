import { isInPackage } from '../../analysis/file/installed.js';
import { relativePath } from '../../config/folders.js';
import { eachObservation, NOT_JSON } from '../../disk/dependency.js';
import type { Outcome } from '../../results/outcome.js';

/** Names each `tsconfig.json` or `package.json` of the project that was needed and cannot be parsed, once. */
export class BrokenJsonWarnings {
  readonly #cwd: string;
  readonly #warn: (message: string) => void;
  readonly #named = new Set<string>();
  readonly #search = eachObservation(([kind, file, , value]) => {
    if (kind === 'fields' && value === NOT_JSON) this.name(file);
  });

  constructor(cwd: string, warn: (message: string) => void) {
    this.#cwd = cwd;
    this.#warn = warn;
  }

  name(file: string): void {
    if (this.#named.has(file) || isInPackage(file)) return;
    this.#named.add(file);
    this.#warn(
      `${relativePath(this.#cwd, file)} is not valid JSON, so it is ignored. Findings that need it to follow an import are missing.`,
    );
  }

  nameThoseOf({ dependencies }: Outcome): void {
    this.#search(dependencies);
  }
}
