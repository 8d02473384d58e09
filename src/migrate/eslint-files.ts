// Where ESLint keeps its configuration. Each list is in the order that ESLint looks.
import fs from 'node:fs';
import path from 'node:path';
import { upwards } from '../config/folders.js';
import { readManifest } from '../config/json-file.js';

const FLAT_NAMES = ['js', 'mjs', 'cjs', 'ts', 'mts', 'cts'].map((ending) => `eslint.config.${ending}`);
const LEGACY_NAMES = ['.js', '.cjs', '.yaml', '.yml', '.json', ''].map((ending) => `.eslintrc${ending}`);

export const firstIn = (folder: string, names: readonly string[]): string | null =>
  names.map((name) => path.join(folder, name)).find((file) => fs.existsSync(file)) ?? null;

export const flatConfigIn = (folder: string): string | null => firstIn(folder, FLAT_NAMES);

export function legacyConfigIn(folder: string): string | null {
  const manifest = path.join(folder, 'package.json');
  return firstIn(folder, LEGACY_NAMES) ?? (readManifest(manifest)?.eslintConfig ? manifest : null);
}

export function nearest(folder: string, configIn: (folder: string) => string | null): string | null {
  return upwards(folder).reduce<string | null>((found, one) => found ?? configIn(one), null);
}
