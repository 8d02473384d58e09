// A configuration as a flat list of blocks, and the merging of those that apply to a file.
import { Settings, type SharedSettings } from '../analysis/file/settings.js';
import { below, checkValue, isRecord } from './check-value.js';
import { CONFIG_SCHEMA } from './config-schema.js';
import type { Config, FileConfig, Layer, PluginSource, PluginSources, RuleSetting } from './config.js';
import { checkPlainData } from './plugins/plain-data.js';
import { presetNamed } from './presets.js';
import { readRuleEntry, setRule } from './rule-entries.js';
import { pluginPrefixOf } from './rule-names.js';
import { UsageError } from './usage-error.js';

export interface Block {
  readonly rules: readonly (readonly [string, RuleSetting])[];
  readonly settings?: SharedSettings;
  readonly globals?: Layer['globals'];
  readonly onlyClassicRuntime?: true;
  /** Those that its rules come from; absent where none does. */
  readonly plugins?: PluginSources;
}

export function checkConfig(value: unknown): Config {
  if (Array.isArray(value)) {
    throw new UsageError(
      'The configuration must be an object, not a list. `fastreact migrate` converts an ESLint one.',
    );
  }
  const config = checkValue(CONFIG_SCHEMA, value ?? null, '') as Config;
  for (const { settings } of [config, ...(config.overrides ?? [])]) checkVersion(settings?.react?.version);
  return config;
}

function checkVersion(version: string | number | undefined): void {
  if (version === undefined || version === 'detect' || version === 'latest' || /\d/.test(String(version))) return;
  throw new UsageError(`settings.react.version must be a version or "detect", not "${version}".`);
}

function pluginsOf(names: readonly string[], known: PluginSources): PluginSources | undefined {
  const prefixes = names.flatMap((name) => pluginPrefixOf(name, known) ?? []);
  return prefixes.length > 0 ? Object.fromEntries(prefixes.map((one) => [one, known[one] as PluginSource])) : undefined;
}

export function blockOf({ settings, globals, ...layer }: Layer, place: string, known?: PluginSources): Block {
  const rules: Readonly<Record<string, unknown>> = layer.rules ?? {};
  const read = (name: string): RuleSetting =>
    readRuleEntry(name, rules[name], below(below(place, 'rules'), name), known);
  const names = Object.keys(rules);
  const plugins = known && pluginsOf(names, known);
  return { rules: names.map((name) => [name, read(name)]), settings, globals, ...(plugins && { plugins }) };
}

export function presetBlocks(name: string): Block[] | null {
  const preset = presetNamed(name);
  if (!preset) return null;
  const block = blockOf(preset, '');
  if (!preset.classicRuntimeRules) return [block];
  return [block, { ...blockOf({ rules: preset.classicRuntimeRules }, ''), onlyClassicRuntime: true }];
}

export function mergeDeep(earlier: unknown, later: unknown): unknown {
  if (!isRecord(earlier) || !isRecord(later)) return later ?? earlier;
  const keys = new Set([...Object.keys(earlier), ...Object.keys(later)]);
  return Object.fromEntries([...keys].map((key) => [key, mergeDeep(earlier[key], later[key])]));
}

export const SETTING_NAMES = Object.keys(CONFIG_SCHEMA.properties?.settings?.properties ?? {});

/** Other tools' settings may hold paths and functions, so they reach the workers and the cache keys only for plugins. */
function settingNames(blocks: readonly Block[]): readonly string[] {
  if (!blocks.some(({ plugins }) => plugins)) return SETTING_NAMES;
  for (const { settings } of blocks) checkPlainData(settings, 'settings');
  return [...new Set(blocks.flatMap(({ settings }) => Object.keys(settings ?? {})))];
}

function mergeSettings(blocks: readonly Block[], detectVersion: () => string | null): SharedSettings {
  const known = settingNames(blocks).map((name) => [
    name,
    blocks.reduce<unknown>((all, block) => mergeDeep(all, block.settings?.[name]), undefined),
  ]);
  const settings = Object.fromEntries(known.filter(([, value]) => value !== undefined)) as SharedSettings;
  if ((settings.react?.version ?? 'detect') !== 'detect') return settings;
  const version = detectVersion() ?? undefined;
  const isInferred = version !== undefined && settings.react?.version === undefined;
  return { ...settings, react: { ...settings.react, version, ...(isInferred && { versionInferred: true }) } };
}

/** Later blocks win. `detectVersion` is called only where the settings state no React version. */
export function mergeBlocks(blocks: readonly Block[], detectVersion: () => string | null): FileConfig {
  const settings = mergeSettings(blocks, detectVersion);
  const classic = !new Settings(settings).reactAtLeast(16, 14);
  const rules: Record<string, RuleSetting> = {};
  const globals = new Set<string>();
  let plugins: PluginSources | undefined;
  for (const block of blocks) {
    if (block.onlyClassicRuntime && !classic) continue;
    if (block.plugins) plugins = { ...plugins, ...block.plugins };
    for (const [name, setting] of block.rules) setRule(rules, name, setting);
    for (const [name, access] of Object.entries(block.globals ?? {})) {
      if (access === 'off') globals.delete(name);
      else globals.add(name);
    }
  }
  return { rules, settings, globals: [...globals], ...(plugins && { plugins }) };
}
