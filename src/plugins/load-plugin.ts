// Runs a plugin's module, once in a thread for each state of its code.
import { pathToFileURL } from 'node:url';
import { isRecord } from '../config/check-value.js';
import { importOwnModule } from '../config/config-module.js';
import type { PluginSource } from '../config/config.js';
import { isInstalled } from '../config/module-hooks.js';
import { pluginFiles } from '../config/plugins/plugin-files.js';
import { UsageError } from '../config/usage-error.js';
import type { PluginRules } from './eslint-rule.js';

/** By the folder of the configuration and the plugin's name there, the `packages` of its first load. */
const firstPackages = new Map<string, string>();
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
    exported = await (isInstalled(file)
      ? import(pathToFileURL(file).href)
      : importOwnModule(file, pluginFiles(file, root, new Set())));
  } catch (cause) {
    throw new UsageError(`The plugin "${prefix}" (${file}) cannot be loaded: ${String(cause)}`, { cause });
  }
  const rules = rulesIn(exported);
  if (rules) return rules;
  throw new UsageError(`The plugin "${prefix}" (${file}) must export an object with \`rules\`.`);
}

export async function loadPlugin(prefix: string, source: PluginSource): Promise<PluginRules> {
  const { file, root, specifier, code, packages } = source;
  // Node keeps an installed package for as long as a thread lives, so the old code would run under the new hash.
  const key = JSON.stringify([root, specifier]);
  if ((firstPackages.get(key) ?? packages) !== packages)
    throw new UsageError(`The packages of the plugin "${prefix}" have changed. Restart fastreact to load them.`);
  const earlier = loaded.get(file);
  const loading = earlier?.code === code ? earlier.rules : importPlugin(prefix, source);
  loaded.set(file, { code, rules: loading });
  try {
    const rules = await loading;
    firstPackages.set(key, packages);
    return rules;
  } catch (error) {
    // The cause may be a package that is not installed yet.
    loaded.delete(file);
    throw error;
  }
}
