// TypeScript 5 and 6, which run in this process.
import path from 'node:path';
import type TypeScript from 'typescript';
import type { CheckedFile, Driver } from './checked-types.js';
import { looseOptions, Setups, type Setup } from './setups.js';

type Options = TypeScript.CompilerOptions;

interface Loaded {
  readonly setup: Setup<Options>;
  readonly sources: Map<string, TypeScript.SourceFile | undefined>;
  program: TypeScript.Program | undefined;
}

/** A program takes hundreds of megabytes. Files come in the order of their folders, so a few at a time do. */
const MOST_PROGRAMS = 3;

export class ClassicDriver implements Driver {
  readonly #ts: typeof TypeScript;
  readonly #setups: Setups<Options>;
  /** The texts that were linted, which may differ from the disk. */
  readonly #texts = new Map<string, string>();
  #loaded: Loaded[] = [];

  constructor(ts: typeof TypeScript, linted: readonly string[]) {
    const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => undefined };
    this.#ts = ts;
    this.#setups = new Setups(linted, (config) => ts.getParsedCommandLineOfConfigFile(config, undefined, host));
  }

  open(filename: string, text: string): CheckedFile | null {
    const setup = this.#setups.of(filename);
    const loaded = this.#loaded.find((one) => one.setup === setup) ?? { setup, sources: new Map(), program: undefined };
    this.#loaded = [loaded, ...this.#loaded.filter((one) => one !== loaded)].slice(0, MOST_PROGRAMS);
    this.#texts.set(filename, text);
    if (loaded.program?.getSourceFile(filename)?.text !== text) {
      loaded.sources.delete(filename);
      loaded.program = this.#build(loaded);
    }
    const { program } = loaded;
    const root = program.getSourceFile(filename);
    return root ? ({ root, checker: program.getTypeChecker(), flags: this.#ts.TypeFlags } as CheckedFile) : null;
  }

  close(): void {
    this.#loaded = [];
  }

  /** Without its references, a program reads the sources of other projects, so they need not have been built. */
  #build({ setup, sources, program }: Loaded): TypeScript.Program {
    const ts = this.#ts;
    const options = setup.options ?? looseOptions(ts);
    const host = ts.createCompilerHost(options);
    const { readFile, getSourceFile } = host;
    host.readFile = (name) => this.#texts.get(path.resolve(name)) ?? readFile(name);
    host.getSourceFile = (name, ...rest) => {
      const key = path.resolve(name);
      if (!sources.has(key)) sources.set(key, getSourceFile(name, ...rest));
      return sources.get(key);
    };
    return ts.createProgram([...setup.files], options, host, program);
  }
}
