// Runs a plugin's module, once in a thread for each state of its code.
import { pathToFileURL } from 'node:url';
import { isInPackage } from '../analysis/file/installed.js';
import { isRecord } from '../config/check-value.js';
import { importOwnModule } from '../config/config-module.js';
import type { PluginSource } from '../config/config.js';
import { pluginFiles } from '../config/plugins/plugin-files.js';
import { UsageError } from '../config/usage-error.js';
import type { PluginRules } from './eslint-rule.js';

/** By the folder of the configuration and the plugin's name there, the `packages` of all its loads. */
const loadedPackages = new Map<string, readonly string[]>();
/** By file, the last state that was asked for. The batches of a worker ask at the same time. */
const loaded = new Map<string, { readonly code: string; readonly rules: Promise<PluginRules> }>();

/** CommonJS that was compiled from an ES module has its default export one level deeper. */
function rulesIn(exported: unknown): PluginRules | null {
  if (!isRecord(exported)) return null;
  const inDefault = exported.default === exported ? null : rulesIn(exported.default);
  return inDefault ?? (isRecord(exported.rules) ? (exported.rules as PluginRules) : null);
}

async function importPlugin(prefix: string, { file, root }: PluginSource): Promise<PluginRules> {
  let exported: unknown;
  try {
    exported = await (isInPackage(file)
      ? import(pathToFileURL(file).href)
      : importOwnModule(file, pluginFiles(file, root, new Set())));
  } catch (cause) {
    throw new UsageError(`The plugin "${prefix}" (${file}) cannot be loaded: ${String(cause)}`, { cause });
  }
  const rules = rulesIn(exported);
  if (rules) return rules;
  throw new UsageError(`The plugin "${prefix}" (${file}) must export an object with \`rules\`.`);
}

const nameOf = (versioned: string): string => versioned.slice(0, versioned.lastIndexOf('@'));

/** The name of a package that has been loaded in another version. One that is new to the plugin can simply be loaded. */
function changedAmong(now: readonly string[], before: readonly string[]): string | undefined {
  const fresh = now.filter((one) => !before.includes(one)).map(nameOf);
  return fresh.find((name) => before.some((one) => nameOf(one) === name));
}

export async function loadPlugin(prefix: string, source: PluginSource): Promise<PluginRules> {
  const { file, root, specifier, code, packages } = source;
  const key = JSON.stringify([root, specifier]);
  const before = loadedPackages.get(key) ?? [];
  const changed = changedAmong(packages, before);
  // Node keeps an installed package for as long as a thread lives, so the old code would run under the new version.
  if (changed)
    throw new UsageError(`The plugin "${prefix}" needs ${changed}, which has changed. Restart fastreact to load it.`);
  const earlier = loaded.get(file);
  const loading = earlier?.code === code ? earlier.rules : importPlugin(prefix, source);
  loaded.set(file, { code, rules: loading });
  try {
    const rules = await loading;
    loadedPackages.set(key, [...new Set([...before, ...packages])]);
    return rules;
  } catch (error) {
    // The cause may be a package that is not installed yet.
    loaded.delete(file);
    throw error;
  }
}
