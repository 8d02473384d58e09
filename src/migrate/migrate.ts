// From the ESLint configuration of a folder to ours.
import fs from 'node:fs';
import path from 'node:path';
import picomatch from 'picomatch';
import { Region } from '../config/config-finder.js';
import type { Config } from '../config/config.js';
import { relativePath } from '../config/folders.js';
import { loadConfig } from '../config/load-config.js';
import { UsageError } from '../config/usage-error.js';
import { flatConfigIn, nearest } from './eslint-files.js';
import { readFlat } from './flat.js';
import { asOurIgnores } from './ignores.js';
import { foldEntries, withoutRepeats, type Layers } from './layers.js';
import { readLegacy } from './legacy.js';
import { neededGlobals } from './needed-globals.js';
import { Notes } from './notes.js';
import { configOf } from './output.js';
import { Packages } from './packages.js';
import { foreignEndings } from './scope.js';
import type { Setup } from './setup.js';

export interface Migration {
  readonly config: Config;
  /** The ESLint configuration files, relative to the folder. */
  readonly sources: readonly string[];
  readonly notes: readonly string[];
  /** The rules that are on somewhere, and that fastreact lacks. */
  readonly remaining: readonly string[];
  /** Whether something that may hold React rules could not be read. */
  readonly incomplete: boolean;
}

/** A module of any name may be in either format, so its text has to tell. */
function isFlat(file: string): boolean {
  const name = path.basename(file);
  if (name.startsWith('eslint.config.') || /\.(?:mjs|[cm]?ts)$/.test(name)) return true;
  if (!/\.c?js$/.test(name) || name.includes('eslintrc')) return false;
  return !/module\.exports\s*=\s*\{/.test(fs.readFileSync(file, 'utf8'));
}

async function readSetup(notes: Notes, named: string | undefined): Promise<Setup> {
  const { root } = notes;
  if (named !== undefined) {
    const file = path.resolve(root, named);
    if (!fs.statSync(file, { throwIfNoEntry: false })?.isFile()) throw new UsageError(`There is no file ${named}.`);
    const packages = new Packages(notes, root);
    return isFlat(file) ? readFlat(file, root, packages) : readLegacy(packages, file);
  }
  const flat = process.env.ESLINT_USE_FLAT_CONFIG === 'false' ? null : nearest(root, flatConfigIn);
  const base = flat ? path.dirname(flat) : root;
  const packages = new Packages(notes, base);
  const setup = await (flat ? readFlat(flat, base, packages) : readLegacy(packages));
  if (setup.sources.length > 0) return setup;
  const [why = 'Name one with --config, or start anew with `fastreact init`.'] = notes.lines;
  throw new UsageError(`There is no ESLint configuration in this folder or above it. ${why}`);
}

/** Notes where the two tools do not lint the same files. */
function noteReach({ linted, files }: Setup, layers: Layers, region: Region, notes: Notes): void {
  const active = layers.filter(({ rules }) => Object.values(rules).some(({ severity }) => severity > 0));
  if (active.length === 0) notes.add('No React rule is on. To start with ours, add "extends": ["recommended"].');
  const endings = new Set(active.flatMap(({ selectors }) => selectors.flatMap(foreignEndings)));
  for (const ending of endings)
    notes.add(`fastreact does not read .${ending} files, so their React rules remain ESLint's job.`);
  if (!linted || notes.missing.size > 0) return;
  const matcher = (glob: string): ((file: string) => boolean) => picomatch(glob, { dot: true, nonegate: true });
  const terms = linted.map(({ all, none }) => ({ all: all.map(matcher), none: none.map(matcher) }));
  const gained = files
    .filter((file) => Object.values(region.configOf(file).rules).some(({ severity }) => severity > 0))
    .map((file) => relativePath(notes.root, file))
    .filter(
      (file) => !terms.some(({ all, none }) => all.every((test) => test(file)) && !none.some((test) => test(file))),
    );
  if (gained.length > 0) {
    const which = gained.length > 1 ? `${gained[0]} and ${gained.length - 1} more` : gained[0];
    notes.add(`fastreact also lints ${which}, which ESLint skips because no \`files\` pattern names their ending.`);
  }
}

/** It runs the configuration, and changes how this process loads modules. `named` is a file to read instead of looking. */
export async function migrate(root: string, named?: string): Promise<Migration> {
  const notes = new Notes(root);
  const setup = await readSetup(notes, named);
  const { layers: all, remaining } = foldEntries(setup, notes);
  const layers = withoutRepeats(all, neededGlobals(all, setup.files, notes));
  const ignores = asOurIgnores(setup.ignores);
  if (ignores.some((pattern) => /^!.*node_modules/.test(pattern)))
    notes.add('fastreact never looks into node_modules.');
  const config = configOf(layers, ignores, notes);
  const loaded = await loadConfig(config, { folder: root, base: root, chain: [], inputs: new Set() });
  noteReach(setup, layers, new Region(root, loaded, [], new Set()), notes);
  if (notes.missing.size > 0)
    notes.add(`Not installed, so whatever they set is left out: ${[...notes.missing].sort().join(', ')}.`);
  return {
    config,
    sources: setup.sources.map((file) => notes.shown(file)),
    notes: [...notes.lines],
    remaining: [...remaining].sort(),
    incomplete: notes.incomplete,
  };
}
