// Reads a configuration with all that it extends, into a flat list of blocks.
import fs from 'node:fs';
import path from 'node:path';
import { blockOf, checkConfig, presetBlocks, type Block } from './blocks.js';
import type { Config, Layer, PluginSource, PluginSources } from './config.js';
import { entryAt, isInside, realPath, upwards } from './folders.js';
import { readJsonFile } from './json-file.js';
import { atAnyDepth, pathTest, type PathTest } from './patterns.js';
import { presetNamed, PRESETS } from './presets.js';
import { didYouMean, UsageError } from './usage-error.js';

export const CONFIG_NAMES: readonly string[] = ['json', 'js', 'mjs', 'ts'].map(
  (ending) => `fastreact.config.${ending}`,
);

export interface ScopedBlock {
  readonly block: Block;
  /** The block applies to a file that passes all of these. */
  readonly tests: readonly PathTest[];
  /** The `files` of its innermost override, by which it is looked up. Absent where it has no tests. */
  readonly files?: { readonly patterns: readonly string[]; readonly base: string };
}

export interface LoadedConfig {
  readonly blocks: readonly ScopedBlock[];
  readonly ignores: readonly PathTest[];
  /** Its own, and those of all that it extends. */
  readonly plugins?: PluginSources;
}

/** Where a configuration stands. */
export interface Origin {
  /** What `extends` is relative to. */
  readonly folder: string;
  /** What patterns are relative to. */
  readonly base: string;
  /** The files that are being loaded, outermost first. */
  readonly chain: readonly string[];
  /** Collects every file that is read. */
  readonly inputs: Set<string>;
  /** Collects the plugins of a configuration and of all that it extends. */
  readonly plugins?: Record<string, PluginSource>;
}

/** An error that already names its file. */
class PlacedError extends UsageError {}

/** The configuration file of a folder; null where it has none. */
export function configFileIn(folder: string): string | null {
  // A broken link counts too, so that it gives an error and not another configuration.
  const [first, second] = CONFIG_NAMES.filter((name) => entryAt(path.join(folder, name)));
  if (second) throw new UsageError(`${folder} has both ${first} and ${second}. Keep one of them.`);
  return first ? path.join(folder, first) : null;
}

/** The configuration file that governs the folder; null where none does. */
export function nearestConfigFile(folder: string): string | null {
  for (const one of upwards(folder)) {
    const file = configFileIn(one);
    if (file) return file;
  }
  return null;
}

async function findExtended(name: string, { folder, inputs }: Origin): Promise<string | null> {
  if (name.startsWith('.') || path.isAbsolute(name)) {
    const target = path.resolve(folder, name);
    inputs.add(target);
    const stats = fs.statSync(target, { throwIfNoEntry: false });
    return stats?.isDirectory() ? configFileIn(target) : stats ? target : null;
  }
  const { ResolverFactory } = await import('oxc-resolver');
  const resolver = new ResolverFactory({
    conditionNames: ['node', 'import', 'require'],
    extensions: ['.json', '.js', '.mjs', '.ts'],
    mainFiles: ['fastreact.config', 'index'],
  });
  return resolver.sync(folder, name).path ?? null;
}

/** `folder` as `base` spells it, where it is `base` or above it. */
function folderAbove(base: string, folder: string): string | undefined {
  if (isInside(folder, base)) return folder;
  const real = realPath(folder);
  return real === null ? undefined : upwards(base).find((one) => realPath(one) === real);
}

async function loadExtended(name: string, origin: Origin): Promise<LoadedConfig> {
  const preset = presetBlocks(name);
  if (preset) {
    const overrides = presetNamed(name)?.overrides;
    const scoped = overrides ? (await loadConfig({ overrides }, origin)).blocks : [];
    return { blocks: [...preset.map((block) => ({ block, tests: [] })), ...scoped], ignores: [] };
  }
  const file = await findExtended(name, origin);
  if (!file)
    throw new UsageError(`extends: "${name}" is not a preset, file or package.${didYouMean(name, PRESETS.keys())}`);
  // A parent's patterns stay relative to the parent. A shared file's are relative to the configuration that uses it.
  return loadConfigFile(file, folderAbove(origin.base, path.dirname(file)) ?? origin.base, origin.inputs, origin);
}

async function loadLayer(layer: Layer, place: string, origin: Origin): Promise<LoadedConfig> {
  const parts: LoadedConfig[] = [];
  for (const name of [layer.extends ?? []].flat()) parts.push(await loadExtended(name, origin));
  return {
    blocks: [...parts.flatMap((part) => part.blocks), { block: blockOf(layer, place, origin.plugins), tests: [] }],
    ignores: parts.flatMap((part) => part.ignores),
  };
}

/** Where two files give one prefix, the first to be read wins, which is the one that extends the other. */
async function addPlugins(named: NonNullable<Config['plugins']>, origin: Required<Origin>): Promise<void> {
  const { findPlugin } = await import('./plugins/plugin-source.js');
  for (const [prefix, specifier] of Object.entries(named))
    origin.plugins[prefix] ??= findPlugin(prefix, specifier, origin);
}

export async function loadConfig(value: unknown, from: Origin): Promise<LoadedConfig> {
  const config = checkConfig(value);
  const origin = { ...from, plugins: from.plugins ?? (Object.create(null) as Record<string, PluginSource>) };
  if (config.plugins) await addPlugins(config.plugins, origin);
  const top = await loadLayer(config, '', origin);
  const blocks = [...top.blocks];
  for (const [i, override] of (config.overrides ?? []).entries()) {
    const own = { patterns: [override.files].flat().map(atAnyDepth), base: origin.base };
    const included = await pathTest(own.patterns, origin.base);
    const excluded = await pathTest((override.ignores ?? []).map(atAnyDepth), origin.base);
    const applies: PathTest = (file) => included(file) && !excluded(file);
    const layer = await loadLayer(override, `overrides[${i}]`, origin);
    blocks.push(...layer.blocks.map(({ block, tests, files = own }) => ({ block, tests: [applies, ...tests], files })));
  }
  return {
    blocks,
    plugins: origin.plugins,
    ignores: config.ignores ? [...top.ignores, await pathTest(config.ignores, origin.base)] : top.ignores,
  };
}

async function readConfigFile(file: string, inputs: Set<string>): Promise<unknown> {
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  if (!stats) throw new UsageError(entryAt(file) ? 'It is a broken link.' : 'There is no such configuration file.');
  if (stats.isDirectory()) throw new UsageError('It is a folder, not a configuration file.');
  if (!/\.[cm]?[jt]s$/i.test(file)) return readJsonFile(file);
  return (await import('./config-module.js')).importConfig(file, inputs);
}

export async function loadConfigFile(
  file: string,
  base: string,
  inputs: Set<string>,
  { chain, plugins }: Pick<Origin, 'chain' | 'plugins'> = { chain: [] },
): Promise<LoadedConfig> {
  if (chain.includes(file)) throw new UsageError(`extends goes in a circle: ${[...chain, file].join(' → ')}`);
  inputs.add(file);
  try {
    return await loadConfig(await readConfigFile(file, inputs), {
      folder: path.dirname(file),
      base,
      inputs,
      chain: [...chain, file],
      plugins,
    });
  } catch (error) {
    if (error instanceof PlacedError) throw error;
    const cause = error instanceof Error ? error.message : String(error);
    throw new PlacedError(`${file}: ${error instanceof UsageError ? cause : `Cannot be loaded: ${cause}`}`, {
      cause: error,
    });
  }
}
