// Where oxlint and Biome keep their configuration. Each list is in the order that they look.
import { firstIn } from './eslint-files.js';

const OXLINT_NAMES = ['.oxlintrc.json', '.oxlintrc.jsonc', 'oxlint.config.ts', 'oxlint.config.mts'];
const BIOME_NAMES = ['biome.json', 'biome.jsonc', '.biome.json', '.biome.jsonc'];

export const oxlintConfigIn = (folder: string): string | null => firstIn(folder, OXLINT_NAMES);

export const biomeConfigIn = (folder: string): string | null => firstIn(folder, BIOME_NAMES);
