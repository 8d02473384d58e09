// From the configuration of a folder's linters to ours.
import picomatch from 'picomatch';
import { Region } from '../config/config-finder.js';
import type { Config } from '../config/config.js';
import { relativePath } from '../config/folders.js';
import { loadConfig } from '../config/load-config.js';
import { coverageOf, type Coverage } from './coverage.js';
import { findSetups } from './find-setups.js';
import { asOurIgnores } from './ignores.js';
import { foldEntries, rulesOn, withoutRepeats, type Folded, type Layers } from './layers.js';
import { neededGlobals } from './needed-globals.js';
import { Notes } from './notes.js';
import { inOurRules } from './our-rules.js';
import { configOf } from './output.js';
import { CarriedPlugins, type Trial } from './plugins.js';
import { foreignEndings } from './scope.js';
import type { Setup } from './setup.js';

export interface Migration {
  readonly config: Config;
  /** The configuration files that were read, relative to the folder. */
  readonly sources: readonly string[];
  readonly notes: readonly string[];
  readonly coverage: Coverage;
  /** Whether something that may hold React rules could not be read. */
  readonly incomplete: boolean;
}

/** Notes where ESLint and fastreact do not lint the same files. */
function noteReach({ linted, files }: Setup, layers: Layers, region: Region, notes: Notes): void {
  const active = layers.filter(({ rules }) => Object.values(rules).some(({ severity }) => severity > 0));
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

/** One list of ignore patterns must do. It is that of the first linter that has rules for us. */
function leadingSetup(setups: readonly Setup[], { layers, carried }: Folded, notes: Notes): Setup {
  const givers = new Set([...rulesOn(layers)].map((key) => carried.get(key)?.setup));
  const [first = setups[0] as Setup, ...others] = setups.filter((setup) => givers.has(setup));
  const linted = new Set(first.files);
  for (const { linter, files, ignores } of others) {
    const lost = files.filter((file) => !linted.has(file));
    const what = lost[0]
      ? ` They leave out ${notes.shown(lost[0])}, which ${linter} lints (${lost.length} in all).`
      : '';
    if (ignores.length > 0 || lost.length > 0)
      notes.add(`The ignore patterns are those of ${first.linter}, not of ${linter}.${what}`);
  }
  return first;
}

/** It runs the configuration, and changes how this process loads modules. `named` is a file to read instead of looking. */
export async function migrate(root: string, trial: Trial, named?: string): Promise<Migration> {
  const notes = new Notes(root);
  const carriedPlugins = new CarriedPlugins(notes, trial);
  const setups: Setup[] = [];
  for (const setup of await findSetups(notes, named)) setups.push(await carriedPlugins.addedTo(setup));
  const folded = foldEntries(setups, notes);
  const leading = leadingSetup(setups, folded, notes);
  const all = inOurRules(folded);
  const layers = withoutRepeats(all, neededGlobals(all, leading.files, notes));
  const ignores = asOurIgnores(leading.ignores);
  if (ignores.some((pattern) => /^!.*node_modules/.test(pattern)))
    notes.add('fastreact never looks into node_modules.');
  const carried = [...rulesOn(layers)].sort();
  const plugins = carriedPlugins.neededFor(carried);
  const config = {
    ...(plugins && { plugins }),
    ...configOf(layers, ignores, notes),
    ...(carried.length === 0 && { extends: ['recommended'] }),
  };
  const loaded = await loadConfig(config, { folder: root, base: root, chain: [], inputs: new Set() });
  if (leading.linter === 'ESLint') noteReach(leading, layers, new Region(root, loaded, () => [], new Set()), notes);
  const coverage = coverageOf(setups, folded, carried, notes);
  if (notes.missing.size > 0)
    notes.add(`Not installed, so whatever they set is left out: ${[...notes.missing].sort().join(', ')}.`);
  return {
    config,
    sources: setups.flatMap(({ sources }) => sources).map((file) => notes.shown(file)),
    notes: [...notes.lines],
    coverage,
    incomplete: notes.incomplete,
  };
}
