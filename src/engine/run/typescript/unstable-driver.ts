// TypeScript 7.0, whose API is `typescript/unstable/sync`.
import path from 'node:path';
import type { CheckedFile, Driver, TypeFlags } from './checked-types.js';
import { fileIn, type NativeModule, type NativeProject } from './native-driver.js';

interface Snapshot {
  getDefaultProjectForFile(file: string): NativeProject | undefined;
  dispose(): void;
}

interface Api {
  updateSnapshot(changes: object): Snapshot;
  close(): void;
}

export class UnstableDriver implements Driver {
  readonly #module: NativeModule<Api>;
  readonly #cwd: string;
  readonly #texts = new Map<string, string>();
  #api: Api | null = null;
  #snapshot: Snapshot | null = null;

  constructor(module: NativeModule<Api>, cwd: string) {
    this.#module = module;
    this.#cwd = cwd;
  }

  open(filename: string, text: string): CheckedFile | null {
    this.#texts.set(filename, text);
    const file = this.#open(filename, text, this.#module.TypeFlags);
    if (file) return file;
    // It keeps the text that a file had when it was first read, so another text takes another process.
    this.close();
    return this.#open(filename, text, this.#module.TypeFlags);
  }

  close(): void {
    this.#api?.close();
    this.#api = this.#snapshot = null;
  }

  #open(filename: string, text: string, flags: TypeFlags): CheckedFile | null {
    const fs = {
      readFile: (name: string) => this.#texts.get(path.resolve(name)),
      fileExists: (name: string) => this.#texts.has(path.resolve(name)) || undefined,
    };
    this.#api ??= new this.#module.API({ cwd: this.#cwd, fs });
    const snapshot = this.#api.updateSnapshot({ openFiles: [filename] });
    this.#snapshot?.dispose();
    this.#snapshot = snapshot;
    return fileIn(snapshot.getDefaultProjectForFile(filename), filename, text, flags);
  }
}
