// Reads the configuration of Biome.
import { isDeepStrictEqual } from 'node:util';
import { biomeRules, type BiomeRule } from '../../config/other-linters/biome-rules.js';
import { biomeConfigIn } from '../config-files.js';
import { relocate } from '../globs.js';
import { declaredAbove, isUsed, packagesUsing } from '../manifests.js';
import { readGovernors, type Governor } from '../nearest-config.js';
import type { Notes } from '../notes.js';
import type { Packages } from '../packages.js';
import { anyOf, both, EVERYWHERE, type Scope } from '../scope.js';
import { valuesOf, type Entry, type Setup, type Values } from '../setup.js';
import { turnOffInBiome } from '../turn-off.js';
import { ignoredBy, includedBy, overridden } from './includes.js';
import { availableRules, entryOf, GROUPS, writtenFor } from './levels.js';
import { loadBiome, mergeBiome } from './load.js';
import { fromBiome } from './options.js';

/** The files for which the same domains are detected. */
interface Region {
  readonly scope: Scope;
  readonly detected: readonly string[];
}

/** The whole project, and then its packages that use Next.js where not all do. */
function regionsOf({ root }: Notes, files: readonly string[]): Region[] {
  const react = isUsed('react', root, files) ? ['react'] : [];
  if (declaredAbove(root, 'next')) return [{ scope: EVERYWHERE, detected: [...react, 'next'] }];
  const apps = packagesUsing('next', root, files).flatMap((folder) => relocate('**', folder, root));
  return [
    { scope: EVERYWHERE, detected: react },
    { scope: anyOf(apps), detected: [...react, 'next'] },
  ];
}

/** The rules that the configuration names and that are not about React. */
function otherRules(config: Values): Values {
  const groups = valuesOf(valuesOf(config.linter).rules);
  const entries = GROUPS.flatMap((group) =>
    Object.entries(valuesOf(groups[group]))
      .filter(([name]) => /[A-Z]/.test(name) && !biomeRules().has(name))
      .map(([name, rule]) => [`${group}/${name}`, valuesOf(rule).level === 'off' ? 'off' : 'warn']),
  );
  return Object.fromEntries(entries) as Values;
}

/** In an override, a group that is only a level also replaces what was set for its single rules. */
function withOverride(config: Values, { linter, javascript }: Values): Values {
  const merged = mergeBiome(config, { linter, javascript });
  const levels = Object.entries(valuesOf(valuesOf(linter).rules)).filter(([, group]) => valuesOf(group).level);
  const rules = { ...valuesOf(valuesOf(merged.linter).rules), ...Object.fromEntries(levels) };
  return { ...merged, linter: { ...valuesOf(merged.linter), rules } };
}

class BiomeReader {
  readonly #rules: readonly BiomeRule[];
  readonly #regions: readonly Region[];
  readonly #root: string;

  constructor(notes: Notes, files: readonly string[]) {
    this.#rules = availableRules(notes.root);
    this.#regions = regionsOf(notes, files);
    this.#root = notes.root;
  }

  /** The rules as `config` sets them, of those that `matters` picks. A later region holds only what it adds. */
  #entries(scope: Scope, config: Values, matters: (rule: BiomeRule, detected: readonly string[]) => boolean): Entry[] {
    const said = new Map<BiomeRule, unknown>();
    return this.#regions.map(({ scope: region, detected }) => {
      const rules: Record<string, unknown> = otherRules(config);
      for (const rule of this.#rules) {
        const entry = entryOf(rule, config, detected);
        if (said.has(rule) ? isDeepStrictEqual(said.get(rule), entry) : !matters(rule, detected)) continue;
        said.set(rule, (rules[`${rule.group}/${rule.name}`] = entry));
      }
      return { scope: both(scope, region), rules };
    });
  }

  entriesOf({ config, folder, scope: governed }: Governor<Values>): Entry[] {
    const moved = (glob: string): string[] => relocate(glob, folder, this.#root);
    const scope = [config.files, config.linter].reduce<Scope>(
      (all, section) => both(all, includedBy(valuesOf(section), moved)),
      governed,
    );
    const entries = this.#entries(scope, config, () => true);
    let withEarlier = config;
    for (const override of config.overrides as Values[]) {
      const [before, alone] = [withEarlier, withOverride(config, override)];
      const after = (withEarlier = withOverride(before, override));
      const matters = (rule: BiomeRule, detected: readonly string[]): boolean => {
        const differ = (a: Values, b: Values): boolean =>
          !isDeepStrictEqual(entryOf(rule, a, detected), entryOf(rule, b, detected));
        return writtenFor(rule, override) !== undefined || differ(config, alone) || differ(before, after);
      };
      entries.push(...this.#entries(both(scope, overridden(override, moved)), alone, matters));
    }
    return entries;
  }
}

/** With `alone`, the files of other folders are not read. */
export async function readBiome(file: string, packages: Packages, alone: boolean): Promise<Setup> {
  const { notes } = packages;
  const { governors, ...found } = await readGovernors<Values>(
    file,
    {
      configIn: alone ? null : biomeConfigIn,
      load: (one) => loadBiome(one, packages),
      ignoresOf: ({ files, linter }) => [files, linter].map(valuesOf).flatMap(ignoredBy),
    },
    notes,
  );
  const reader = new BiomeReader(notes, found.files);
  const isVersion1 =
    /\/1\.\d+\.\d+\//.test(String(governors[0]?.config.$schema)) ||
    /^\D*1\./.test(declaredAbove(notes.root, '@biomejs/biome') ?? '');
  return {
    ...found,
    linter: 'Biome',
    entries: governors.flatMap((governor) => reader.entriesOf(governor)),
    unlisted: 'formatting, and the rules of its presets that are not about React',
    carry: (name, options) => fromBiome(name, options, notes),
    turnOff: (names) => turnOffInBiome(names, isVersion1 ? 'include' : 'includes'),
  };
}
