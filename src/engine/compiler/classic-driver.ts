// TypeScript 5 and 6, which run in this process.
import path from 'node:path';
import type TypeScript from 'typescript';
import { upwards } from '../../config/folders.js';
import type { CheckedFile, Driver } from './checked-types.js';

interface Setup {
  readonly files: ReadonlySet<string>;
  readonly options: TypeScript.CompilerOptions;
  readonly references: readonly string[];
}

interface Loaded {
  readonly setup: Setup;
  readonly host: TypeScript.CompilerHost;
  readonly sources: Map<string, TypeScript.SourceFile | undefined>;
  program: TypeScript.Program | undefined;
}

const CONFIG_NAMES = ['tsconfig.json', 'jsconfig.json'];

/** A program takes hundreds of megabytes. Files come in the order of their folders, so a few at a time do. */
const MOST_PROGRAMS = 3;

export class ClassicDriver implements Driver {
  readonly #ts: typeof TypeScript;
  readonly #linted: readonly string[];
  readonly #setups = new Map<string, Setup | null>();
  /** The texts that differ from the disk. */
  readonly #texts = new Map<string, string>();
  #loose: Setup | null = null;
  #loaded: Loaded[] = [];

  /** Those of the `linted` files that no configuration lists share one program. */
  constructor(ts: typeof TypeScript, linted: readonly string[]) {
    this.#ts = ts;
    this.#linted = linted;
  }

  open(filename: string, text: string): CheckedFile | null {
    const loaded = this.#load(this.#configured(filename) ?? this.#looseSetup(filename));
    const build = (): TypeScript.Program => {
      const { files, options } = loaded.setup;
      return (loaded.program = this.#ts.createProgram([...files], options, loaded.host, loaded.program));
    };
    this.#texts.set(filename, text);
    let program = loaded.program ?? build();
    if (program.getSourceFile(filename)?.text !== text) {
      loaded.sources.delete(filename);
      program = build();
    }
    const root = program.getSourceFile(filename);
    return root ? ({ root, checker: program.getTypeChecker(), flags: this.#ts.TypeFlags } as CheckedFile) : null;
  }

  close(): void {
    this.#loaded = [];
  }

  #load(setup: Setup): Loaded {
    const loaded = this.#loaded.find((one) => one.setup === setup) ?? this.#start(setup);
    this.#loaded = [loaded, ...this.#loaded.filter((one) => one !== loaded)].slice(0, MOST_PROGRAMS);
    return loaded;
  }

  #start(setup: Setup): Loaded {
    const host = this.#ts.createCompilerHost(setup.options);
    const { readFile, getSourceFile } = host;
    const sources: Loaded['sources'] = new Map();
    host.readFile = (name) => this.#texts.get(path.resolve(name)) ?? readFile(name);
    host.getSourceFile = (name, ...rest) => {
      const key = path.resolve(name);
      if (!sources.has(key)) sources.set(key, getSourceFile(name, ...rest));
      return sources.get(key);
    };
    return { setup, host, sources, program: undefined };
  }

  #read(config: string): Setup | null {
    const ts = this.#ts;
    let setup = this.#setups.get(config);
    if (setup !== undefined) return setup;
    const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => undefined };
    const parsed = ts.sys.fileExists(config) ? ts.getParsedCommandLineOfConfigFile(config, undefined, host) : undefined;
    setup = !parsed
      ? null
      : {
          files: new Set(parsed.fileNames.map((name) => path.resolve(name))),
          options: parsed.options,
          references: parsed.projectReferences?.map((one) => path.resolve(ts.resolveProjectReferencePath(one))) ?? [],
        };
    this.#setups.set(config, setup);
    return setup;
  }

  /** As in an editor: the nearest configuration that lists the file, or one that it refers to. */
  #configured(filename: string): Setup | null {
    for (const folder of upwards(path.dirname(filename))) {
      const configs = new Set(CONFIG_NAMES.map((name) => path.join(folder, name)));
      for (const config of configs) {
        const setup = this.#read(config);
        if (setup?.files.has(filename)) return setup;
        for (const reference of setup?.references ?? []) configs.add(reference);
      }
    }
    return null;
  }

  #looseSetup(filename: string): Setup {
    if (this.#loose?.files.has(filename)) return this.#loose;
    const { JsxEmit, ModuleKind, ModuleResolutionKind, ScriptTarget } = this.#ts;
    const options = {
      allowJs: true,
      strict: true,
      jsx: JsxEmit.ReactJSX,
      target: ScriptTarget.ESNext,
      module: ModuleKind.ESNext,
      moduleResolution: ModuleResolutionKind.Bundler,
    };
    const files = new Set([filename, ...this.#linted.filter((one) => !this.#configured(one))]);
    return (this.#loose = { files, options, references: [] });
  }
}
