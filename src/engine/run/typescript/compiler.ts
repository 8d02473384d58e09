import { createRequire } from 'node:module';
import path from 'node:path';
import { FALSY_UNKNOWN } from '../../../analysis/types/falsy.js';
import { readManifest } from '../../../config/json-file.js';
import { UsageError } from '../../../config/usage-error.js';
import type { Span } from '../../../syntax/nodes.js';
import { checkedFalsyValues, type CheckedFile, type Driver } from './checked-types.js';
import { ClassicDriver } from './classic-driver.js';
import { Installations, type Installation } from './installations.js';
import { NativeDriver } from './native-driver.js';
import { UnstableDriver } from './unstable-driver.js';

function startDriver({ manifest, major }: Installation, files: readonly string[]): Driver {
  const require = createRequire(manifest);
  if (major < 7) return new ClassicDriver(require('./'), files);
  const exports = readManifest(manifest)?.exports as Readonly<Record<string, string>>;
  // A linted text need not be in a folder that exists.
  const cwd = path.dirname(manifest);
  if (exports['./sync']) return new NativeDriver(require(exports['./sync']), cwd, files);
  if (exports['./unstable/sync']) return new UnstableDriver(require(exports['./unstable/sync']), cwd);
  throw new Error('it has no `typescript/sync`');
}

/** The project's own TypeScript, for one run. It is loaded at the first question. */
export class Compiler {
  readonly #files: readonly string[];
  readonly #installations: Installations;
  readonly #drivers = new Map<string, Driver>();
  #last: { readonly filename: string; readonly text: string; readonly file: CheckedFile | null } | null = null;
  #failure: UsageError | null = null;

  /** Throws where the files have no TypeScript. */
  constructor(files: readonly string[]) {
    this.#files = files;
    this.#installations = new Installations(files);
  }

  /** A compiler that fails knows nothing from then on, and `close` says why. */
  falsyValuesAt(filename: string, text: string, expression: Span): number {
    try {
      const file = this.#failure ? null : this.#open(filename, text);
      return file ? checkedFalsyValues(file, expression) : FALSY_UNKNOWN;
    } catch (error) {
      const cause = error instanceof Error ? error.message.split('\n', 1)[0] : String(error);
      this.#failure = new UsageError(`--type-aware: TypeScript failed on ${path.basename(filename)}: ${cause}`);
      return FALSY_UNKNOWN;
    }
  }

  #open(filename: string, text: string): CheckedFile | null {
    if (this.#last?.filename === filename && this.#last.text === text) return this.#last.file;
    const installation = this.#installations.of(filename) as Installation;
    let driver = this.#drivers.get(installation.manifest);
    if (!driver) this.#drivers.set(installation.manifest, (driver = startDriver(installation, this.#files)));
    this.#last = { filename, text, file: driver.open(filename, text) };
    return this.#last.file;
  }

  /** Ends the compiler's process. Throws where it failed during the run. */
  close(): void {
    for (const driver of this.#drivers.values()) driver.close();
    this.#drivers.clear();
    if (this.#failure) throw this.#failure;
  }
}
