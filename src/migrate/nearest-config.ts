// In oxlint and Biome, the nearest configuration file alone governs a file.
import path from 'node:path';
import { isRecord } from '../config/check-value.js';
import { isInside } from '../config/folders.js';
import { readJsonFile } from '../config/json-file.js';
import { UsageError } from '../config/usage-error.js';
import type { ConfigIn } from './config-files.js';
import { relocate } from './globs.js';
import { relocateIgnores } from './ignores.js';
import { unloadable } from './unloadable.js';
import type { Notes } from './notes.js';
import { anyOf, both, EVERYWHERE, noneOf, type Scope } from './scope.js';
import type { Setup, Values } from './setup.js';
import { walk } from './walk.js';

export interface Format<Config> {
  /** Null where nested files are not to be read. */
  readonly configIn: ConfigIn | null;
  load(file: string): Promise<Config>;
  /** Relative to the file's folder. */
  ignoresOf(config: Config): readonly string[];
}

export interface Governor<Config> {
  readonly config: Config;
  /** What its patterns are relative to. */
  readonly folder: string;
  /** The files that it governs. */
  readonly scope: Scope;
}

export async function readObject(
  file: string,
  read: (file: string) => Promise<unknown> = readJsonFile,
): Promise<Values> {
  try {
    const config = await read(file);
    if (isRecord(config)) return config;
    throw new Error('it holds no object');
  } catch (error) {
    throw unloadable(file, error);
  }
}

/** Reads the file that governs the root, and those of the folders below. */
export async function readGovernors<Config>(
  top: string,
  format: Format<Config>,
  notes: Notes,
): Promise<Pick<Setup, 'ignores' | 'sources' | 'files'> & { governors: Governor<Config>[] }> {
  const found: { file: string; folder: string; config: Config }[] = [];
  const ignores: string[] = [];
  const add = async (file: string): Promise<void> => {
    const [folder, config] = [path.dirname(file), await format.load(file)];
    found.push({ file, folder, config });
    ignores.push(...relocateIgnores(format.ignoresOf(config), folder, notes.root, notes));
  };
  const visit = async (folder: string): Promise<void> => {
    const file = format.configIn?.(folder);
    try {
      if (file) await add(file);
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      notes.addLoss(`A folder's own configuration is left out. ${error.message}`);
    }
  };
  await add(top);
  const files = await walk(notes.root, () => ignores, visit);
  const inside = (folder: string): string[] => relocate('**', folder, notes.root);
  const governors = found.map(({ config, folder }, i) => {
    const nested = found.slice(i + 1).filter((one) => isInside(folder, one.folder));
    const within = i === 0 ? EVERYWHERE : anyOf(inside(folder));
    return { config, folder, scope: both(within, noneOf(nested.flatMap((one) => inside(one.folder)))) };
  });
  return { governors, ignores, files, sources: found.map(({ file }) => file) };
}
