// TypeScript 7.1 and later, which run as a process of their own. The interfaces are the part of the API that is used.
import type { CheckedFile, CheckedNode, Checker, Driver, TypeFlags } from './checked-types.js';
import { looseOptions, Setups, type OptionValues, type ParsedConfig, type Setup } from './setups.js';

export interface NativeProject {
  readonly program: { getSourceFile(file: string): (CheckedNode & { readonly text: string }) | undefined };
  readonly checker: Checker;
}

interface Snapshot {
  readonly operation: { readonly createdPrograms?: readonly { readonly id: string }[] };
  getProject(id: string): NativeProject | undefined;
  getConfiguredProject(config: string): NativeProject | undefined;
  update(changes: object): Snapshot;
  dispose(): void;
}

interface Api {
  parseConfigFile(config: string): ParsedConfig<unknown>;
  createSnapshot(): Snapshot;
  close(): void;
}

export interface NativeModule<A> extends OptionValues {
  readonly API: new (options: object) => A;
  readonly TypeFlags: TypeFlags;
}

/** Null where the project lacks the file, or has another text for it. */
export function fileIn(
  project: NativeProject | undefined,
  filename: string,
  text: string,
  flags: TypeFlags,
): CheckedFile | null {
  const root = project?.program.getSourceFile(filename);
  return project && root?.text === text ? { root, checker: project.checker, flags } : null;
}

/** It names each project itself, because 7.1.2 crashes in its own search for a file that no configuration lists. */
export class NativeDriver implements Driver {
  readonly #flags: TypeFlags;
  readonly #looseOptions: object;
  readonly #api: Api;
  readonly #setups: Setups<unknown>;
  readonly #projects = new Map<Setup<unknown>, () => NativeProject | undefined>();
  #snapshot: Snapshot;

  constructor(module: NativeModule<Api>, cwd: string, linted: readonly string[]) {
    this.#flags = module.TypeFlags;
    this.#looseOptions = looseOptions(module);
    this.#api = new module.API({ cwd });
    this.#setups = new Setups(linted, (config) => this.#api.parseConfigFile(config));
    this.#snapshot = this.#api.createSnapshot();
  }

  open(filename: string, text: string): CheckedFile | null {
    const setup = this.#setups.of(filename);
    const project = this.#projects.get(setup) ?? this.#load(setup);
    const saved = fileIn(project(), filename, text, this.#flags);
    if (saved) return saved;
    this.#update({ fileSystem: { kind: 'layer', files: { [filename]: text } } });
    return fileIn(project(), filename, text, this.#flags);
  }

  close(): void {
    this.#api.close();
  }

  #load(setup: Setup<unknown>): () => NativeProject | undefined {
    const { config, files } = setup;
    const loose = { rootFiles: [...files], compilerOptions: this.#looseOptions };
    this.#update(config === null ? { createPrograms: [loose] } : { openProjects: [config] });
    const id = this.#snapshot.operation.createdPrograms?.[0]?.id ?? '';
    const project = (): NativeProject | undefined =>
      config === null ? this.#snapshot.getProject(id) : this.#snapshot.getConfiguredProject(config);
    this.#projects.set(setup, project);
    return project;
  }

  #update(changes: object): void {
    const before = this.#snapshot;
    this.#snapshot = before.update({ ...changes, ensurePrograms: true });
    before.dispose();
  }
}
