// Reads the legacy configuration of a folder: the cascade above and below it, and `.eslintignore`.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { mergeDeep } from '../../config/blocks.js';
import { isInside, upwards } from '../../config/folders.js';
import { readManifest, readTextFile } from '../../config/json-file.js';
import { UsageError } from '../../config/usage-error.js';
import { legacyConfigIn } from '../config-files.js';
import { pluginPackages } from './plugin-packages.js';
import { eslintCarrier } from './rules.js';
import { relocate } from '../globs.js';
import { fromGitignore } from '../ignores.js';
import { DOTFILES, LegacyReader, readLegacyFile } from './legacy-reader.js';
import type { Packages } from '../packages.js';
import { anyOf, both, EVERYWHERE, noneOf, type Scope } from '../scope.js';
import type { Entry, Setup, Values } from '../setup.js';
import { turnOffInLegacy } from '../turn-off.js';
import { walk } from '../walk.js';

/** One file of the cascade. */
interface Level {
  readonly file: string;
  readonly folder: string;
  readonly isRoot: boolean;
  readonly ignores: readonly string[];
  readonly scope: Scope;
  entries: readonly Entry[];
  /** What holds in its folder outside overrides. */
  settings: Values;
}

function readLevel(file: string, folder: string, scope: Scope, packages: Packages): Level {
  const reader = new LegacyReader(packages, packages.notes.root);
  reader.read(readLegacyFile(file), { file, base: folder, pluginsFrom: path.dirname(file), scope, chain: [file] });
  const { isRoot, ignores, entries } = reader;
  return { file, folder, scope, isRoot, ignores, entries, settings: {} };
}

/** In this format, a list in `settings` replaces an earlier one item by item, and so keeps a longer one's end. */
function overEarlierLists(settings: Values, earlier: Values): Values {
  const merged = Object.entries(settings).map(([name, list]) => {
    const old = earlier[name];
    if (!Array.isArray(list) || !Array.isArray(old)) return [name, list];
    return [name, [...list.map((item: unknown, i) => mergeDeep(old[i], item)), ...old.slice(list.length)]];
  });
  return Object.fromEntries(merged) as Values;
}

function addLevel(levels: Level[], level: Level): void {
  const outer = level.isRoot ? undefined : levels.findLast((one) => isInside(one.folder, level.folder));
  level.settings = outer?.settings ?? {};
  level.entries = level.entries.map((entry) => {
    const settings = overEarlierLists(entry.settings ?? {}, level.settings);
    if (entry.scope === level.scope) level.settings = { ...level.settings, ...settings };
    return { ...entry, settings };
  });
  levels.push(level);
}

/** Outermost first. The home folder's file counts only where there is no other. */
function levelsAbove(packages: Packages): Level[] {
  const levels: Level[] = [];
  for (const folder of upwards(packages.notes.root)) {
    if (levels[0] && (levels[0].isRoot || folder === os.homedir())) break;
    const file = legacyConfigIn(folder);
    if (file) levels.unshift(readLevel(file, folder, EVERYWHERE, packages));
  }
  return levels;
}

/** Adds the file of a folder below the root. With `root: true`, it shuts the outer ones out of its folder. */
function addLevelBelow(levels: Level[], file: string, packages: Packages): void {
  const folder = path.dirname(file);
  const inside = (glob: string): string[] => relocate(glob, folder, packages.notes.root);
  const level = readLevel(file, folder, anyOf(inside('**')), packages);
  const outer = level.isRoot ? levels.filter((one) => isInside(one.folder, folder)) : [];
  for (const one of outer)
    one.entries = one.entries.map((entry) => ({ ...entry, scope: both(entry.scope, noneOf(inside('**'))) }));
  const reset = outer.some(({ ignores }) => ignores.length > 0)
    ? [`!${inside('**/*').join()}`, ...inside(DOTFILES)]
    : [];
  addLevel(levels, { ...level, ignores: [...reset, ...level.ignores] });
}

function ignoreFile(root: string): string[] {
  const file = path.join(root, '.eslintignore');
  if (fs.existsSync(file)) return fromGitignore(readTextFile(file).split('\n'));
  const listed = readManifest(path.join(root, 'package.json'))?.eslintIgnore;
  return Array.isArray(listed) ? fromGitignore(listed.map(String)) : [];
}

/** With `only`, that file governs all files, and its patterns are relative to the root. */
export async function readLegacy(packages: Packages, only?: string): Promise<Setup> {
  const { notes } = packages;
  const above = only ? [readLevel(only, notes.root, EVERYWHERE, packages)] : levelsAbove(packages);
  const levels: Level[] = [];
  for (const level of above) addLevel(levels, level);
  const listed = ignoreFile(notes.root);
  const ignores = (): string[] => [DOTFILES, ...levels.flatMap((level) => level.ignores), ...listed];
  const files = await walk(notes.root, ignores, (folder) => {
    const file = only ? null : legacyConfigIn(folder);
    try {
      if (file) addLevelBelow(levels, file, packages);
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      notes.addLoss(`A folder's own configuration is left out. ${error.message}`);
    }
  });
  return {
    linter: 'ESLint',
    entries: levels.flatMap((level) => level.entries),
    ignores: ignores(),
    sources: levels.map(({ file }) => file),
    files,
    carry: eslintCarrier(new Map(), notes),
    pluginPackages: pluginPackages([]),
    turnOff: turnOffInLegacy,
  };
}
