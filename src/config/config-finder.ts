import fs from 'node:fs';
import path from 'node:path';
import { BlockIndex } from './block-index.js';
import { blockOf, mergeBlocks, type Block } from './blocks.js';
import type { Config, FileConfig } from './config.js';
import { relativePath } from './folders.js';
import { configFileIn, loadConfig, loadConfigFile, type LoadedConfig, type ScopedBlock } from './load-config.js';
import { PathSpelling } from './path-spelling.js';
import { pathTest, withForwardSlashes, type PathTest } from './patterns.js';
import { detectReactVersion } from './react-version.js';
import { mayBeOfPlugin } from './rule-entries.js';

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

const indexes = new WeakMap<LoadedConfig, BlockIndex>();

/** The block of the rules that override a configuration. It depends on that configuration's plugins. */
type LastBlocks = (loaded: LoadedConfig) => readonly Block[];

function lastBlocks(rules: Config['rules']): LastBlocks {
  if (Object.keys(rules ?? {}).some(mayBeOfPlugin)) return ({ plugins }) => [blockOf({ rules }, '', plugins)];
  const blocks = rules ? [blockOf({ rules }, '')] : [];
  return () => blocks;
}

/** The folders that share a configuration and a package. */
export class Region {
  readonly loaded: LoadedConfig;
  readonly #folder: string;
  readonly #last: LastBlocks;
  readonly #inputs: Set<string>;
  readonly #index: BlockIndex;
  /** By what the overrides that apply say, so that files with the same configuration get the same object. */
  readonly #merged = new Map<string, FileConfig>();
  readonly #isUniform: boolean;
  #general: FileConfig | null = null;
  #reactVersion: string | null | undefined;

  constructor(folder: string, loaded: LoadedConfig, last: LastBlocks, inputs: Set<string>) {
    this.loaded = loaded;
    this.#folder = folder;
    this.#last = last;
    this.#inputs = inputs;
    this.#index = indexes.get(loaded) ?? new BlockIndex(loaded.blocks);
    indexes.set(loaded, this.#index);
    this.#isUniform = this.#index.general.length === loaded.blocks.length;
  }

  configOf(file: string): FileConfig {
    const overrides = this.#isUniform ? null : this.#index.overridesOf(file);
    if (!overrides?.length) return (this.#general ??= this.#merge([]));
    const key = this.#index.keyOf(overrides);
    let config = this.#merged.get(key);
    if (!config) this.#merged.set(key, (config = this.#merge(overrides)));
    return config;
  }

  #merge(overrides: readonly number[]): FileConfig {
    const places = [...this.#index.general, ...overrides].sort((a, b) => a - b);
    const blocks = places.map((place) => (this.loaded.blocks[place] as ScopedBlock).block);
    return mergeBlocks([...blocks, ...this.#last(this.loaded)], () => {
      if (this.#reactVersion === undefined) this.#reactVersion = detectReactVersion(this.#folder, this.#inputs);
      return this.#reactVersion;
    });
  }
}

const DEFAULT_CONFIG: Config = { extends: ['recommended'] };

/** Finds the configuration of each folder. It reads each file once, so make a new one when any of `inputs` changes. */
export class ConfigFinder {
  /** The files whose content or absence has decided a configuration. */
  readonly inputs = new Set<string>();
  readonly spelling: PathSpelling;
  readonly #options: ConfigOptions;
  readonly #last: LastBlocks;
  readonly #regions = new Map<string, Promise<Region>>();
  readonly #ignoredFolders = new Map<string, boolean>();
  #outermost: Promise<LoadedConfig> | null = null;
  #extraIgnores: PathTest | null = null;

  constructor(options: ConfigOptions) {
    this.#options = options;
    this.spelling = new PathSpelling(options.cwd);
    this.#last = lastBlocks(options.rules);
  }

  /** On Windows, a path that starts with a drive is no pattern until it is relative. */
  readonly #asPattern = (typed: string): string =>
    withForwardSlashes(typed).replace(/(?<=^!?)[a-z]:\/(?:[^*?{]*\/)?/i, (folder) =>
      path.sep === '/' ? folder : `${relativePath(this.#options.cwd, this.spelling.ofFolder(folder))}/`,
    );

  async #loadOutermost(): Promise<LoadedConfig> {
    const { cwd, config, configFile, ignorePatterns } = this.#options;
    if (ignorePatterns?.length) this.#extraIgnores = await pathTest(ignorePatterns.map(this.#asPattern), cwd);
    if (configFile !== undefined) return loadConfigFile(this.spelling.ofFile(configFile), cwd, this.inputs);
    return loadConfig(config ?? DEFAULT_CONFIG, { folder: cwd, base: cwd, chain: [], inputs: this.inputs });
  }

  /** The region of a folder, found by looking upwards. */
  regionOf(folder: string): Promise<Region> {
    let region = this.#regions.get(folder);
    if (!region) this.#regions.set(folder, (region = this.#find(folder)));
    return region;
  }

  async #find(folder: string): Promise<Region> {
    const above = path.dirname(folder);
    const file = this.#looksForFiles ? configFileIn(folder) : null;
    const outermost = await (this.#outermost ??= this.#loadOutermost());
    if (file) return this.#region(folder, await loadConfigFile(file, folder, this.inputs));
    if (above === folder) return this.#region(folder, outermost);
    const outer = await this.regionOf(above);
    return fs.existsSync(path.join(folder, 'package.json')) ? this.#region(folder, outer.loaded) : outer;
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

  /**
   * Whether a configuration ignores the path or a folder above it. The outer folders are asked first, so that no
   * configuration inside an ignored folder is loaded.
   */
  async ignoresPath(file: string, isFolder: boolean): Promise<boolean> {
    const folder = path.dirname(file);
    if (folder === file) return false;
    let isInIgnored = this.#ignoredFolders.get(folder);
    if (isInIgnored === undefined)
      this.#ignoredFolders.set(folder, (isInIgnored = await this.ignoresPath(folder, true)));
    return isInIgnored || this.ignores(await this.regionOf(folder), file, isFolder);
  }
}
