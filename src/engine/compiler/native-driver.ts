// TypeScript 7, which runs as a process of its own. The interfaces here are the part of its API that is used.
import fs from 'node:fs';
import path from 'node:path';
import { readTextFile } from '../../config/json-file.js';
import type { CheckedFile, CheckedNode, Checker, Driver, TypeFlags } from './checked-types.js';

interface NativeProject {
  readonly program: { getSourceFile(file: string): (CheckedNode & { readonly text: string }) | undefined };
  readonly checker: Checker;
}

interface Snapshot {
  getDefaultProjectForFile(file: string): NativeProject | undefined;
  update?(changes: object): Snapshot;
  dispose(): void;
}

interface Api {
  /** Since 7.1. */
  createSnapshot?(changes: object): Snapshot;
  /** In 7.0. */
  updateSnapshot?(changes: object): Snapshot;
  close(): void;
}

export interface NativeModule {
  readonly API: (new (options: object) => Api) & { readonly prototype: Api };
  readonly TypeFlags: TypeFlags;
}

export class NativeDriver implements Driver {
  readonly #flags: TypeFlags;
  readonly #api: Api;
  /** The texts that differ from the disk. */
  readonly #texts = new Map<string, string>();
  #snapshot: Snapshot | null = null;

  constructor({ API, TypeFlags }: NativeModule, cwd: string) {
    this.#flags = TypeFlags;
    // 7.0 takes unsaved text only through these calls back, and later versions take it with the snapshot.
    const overlay = {
      readFile: (name: string) => this.#texts.get(path.resolve(name)),
      fileExists: (name: string) => this.#texts.has(path.resolve(name)) || undefined,
    };
    this.#api = new API('createSnapshot' in API.prototype ? { cwd } : { cwd, fs: overlay });
  }

  open(filename: string, text: string): CheckedFile | null {
    const present = this.#find(filename, text);
    if (present) return present;
    if (this.#texts.has(filename) || savedText(filename) !== text) this.#texts.set(filename, text);
    const before = this.#snapshot;
    this.#snapshot = this.#opening(filename);
    before?.dispose();
    return this.#find(filename, text);
  }

  close(): void {
    this.#api.close();
  }

  #find(filename: string, text: string): CheckedFile | null {
    const project = this.#projectOf(filename);
    const root = project?.program.getSourceFile(filename);
    return project && root?.text === text ? { root, checker: project.checker, flags: this.#flags } : null;
  }

  #projectOf(filename: string): NativeProject | undefined {
    try {
      return this.#snapshot?.getDefaultProjectForFile(filename);
    } catch {
      // It throws for a file that is in no project that has been loaded so far.
      return undefined;
    }
  }

  /** The next snapshot, in which the file is open. */
  #opening(filename: string): Snapshot | null {
    const api = this.#api;
    const openFiles = [filename];
    const text = this.#texts.get(filename);
    if (api.createSnapshot) {
      const fileSystem = text === undefined ? undefined : { kind: 'layer', files: { [filename]: text } };
      const changes = { openFiles, fileSystem, ensurePrograms: true };
      return this.#snapshot?.update?.(changes) ?? api.createSnapshot(changes);
    }
    // 7.0 keeps the text that a file had when it was opened.
    if (this.#snapshot && text !== undefined) api.updateSnapshot?.({ closeFiles: openFiles }).dispose();
    return api.updateSnapshot?.({ openFiles, fileChanges: { changed: openFiles } }) ?? null;
  }
}

const savedText = (filename: string): string | null => (fs.existsSync(filename) ? readTextFile(filename) : null);
