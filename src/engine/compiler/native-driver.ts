// TypeScript 7, which runs as a process of its own. The interfaces here are the part of its API that is used.
import fs from 'node:fs';
import path from 'node:path';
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
    if (this.#snapshot === null && fs.existsSync(filename)) this.#advance(filename, null);
    const present = this.#find(filename, text);
    if (present) return present;
    this.#advance(filename, text);
    return this.#find(filename, text);
  }

  close(): void {
    this.#api.close();
  }

  #find(filename: string, text: string): CheckedFile | null {
    const project = this.#snapshot?.getDefaultProjectForFile(filename);
    const root = project?.program.getSourceFile(filename);
    return project && root?.text === text ? { root, checker: project.checker, flags: this.#flags } : null;
  }

  /** Moves to a snapshot in which the file is open, with that text or as it is on disk. */
  #advance(filename: string, text: string | null): void {
    const api = this.#api;
    const before = this.#snapshot;
    const openFiles = [filename];
    if (api.updateSnapshot && !api.createSnapshot) {
      if (text !== null) this.#texts.set(filename, text);
      this.#snapshot = api.updateSnapshot({ openFiles, fileChanges: { changed: openFiles } });
    } else {
      const fileSystem = text === null ? undefined : { kind: 'layer', files: { [filename]: text } };
      const changes = { openFiles, fileSystem, ensurePrograms: true };
      this.#snapshot = before?.update?.(changes) ?? api.createSnapshot?.(changes) ?? null;
    }
    before?.dispose();
  }
}
