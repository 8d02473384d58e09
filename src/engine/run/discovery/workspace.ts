import fs from 'node:fs';
import type { Target } from '../../../results/outcome.js';
import path from 'node:path';
import { ConfigFinder, type ConfigOptions, type Region } from '../../../config/config-finder.js';
import type { FileConfig } from '../../../config/config.js';
import { nearestFile, relativePath } from '../../../config/folders.js';
import { globTest } from '../../../config/patterns.js';
import { UsageError } from '../../../config/usage-error.js';
import { EntryKind, listFolder, type Listing } from '../../../disk/file-system.js';
import { gitIgnoresAbove, isGitIgnored, withGitIgnoreOf, type GitIgnores } from './git-ignores.js';
import { isNeverEntered, isSourceFile, SUPPRESSIONS_NAME } from '../../../disk/source-names.js';

export interface DiscoveryHooks {
  /** Stands in for asking the system. */
  readonly listFolder?: typeof listFolder;
  /** Called after each folder, with the number of files found so far. */
  readonly onFound?: (files: number) => void;
}

export interface WorkspaceOptions extends ConfigOptions, DiscoveryHooks {
  /** False lets a path or pattern match nothing. */
  readonly errorOnUnmatchedPattern?: boolean;
}

export interface Discovery {
  /** Sorted by path. A folder that cannot be read is among them, so that reading it reports why. */
  readonly targets: Target[];
  /** The files that were named, but that the configuration ignores or that are no source files. */
  readonly skipped: string[];
  /** False where no file of suppressions can govern a target. */
  readonly hasSuppressions: boolean;
}

const startsRegion = (name: string): boolean => name === 'package.json' || name.startsWith('fastreact.config.');

/** Whether it may bear on how the folder's files are linted. */
const isMark = (name: string): boolean => name === '.gitignore' || name === SUPPRESSIONS_NAME || startsRegion(name);

interface Visit {
  readonly folder: string;
  readonly region: Region;
  readonly gitIgnores: GitIgnores | null;
}

/** What a path leads to. A link that leads nowhere counts as a file, so that reading it reports why. */
function kindOf(file: string): 'file' | 'folder' | 'other' | null {
  try {
    const stats = fs.statSync(file);
    return stats.isFile() ? 'file' : stats.isDirectory() ? 'folder' : 'other';
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT') return fs.lstatSync(file, { throwIfNoEntry: false }) ? 'file' : null;
    return code === 'ENOTDIR' || code === 'ENAMETOOLONG' ? null : 'file';
  }
}

/** Which files there are to lint, and with what configuration. */
export class Workspace {
  readonly configs: ConfigFinder;
  /** The folders that discovery has entered, and the source files in them that are links. */
  readonly folders: string[] = [];
  readonly links: string[] = [];
  readonly #options: WorkspaceOptions;
  #sawSuppressions = false;

  constructor(options: WorkspaceOptions) {
    this.#options = options;
    this.configs = new ConfigFinder(options);
  }

  /** The configuration of a file, which need not exist; null where the configuration ignores it. */
  async configOf(file: string): Promise<FileConfig | null> {
    if (await this.configs.ignoresPath(file, false)) return null;
    return (await this.configs.regionOf(path.dirname(file))).configOf(file);
  }

