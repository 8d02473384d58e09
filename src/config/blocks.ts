// A configuration as a flat list of blocks, and the merging of those that apply to a file.
import { Settings, type SharedSettings } from '../analysis/file/settings.js';
import { below, checkValue, isRecord } from './check-value.js';
import { CONFIG_SCHEMA } from './config-schema.js';
import type { Config, FileConfig, Layer, RuleSetting } from './config.js';
import { presetNamed } from './presets.js';
import { readRuleEntry, setRule } from './rule-entries.js';
import { UsageError } from './usage-error.js';

export interface Block {
  readonly rules: readonly (readonly [string, RuleSetting])[];
  readonly settings?: SharedSettings;
  readonly globals?: Layer['globals'];
  readonly onlyClassicRuntime?: true;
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

export function blockOf({ settings, globals, ...layer }: Layer, place: string): Block {
  const rules: Readonly<Record<string, unknown>> = layer.rules ?? {};
  const read = (name: string): RuleSetting => readRuleEntry(name, rules[name], below(below(place, 'rules'), name));
  return { rules: Object.keys(rules).map((name) => [name, read(name)]), settings, globals };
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

function mergeSettings(blocks: readonly Block[], detectVersion: () => string | null): SharedSettings {
  // Other tools' settings may hold paths and functions, which must reach neither a worker nor a cache key.
  const known = SETTING_NAMES.map((name) => [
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
  for (const block of blocks) {
    if (block.onlyClassicRuntime && !classic) continue;
    for (const [name, setting] of block.rules) setRule(rules, name, setting);
    for (const [name, access] of Object.entries(block.globals ?? {})) {
      if (access === 'off') globals.delete(name);
      else globals.add(name);
    }
  }
  return { rules, settings, globals: [...globals] };
}
