import path from 'node:path';
import type { Config } from '../../config/config.js';
import { isInside, relativePath } from '../../config/folders.js';
import type { SessionOptions } from '../../engine/drivers/session/session.js';
import { Option, option } from '../../rules/option.js';

/** What the plugins for Vite and webpack both take. */
export interface PluginOptions {
  /** The files, folders and globs to lint, from the project's root. By default, all of it but the build's output. */
  readonly paths?: string | readonly string[];
  /** With it, no configuration file is looked for. */
  readonly config?: Config;
  /** A configuration file that governs all files. */
  readonly configFile?: string;
  /** Reports errors only. */
  readonly quiet?: boolean;
  /** False lets a build pass in spite of errors. */
  readonly failOnError?: boolean;
  /** False keeps results in memory only. */
  readonly cache?: boolean;
  /** Asks the project's own TypeScript about the types that fastreact cannot infer. */
  readonly typeAware?: boolean;
}

const { boolean, either, list, string } = option;

export const PLUGIN_OPTIONS = {
  paths: either(string(), list(string())),
  config: new Option({}),
  configFile: string(),
  quiet: boolean(),
  failOnError: boolean(),
  cache: boolean(),
  typeAware: boolean(),
};

/** `generated` are the folders that hold no source, such as the build's output. */
export function sessionOptions(options: PluginOptions, root: string, generated: readonly string[]): SessionOptions {
  const { paths = '.', config, configFile, quiet, cache, typeAware } = options;
  const cwd = path.resolve(root);
  const named = [paths].flat();
  const ignorePatterns = generated
    .map((folder) => path.resolve(cwd, folder))
    .filter((folder) => isInside(cwd, folder) && !named.some((one) => isInside(folder, path.resolve(cwd, one))))
    .map((folder) => `./${relativePath(cwd, folder)}/`);
  return { cwd, paths: named, config, configFile, quiet, cache, typeAware, ignorePatterns };
}
