import path from 'node:path';
import { entryAt, realPath, upwards } from '../../../config/folders.js';
import { CONFIG_NAMES } from '../../../config/load-config.js';
import { isSourceFile, SUPPRESSIONS_NAME } from '../../../disk/source-names.js';
import { PROJECT_FILES } from '../../../disk/tsconfig-links.js';
import type { Workspace } from '../../run/discovery/workspace.js';
import type { Entries } from './entries.js';
import { ImportPlaces } from './import-places.js';
import { Places } from './places.js';

/** Wherever one of these turns up, it has a say. */
const SETTINGS_NAMES = new Set([
  ...CONFIG_NAMES,
  ...PROJECT_FILES,
  SUPPRESSIONS_NAME,
  'package.json',
  '.gitignore',
  '.git',
]);

/** Tools write these into `node_modules` as they run. The other hidden entries are a package manager's. */
const TOOL_ENTRY = /^\.(?!package-lock\.json$|modules\.yaml$|yarn-)/;

/** What the results of a session are drawn from, since its last scan. It tells which changes matter, and how much. */
export class Inputs {
  readonly #places: Places;
  readonly #importPlaces: ImportPlaces;
  /** A change to one of these may bear on any file. */
  readonly #settings = new Set<string>();
  /** The files that imports have led to. They outlast a scan, since a build may delete one and write it again. */
  readonly #imported: Set<string>;
  readonly #listed = new Set<string>();

  constructor(cwd: string, earlier?: Inputs) {
    this.#places = new Places(cwd);
    this.#importPlaces = new ImportPlaces(this.#places);
    this.#imported = earlier ? earlier.#imported : new Set();
    for (const file of this.#imported) this.#places.add(file);
  }

  get folders(): ReadonlySet<string> {
    return this.#places.folders;
  }

  /** A path that was named to be linted, which need not exist. */
  addNamed(file: string): void {
    this.#places.addWithTarget(file);
    const reachable = upwards(path.dirname(file)).find((folder) => entryAt(folder));
    if (reachable !== undefined && !this.#places.folders.has(file) && !entryAt(file)?.isDirectory())
      this.#places.addIfFolder(reachable);
    for (const folder of upwards(file)) this.#places.addInstalled(folder);
  }

  /** A file that decides more than its own result. */
  addSetting(file: string): void {
    if (this.#settings.has(file)) return;
    this.#settings.add(file);
    this.#places.add(file);
    const real = realPath(file);
    if (real !== null) this.addSetting(real);
  }

  /** For inputs that outlast a scan, which they do where it fails. */
  addNewFolders(): void {
    this.#places.addNewFolders();
  }

  addWorkspace({ configs, folders, links }: Workspace): void {
    for (const folder of folders) {
      this.#listed.add(folder);
      this.#places.addListed(folder);
    }
    for (const file of [...configs.inputs, ...links]) this.addSetting(file);
  }

  async addDependenciesOf(entries: Entries): Promise<void> {
    const dependencies = [...entries.values()].flatMap(({ outcome }) => outcome.dependencies ?? []);
    for (const dependency of dependencies) {
      const file = dependency[0] === 'import' ? dependency[3] : dependency[1];
      if (file === null || this.#imported.has(file)) continue;
      this.#imported.add(file);
      this.#places.add(file);
    }
    await this.#importPlaces.add(dependencies);
  }

  isSetting(file: string): boolean {
    return this.#settings.has(file) || SETTINGS_NAMES.has(path.basename(file));
  }

  /** Whether a change at a path may alter any result. */
  matters(file: string): boolean {
    const name = path.basename(file);
    const folder = path.dirname(file);
    if (this.#places.has(file) || this.isSetting(file) || isSourceFile(name)) return true;
    if (path.basename(folder) === 'node_modules') return !TOOL_ENTRY.test(name);
    return this.#listed.has(folder) && (entryAt(file)?.isDirectory() ?? false);
  }
}
