// Where ESLint, oxlint and Biome keep their configuration. Each list is in the order in which the linter looks.
import fs from 'node:fs';
import path from 'node:path';
import { upwards } from '../config/folders.js';
import { readManifest } from '../config/json-file.js';

/** Gives the configuration file of a folder, or null. */
export type ConfigIn = (folder: string) => string | null;

const FLAT_NAMES = ['js', 'mjs', 'cjs', 'ts', 'mts', 'cts'].map((ending) => `eslint.config.${ending}`);
const LEGACY_NAMES = ['.js', '.cjs', '.yaml', '.yml', '.json', ''].map((ending) => `.eslintrc${ending}`);
const OXLINT_NAMES = ['.oxlintrc.json', '.oxlintrc.jsonc', 'oxlint.config.ts', 'oxlint.config.mts'];
const BIOME_NAMES = ['biome.json', 'biome.jsonc', '.biome.json', '.biome.jsonc'];

const firstIn = (folder: string, names: readonly string[]): string | null =>
  names.map((name) => path.join(folder, name)).find((file) => fs.existsSync(file)) ?? null;

export const flatConfigIn: ConfigIn = (folder) => firstIn(folder, FLAT_NAMES);
export const oxlintConfigIn: ConfigIn = (folder) => firstIn(folder, OXLINT_NAMES);
export const biomeConfigIn: ConfigIn = (folder) => firstIn(folder, BIOME_NAMES);

export function legacyConfigIn(folder: string): string | null {
  const manifest = path.join(folder, 'package.json');
  return firstIn(folder, LEGACY_NAMES) ?? (readManifest(manifest)?.eslintConfig ? manifest : null);
}

export const LINTER_CONFIGS = [
  ['ESLint', flatConfigIn],
  ['ESLint', legacyConfigIn],
  ['oxlint', oxlintConfigIn],
  ['Biome', biomeConfigIn],
] as const;

export const nearest = (folder: string, configIn: ConfigIn): string | null =>
  upwards(folder).reduce<string | null>((found, one) => found ?? configIn(one), null);
