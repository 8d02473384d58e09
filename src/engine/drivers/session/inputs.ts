import path from 'node:path';
import { entryAt, realPath, upwards } from '../../../config/folders.js';
import { CONFIG_NAMES } from '../../../config/load-config.js';
import { isSourceFile, SUPPRESSIONS_NAME } from '../../../disk/source-names.js';
import { eachObservation, type Observation } from '../../../disk/dependency.js';
import { pathsTried } from '../../../disk/paths-tried.js';
import { PROJECT_FILES } from '../../../disk/resolver/tsconfig.js';
import type { Workspace } from '../../run/discovery/workspace.js';
import type { Entries } from './entries.js';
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
  /** A change to one of these may bear on any file. */
  readonly #settings = new Set<string>();
  readonly #listed = new Set<string>();
  /** The folders whose entries a rule has read, so that any new name in them matters. */
  readonly #read = new Set<string>();
  /** The files whose content some result was drawn from. */
  readonly #imported = new Set<string>();
  readonly #addDependencies = eachObservation((observation) => this.#addObservation(observation));

  constructor(cwd: string) {
    this.#places = new Places(cwd);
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

  addDependenciesOf(entries: Entries): void {
    for (const { outcome } of entries.values()) this.#addDependencies(outcome.dependencies);
  }

  #addObservation(observation: Observation): void {
    const [kind, folder] = observation;
    for (const file of pathsTried(observation)) {
      // A search upwards goes on to the root, through folders that have nothing to do with the project.
      if (kind === 'above') this.#places.add(file);
      else this.#places.addAwaited(file);
    }
    if (kind === 'file') this.#imported.add(observation[1]);
    if (kind !== 'folder') return;
    this.#read.add(folder);
    this.#places.addIfFolder(folder);
  }

  /** False only where no result is drawn from the file's content but its own. */
  isImported(file: string): boolean {
    return this.#imported.has(file);
  }

  isSetting(file: string): boolean {
    return this.#settings.has(file) || SETTINGS_NAMES.has(path.basename(file));
  }

  /** Whether a change at a path may alter any result. */
  matters(file: string): boolean {
    const name = path.basename(file);
    const folder = path.dirname(file);
    if (this.#places.has(file) || this.isSetting(file) || isSourceFile(name) || this.#read.has(folder)) return true;
    if (path.basename(folder) === 'node_modules') return !TOOL_ENTRY.test(name);
    return this.#listed.has(folder) && (entryAt(file)?.isDirectory() ?? false);
  }
}
