import fs from 'node:fs';
import path from 'node:path';
import { blockOf, mergeBlocks, type Block } from './blocks.js';
import type { Config, FileConfig } from './config.js';
import { configFileIn, loadConfig, loadConfigFile, type LoadedConfig } from './load-config.js';
import { pathTest, type PathTest } from './patterns.js';
import { detectReactVersion } from './react-version.js';

export interface ConfigOptions {
  readonly cwd: string;
  /** Governs all files; no file is looked for. */
  readonly config?: Config;
  /** Governs all files, with its patterns relative to `cwd`. */
  readonly configFile?: string;
  /** Rules that override every configuration. */
  readonly rules?: Config['rules'];
  readonly ignorePatterns?: readonly string[];
  /** False turns off `ignores`, `ignorePatterns` and `.gitignore` files. */
  readonly ignore?: boolean;
}

/** The folders that share a configuration and a package. */
export class Region {
  readonly loaded: LoadedConfig;
  readonly #folder: string;
  readonly #last: readonly Block[];
  readonly #inputs: Set<string>;
  /** By which blocks apply, so that files with the same configuration get the same object. */
  readonly #merged = new Map<string, FileConfig>();
  readonly #isUniform: boolean;
  #only: FileConfig | null = null;

  constructor(folder: string, loaded: LoadedConfig, last: readonly Block[], inputs: Set<string>) {
    this.loaded = loaded;
    this.#folder = folder;
    this.#last = last;
    this.#inputs = inputs;
    this.#isUniform = loaded.blocks.every(({ tests }) => tests.length === 0);
  }

  configOf(file: string): FileConfig {
    if (this.#isUniform) return (this.#only ??= this.#configFor(''));
    return this.#configFor(this.#applying(file));
  }

  /** A digit for each block. */
  #applying(file: string): string {
    return this.loaded.blocks.map(({ tests }) => Number(tests.every((test) => test(file)))).join('');
  }

  #configFor(key: string): FileConfig {
    const { blocks } = this.loaded;
    let config = this.#merged.get(key);
    if (!config) {
      const applying = blocks.filter((_, i) => key[i] !== '0').map(({ block }) => block);
      config = mergeBlocks([...applying, ...this.#last], () => detectReactVersion(this.#folder, this.#inputs));
      this.#merged.set(key, config);
    }
    return config;
  }
}

const DEFAULT_CONFIG: Config = { extends: ['recommended'] };

/** Finds the configuration of each folder. It reads each file once, so make a new one when any of `inputs` changes. */
export class ConfigFinder {
  /** The files whose content or absence has decided a configuration. */
  readonly inputs = new Set<string>();
  readonly #options: ConfigOptions;
  readonly #last: readonly Block[];
  readonly #regions = new Map<string, Promise<Region>>();
  #outermost: Promise<LoadedConfig> | null = null;
  #extraIgnores: PathTest | null = null;

  constructor(options: ConfigOptions) {
    this.#options = options;
    this.#last = options.rules ? [blockOf({ rules: options.rules }, '')] : [];
  }

  async #loadOutermost(): Promise<LoadedConfig> {
    const { cwd, config, configFile, ignorePatterns } = this.#options;
    if (ignorePatterns?.length) this.#extraIgnores = await pathTest(ignorePatterns, cwd);
    if (configFile !== undefined) return loadConfigFile(path.resolve(cwd, configFile), cwd, this.inputs);
    return loadConfig(config ?? DEFAULT_CONFIG, { folder: cwd, base: cwd, chain: [], inputs: this.inputs });
  }

  /** The region of a folder, found by looking upwards. */
  regionOf(folder: string): Promise<Region> {
    let region = this.#regions.get(folder);
    if (!region) this.#regions.set(folder, (region = this.#find(folder)));
    return region;
  }

  async #find(folder: string): Promise<Region> {
    const has = (name: string): boolean => fs.existsSync(path.join(folder, name));
    const above = path.dirname(folder);
    const file = this.#looksForFiles ? configFileIn(folder, has) : null;
    const outermost = await (this.#outermost ??= this.#loadOutermost());
    if (file) return this.#region(folder, await loadConfigFile(file, folder, this.inputs));
    if (above === folder) return this.#region(folder, outermost);
    const outer = await this.regionOf(above);
    return has('package.json') ? this.#region(folder, outer.loaded) : outer;
  }

  get #looksForFiles(): boolean {
    return this.#options.config === undefined && this.#options.configFile === undefined;
  }

  #region(folder: string, loaded: LoadedConfig): Region {
    return new Region(folder, loaded, this.#last, this.inputs);
  }

  /** False where no pattern is in force in the region. */
  mayIgnore(region: Region): boolean {
    return this.#extraIgnores !== null || region.loaded.ignores.length > 0;
  }

  /** Whether the patterns in force in a region name this very path. Its folders are the caller's to test. */
  ignores(region: Region, file: string, isFolder: boolean): boolean {
    if (this.#options.ignore === false) return false;
    return this.#extraIgnores?.(file, isFolder) || region.loaded.ignores.some((test) => test(file, isFolder));
  }

  /** Whether a configuration ignores the path or a folder above it. */
  async ignoresPath(file: string, isFolder: boolean): Promise<boolean> {
    const folder = path.dirname(file);
    if (folder === file) return false;
    return this.ignores(await this.regionOf(folder), file, isFolder) || this.ignoresPath(folder, true);
  }
}
