// Finds and reads the configurations of the linters that a folder uses.
import fs from 'node:fs';
import path from 'node:path';
import { UsageError } from '../config/usage-error.js';
import { readBiome } from './biome/read.js';
import { biomeConfigIn, flatConfigIn, LINTER_CONFIGS, nearest, oxlintConfigIn } from './config-files.js';
import { readFlat } from './eslint/flat.js';
import { readLegacy } from './eslint/legacy.js';
import { foldersBelow } from './manifests.js';
import type { Notes } from './notes.js';
import { readOxlint } from './oxlint/read.js';
import { Packages } from './packages.js';
import type { Setup } from './setup.js';

/** `sign` is in the name of such a file, or in the `$schema` of one with any name. */
const OTHER_LINTERS = [
  { sign: 'oxlint', configIn: oxlintConfigIn, read: readOxlint },
  { sign: 'biome', configIn: biomeConfigIn, read: readBiome },
];

/** A module of any name may be in either format, so its text has to tell. */
function isFlat(name: string, text: string): boolean {
  if (name.startsWith('eslint.config.') || /\.(?:mjs|[cm]?ts)$/.test(name)) return true;
  if (!/\.c?js$/.test(name) || name.includes('eslintrc')) return false;
  return !/module\.exports\s*=\s*\{/.test(text);
}

function readNamed(named: string, notes: Notes): Promise<Setup> {
  const file = path.resolve(notes.root, named);
  if (!fs.statSync(file, { throwIfNoEntry: false })?.isFile()) throw new UsageError(`There is no file ${named}.`);
  const [name, text] = [path.basename(file), fs.readFileSync(file, 'utf8')];
  const packages = new Packages(notes, notes.root);
  const signs = name.includes('eslint') ? '' : `${name} ${/"\$schema"\s*:\s*"[^"]*"/.exec(text)?.[0]}`;
  const other = OTHER_LINTERS.find(({ sign }) => signs.includes(sign));
  if (other) return other.read(file, packages, true);
  return isFlat(name, text) ? readFlat(file, notes.root, packages) : readLegacy(packages, file);
}

/** Each reader looks below the root for its own files only. This notes those of the linters that the root does not use. */
function noteOthersBelow(setups: readonly Setup[], notes: Notes): void {
  const unused = LINTER_CONFIGS.filter(([linter]) => !setups.some((setup) => setup.linter === linter));
  const files = setups.flatMap((setup) => setup.files);
  for (const folder of foldersBelow(notes.root, files))
    for (const file of unused.flatMap(([, configIn]) => configIn(folder) ?? [])) notes.addUnread(file);
}

/** `named` is the one file to read. Otherwise each linter's counts, since projects often share their rules out. */
export async function findSetups(notes: Notes, named: string | undefined): Promise<Setup[]> {
  if (named !== undefined) return [await readNamed(named, notes)];
  const flat = process.env.ESLINT_USE_FLAT_CONFIG === 'false' ? null : nearest(notes.root, flatConfigIn);
  const base = flat ? path.dirname(flat) : notes.root;
  const packages = new Packages(notes, base);
  const eslint = await (flat ? readFlat(flat, base, packages) : readLegacy(packages));
  const setups = eslint.sources.length > 0 ? [eslint] : [];
  for (const { configIn, read } of OTHER_LINTERS) {
    const file = nearest(notes.root, configIn);
    try {
      if (file) setups.push(await read(file, packages, false));
    } catch (error) {
      if (setups.length === 0 || !(error instanceof UsageError)) throw error;
      notes.addLoss(`A configuration is left out. ${error.message}`);
    }
  }
  noteOthersBelow(setups, notes);
  if (setups.length > 0) return setups;
  const [why = 'Pass one with --config, or run `fastreact init` to start from a preset.'] = notes.lines;
  throw new UsageError(`There is no ESLint, oxlint or Biome configuration in this folder or above it. ${why}`);
}
