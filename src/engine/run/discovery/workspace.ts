import type { Target } from '../../../results/outcome.js';
import path from 'node:path';
import { ConfigFinder, type ConfigOptions, type Region } from '../../../config/config-finder.js';
import type { FileConfig } from '../../../config/config.js';
import { nearestFile, relativePath } from '../../../config/folders.js';
import { UsageError } from '../../../config/usage-error.js';
import { EntryKind, listFolder, type Listing } from '../../../disk/file-system.js';
import { GitIgnoreFinder, GitIgnores } from './git-ignores.js';
import { filesNamedBy, kindOf, readNamedPath, type NamedPath } from './named-paths.js';
import { isNeverEntered, isSourceFile, SUPPRESSIONS_NAME } from '../../../disk/source-names.js';

export interface DiscoveryHooks {
  /** Stands in for asking the system. */
  readonly listFolder?: typeof listFolder;
  /** Called after each folder, with the files found so far. */
  readonly onFound?: (found: readonly Target[]) => void;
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
const isMark = (name: string): boolean =>
  name === '.gitignore' || name === '.git' || name === SUPPRESSIONS_NAME || startsRegion(name);

interface Visit {
  readonly folder: string;
  readonly region: Region;
  readonly gitIgnores: GitIgnores;
}

/** What git knows of the files, for a run that has asked it. */
export interface KnownFiles {
  /** They count whatever git's ignore files say, and need not be in the work tree. */
  readonly files: ReadonlySet<string>;
  /** Whether they are the only ones that count, so that no folder need be searched. */
  readonly only: boolean;
}

/** Whether git leaves anything in a folder that may be linted. */
const hasCandidates = ([names, kinds]: Listing, ignores: GitIgnores): boolean =>
  names.some((name, i) =>
    kinds[i] === EntryKind.Folder
      ? !isNeverEntered(name) && ignores.enter(name) !== null
      : isSourceFile(name) && !ignores.ignoresFile(name),
  );

/** Which files there are to lint, and with what configuration. */
export class Workspace {
  readonly configs: ConfigFinder;
  /** The folders that discovery has entered, and the source files in them that are links. */
  readonly folders: string[] = [];
  readonly links: string[] = [];
  readonly #options: WorkspaceOptions;
  readonly #git: GitIgnoreFinder | null;
  #sawSuppressions = false;

  constructor(options: WorkspaceOptions) {
    this.#options = options;
    this.configs = new ConfigFinder(options);
    this.#git =
      options.ignore === false ? null : new GitIgnoreFinder({ cwd: options.cwd, inputs: this.configs.inputs });
  }

  /** The configuration of a file, which need not exist; null where the configuration ignores it. */
  configOf(file: string): Promise<FileConfig | null> {
    return this.#configAt(this.configs.spelling.ofFile(file));
  }

  async #configAt(file: string): Promise<FileConfig | null> {
    if (await this.configs.ignoresPath(file, false)) return null;
    return (await this.configs.regionOf(path.dirname(file))).configOf(file);
  }

