import fs from 'node:fs';
import path from 'node:path';
import { upwards } from '../../../config/folders.js';
import { PROJECT_FILES } from '../../../disk/resolver/tsconfig.js';

/** A configuration file, as the compiler reads it. */
export interface ParsedConfig<Options> {
  readonly fileNames: readonly string[];
  readonly options: Options;
  readonly projectReferences?: readonly { readonly path: string }[];
}

/** What one program is made from. */
export interface Setup<Options> {
  /** Null for the program of the files that no configuration lists. */
  readonly config: string | null;
  readonly files: ReadonlySet<string>;
  readonly options: Options | null;
  readonly references: readonly string[];
}

/** The enumerations that options are written in. */
export interface OptionValues {
  readonly JsxEmit: { readonly ReactJSX: number };
  readonly ScriptTarget: { readonly ESNext: number };
  readonly ModuleKind: { readonly ESNext: number };
  readonly ModuleResolutionKind: { readonly Bundler: number };
}

/** For the files that no configuration lists. */
export const looseOptions = (values: OptionValues): Record<string, number | boolean> => ({
  allowJs: true,
  strict: true,
  jsx: values.JsxEmit.ReactJSX,
  target: values.ScriptTarget.ESNext,
  module: values.ModuleKind.ESNext,
  moduleResolution: values.ModuleResolutionKind.Bundler,
});

/** Tells which program a file belongs to. */
export class Setups<Options> {
  readonly #linted: readonly string[];
  readonly #parse: (config: string) => ParsedConfig<Options> | undefined;
  readonly #known = new Map<string, Setup<Options> | null>();
  #loose: Setup<Options> | null = null;

  constructor(linted: readonly string[], parse: (config: string) => ParsedConfig<Options> | undefined) {
    this.#linted = linted;
    this.#parse = parse;
  }

  /** Those of the linted files that no configuration lists share one program. */
  of(filename: string): Setup<Options> {
    const setup = this.#configured(filename);
    if (setup) return setup;
    if (this.#loose?.files.has(filename)) return this.#loose;
    const files = new Set([filename, ...this.#linted.filter((one) => !this.#configured(one))]);
    return (this.#loose = { config: null, files, options: null, references: [] });
  }

  /** As in an editor: the nearest configuration that lists the file, or one that it refers to. */
  #configured(filename: string): Setup<Options> | null {
    for (const folder of upwards(path.dirname(filename))) {
      const configs = new Set(PROJECT_FILES.map((name) => path.join(folder, name)));
      for (const config of configs) {
        if (!this.#known.has(config)) this.#known.set(config, this.#read(config));
        const setup = this.#known.get(config);
        if (setup?.files.has(filename)) return setup;
        for (const reference of setup?.references ?? []) configs.add(reference);
      }
    }
    return null;
  }

  #read(config: string): Setup<Options> | null {
    const parsed = fs.existsSync(config) ? this.#parse(config) : undefined;
    if (!parsed) return null;
    const references = (parsed.projectReferences ?? []).map((one) =>
      path.resolve(one.path, one.path.endsWith('.json') ? '' : 'tsconfig.json'),
    );
    const files = new Set(parsed.fileNames.map((name) => path.resolve(name)));
    return { config, files, options: parsed.options, references };
  }
}