  /** Takes files, folders and globs. A path that exists is never read as a glob. */
  async discover(patterns: readonly string[]): Promise<Discovery> {
    const found: Target[][] = [];
    const skipped: string[] = [];
    const starts = new Set([this.#options.cwd]);
    for (const pattern of patterns) {
      const file = path.resolve(this.#options.cwd, pattern);
      const kind = kindOf(file);
      if (kind === 'file' || kind === 'other') {
        const config = kind === 'file' && isSourceFile(file) ? await this.configOf(file) : null;
        if (config) found.push([{ path: file, config }]);
        else skipped.push(file);
        starts.add(path.dirname(file));
        continue;
      }
      const targets = await (kind ? this.#walk(file) : this.#glob(pattern));
      if (targets.length === 0 && this.#options.errorOnUnmatchedPattern !== false) {
        const why = kind ? `"${pattern}" holds no source file that is not ignored` : `No file matches "${pattern}"`;
        throw new UsageError(`${why}. Check the path, or pass --no-error-on-unmatched-pattern.`);
      }
      found.push(targets);
    }
    const sorted = (found.length === 1 ? (found[0] as Target[]) : found.flat()).sort((a, b) =>
      a.path < b.path ? -1 : 1,
    );
    const hasSuppressions = this.#sawSuppressions || [...starts].some((one) => nearestFile(one, SUPPRESSIONS_NAME));
    return {
      targets: found.length > 1 ? sorted.filter((target, i) => target.path !== sorted[i - 1]?.path) : sorted,
      skipped,
      hasSuppressions,
    };
  }

  async #glob(pattern: string): Promise<Target[]> {
    const parts = pattern.replaceAll(path.sep, '/').split('/');
    const folderOf = (count: number): string =>
      path.resolve(this.#options.cwd, [...parts.slice(0, count), ''].join('/'));
    let plain = 0;
    while (plain < parts.length - 1 && kindOf(folderOf(plain + 1)) === 'folder') plain++;
    const glob = parts.slice(plain).join('/');
    if (!/[*?[{(]/.test(glob)) return [];
    const matches = await globTest(glob);
    const root = folderOf(plain);
    return (await this.#walk(root)).filter((target) => matches(relativePath(root, target.path)));
  }

  async #walk(root: string): Promise<Target[]> {
    const region = await this.configs.regionOf(root);
    if (await this.configs.ignoresPath(root, true)) return [];
    if (nearestFile(root, SUPPRESSIONS_NAME)) this.#sawSuppressions = true;
    const usesGit = this.#options.ignore !== false;
    const above = usesGit ? await gitIgnoresAbove(root, this.#options.cwd) : null;
    // A folder that git ignores is linted where it is asked for by name.
    const pending: Visit[] = [{ folder: root, region, gitIgnores: isGitIgnored(above, root, true) ? null : above }];
    const targets: Target[] = [];
    for (let visit = pending.pop(); visit; visit = pending.pop()) {
      const listing = (this.#options.listFolder ?? listFolder)(visit.folder);
      this.folders.push(visit.folder);
      if (!listing) targets.push({ path: visit.folder, config: visit.region.configOf(visit.folder) });
      else
        this.#sortEntries(
          listing,
          listing[0].some(isMark) ? await this.#withMarks(visit, listing[0]) : visit,
          pending,
          targets,
        );
      this.#options.onFound?.(targets.length);
    }
    return targets;
  }

  async #withMarks({ folder, region, gitIgnores }: Visit, names: readonly string[]): Promise<Visit> {
    if (names.includes(SUPPRESSIONS_NAME)) this.#sawSuppressions = true;
    const hasGitIgnore = this.#options.ignore !== false && names.includes('.gitignore');
    return {
      folder,
      region: names.some(startsRegion) ? await this.configs.regionOf(folder) : region,
      gitIgnores: hasGitIgnore ? await withGitIgnoreOf(folder, gitIgnores) : gitIgnores,
    };
  }

  #sortEntries(listing: Listing, { folder, region, gitIgnores }: Visit, pending: Visit[], targets: Target[]): void {
    const [names, kinds] = listing;
    const prefix = folder.endsWith(path.sep) ? folder : folder + path.sep;
    const mayIgnore = gitIgnores !== null || this.configs.mayIgnore(region);
    const folders: Visit[] = [];
    for (let i = 0; i < names.length; i++) {
      const name = names[i] as string;
      const isFolder = kinds[i] === EntryKind.Folder;
      if (isFolder ? isNeverEntered(name) : !isSourceFile(name)) continue;
      const file = prefix + name;
      if (mayIgnore && (isGitIgnored(gitIgnores, file, isFolder) || this.configs.ignores(region, file, isFolder)))
        continue;
      if (kinds[i] === EntryKind.Link) this.links.push(file);
      // As in git, a link to a folder is not followed.
      if (isFolder) folders.push({ folder: file, region, gitIgnores });
      else if (kinds[i] === EntryKind.File || kindOf(file) === 'file')
        targets.push({ path: file, config: region.configOf(file) });
    }
    // So the targets come nearly in order, which makes sorting them quick.
    while (folders.length > 0) pending.push(folders.pop() as Visit);
  }
}