  async #targetsOf(files: readonly string[]): Promise<Target[]> {
    const targets: Target[] = [];
    for (const file of files) {
      const config = isSourceFile(file) ? await this.#configAt(file) : null;
      if (config) targets.push({ path: file, config });
    }
    return targets;
  }

  /** Takes files, folders and globs. A path that exists is never read as a glob. */
  async discover(patterns: readonly string[], known?: KnownFiles): Promise<Discovery> {
    const found: Target[][] = [];
    const skipped: string[] = [];
    const starts = new Set([this.#options.cwd]);
    for (const pattern of patterns) {
      const named = await readNamedPath(pattern, this.#options.cwd, this.configs.spelling);
      const fromGit = known ? filesNamedBy(named, known.files) : [];
      if (fromGit.length > 0) found.push(await this.#targetsOf(fromGit));
      if (named.kind === 'file' || named.kind === 'other') {
        const targets = named.kind === 'file' ? await this.#targetsOf([named.path]) : [];
        if (targets.length === 0) skipped.push(named.path);
        else if (!known?.only) found.push(targets);
        starts.add(path.dirname(named.path));
        continue;
      }
      // A commit without source files is no mistake. Any other path is still searched, to tell a slip in it.
      if (known?.only && (fromGit.length > 0 || named.kind === 'folder')) continue;
      const targets = await this.#search(named);
      if (targets.length + fromGit.length === 0 && this.#options.errorOnUnmatchedPattern !== false) {
        const why =
          named.kind === 'folder'
            ? `"${pattern}" has no source files, or all of them are ignored`
            : `No file matches "${pattern}"`;
        throw new UsageError(`${why}. Check the path, or pass --no-error-on-unmatched-pattern.`);
      }
      if (!known?.only) found.push(targets);
    }
    const sorted = (found.length === 1 ? (found[0] as Target[]) : found.flat()).sort((a, b) =>
      a.path < b.path ? -1 : 1,
    );
    const hasSuppressions =
      this.#sawSuppressions ||
      Boolean(known?.files.size) ||
      [...starts].some((one) => nearestFile(one, SUPPRESSIONS_NAME));
    return {
      targets: found.length > 1 ? sorted.filter((target, i) => target.path !== sorted[i - 1]?.path) : sorted,
      skipped,
      hasSuppressions,
    };
  }

  async #search({ kind, path: root, matches, mayEnter }: NamedPath): Promise<Target[]> {
    const targets = kind === 'missing' ? [] : await this.#walk(root);
    if (!matches || !mayEnter) return targets;
    // A target that is no source file is a folder that cannot be read, and may hide files that match.
    return targets.filter((target) =>
      (isSourceFile(target.path) ? matches : mayEnter)(relativePath(root, target.path)),
    );
  }

  async #walk(root: string): Promise<Target[]> {
    if (await this.configs.ignoresPath(root, true)) return [];
    const region = await this.configs.regionOf(root);
    if (nearestFile(root, SUPPRESSIONS_NAME)) this.#sawSuppressions = true;
    // A folder that git ignores is linted where it is asked for by name.
    const pending: Visit[] = [{ folder: root, region, gitIgnores: this.#git?.above(root) ?? GitIgnores.NONE }];
    const targets: Target[] = [];
    for (let visit = pending.pop(); visit; visit = pending.pop()) {
      const listing = (this.#options.listFolder ?? listFolder)(visit.folder);
      this.folders.push(visit.folder);
      if (!listing) targets.push({ path: visit.folder, config: visit.region.configOf(visit.folder) });
      else
        this.#sortEntries(
          listing,
          listing[0].some(isMark) ? await this.#withMarks(visit, listing) : visit,
          pending,
          targets,
        );
      this.#options.onFound?.(targets);
    }
    return targets;
  }

  async #withMarks({ folder, region, gitIgnores: outer }: Visit, listing: Listing): Promise<Visit> {
    const [names] = listing;
    if (names.includes(SUPPRESSIONS_NAME)) this.#sawSuppressions = true;
    const gitIgnores = this.#git?.withOwn(folder, outer, names) ?? outer;
    // A pattern such as `dist/*` leaves the folder open, but its configuration has nothing to govern.
    const hasOwnRegion = names.some(startsRegion) && hasCandidates(listing, gitIgnores);
    return { folder, region: hasOwnRegion ? await this.configs.regionOf(folder) : region, gitIgnores };
  }

  #sortEntries(listing: Listing, { folder, region, gitIgnores }: Visit, pending: Visit[], targets: Target[]): void {
    const [names, kinds] = listing;
    const prefix = folder.endsWith(path.sep) ? folder : folder + path.sep;
    const mayIgnore = this.configs.mayIgnore(region);
    const folders: Visit[] = [];
    for (let i = 0; i < names.length; i++) {
      const name = names[i] as string;
      const isFolder = kinds[i] === EntryKind.Folder;
      if (isFolder ? isNeverEntered(name) : !isSourceFile(name)) continue;
      const inner = isFolder ? gitIgnores.enter(name) : gitIgnores;
      if (!inner || (!isFolder && gitIgnores.ignoresFile(name))) continue;
      const file = prefix + name;
      if (mayIgnore && this.configs.ignores(region, file, isFolder)) continue;
      if (kinds[i] === EntryKind.Link) this.links.push(file);
      // As in git, a link to a folder is not followed.
      if (isFolder) folders.push({ folder: file, region, gitIgnores: inner });
      else if (kinds[i] === EntryKind.File || kindOf(file) === 'file')
        targets.push({ path: file, config: region.configOf(file) });
    }
    // So the targets come nearly in order, which makes sorting them quick.
    while (folders.length > 0) pending.push(folders.pop() as Visit);
  }
}
