// What git ignores, folder by folder, as in gitignore(5).
import fs from 'node:fs';
import path from 'node:path';
import { isInside, nearestFile } from '../../../config/folders.js';
import { follow, PatternNode } from '../../../config/pattern-tree.js';
import { ignoreSettingsOf, textOrNothing } from './git-config.js';
import { foldCase, parseIgnoreFile } from './git-patterns.js';

interface Rule {
  /** Of the rules that match, the highest decides: that of the innermost file, and in it the last. */
  readonly rank: number;
  readonly ignores: boolean;
  readonly foldersOnly: boolean;
}

/** macOS may list `é` as `e` and an accent, which git joins. */
const JOINS_ACCENTS = process.platform === 'darwin';

/** The patterns that can still match in one folder. */
export class GitIgnores {
  static readonly NONE = new GitIgnores([], 0, false);
  readonly #nodes: readonly PatternNode<Rule>[];
  readonly #rules: number;
  readonly #ignoreCase: boolean;

  constructor(nodes: readonly PatternNode<Rule>[], rules: number, ignoreCase: boolean) {
    this.#nodes = nodes;
    this.#rules = rules;
    this.#ignoreCase = ignoreCase;
  }

  /** Adds patterns that are relative to this folder, and that win over the earlier ones. */
  with(text: string): GitIgnores {
    const root = new PatternNode<Rule>();
    let rank = this.#rules;
    for (const { steps, ignores, foldersOnly } of parseIgnoreFile(text, this.#ignoreCase))
      root.add(steps, { rank: rank++, ignores, foldersOnly });
    return rank === this.#rules ? this : new GitIgnores(root.joinTo([...this.#nodes]), rank, this.#ignoreCase);
  }

  #follow(name: string): PatternNode<Rule>[] {
    const joined = JOINS_ACCENTS ? name.normalize() : name;
    return follow(this.#nodes, this.#ignoreCase ? foldCase(joined) : joined);
  }

  ignoresFile(name: string): boolean {
    return this.#nodes.length > 0 && isIgnored(this.#follow(name), false);
  }

  /** The patterns for a folder in this one, but for that folder's own. Null where it is ignored. */
  enter(name: string): GitIgnores | null {
    if (this.#nodes.length === 0) return this;
    const nodes = this.#follow(name);
    return isIgnored(nodes, true) ? null : new GitIgnores(nodes, this.#rules, this.#ignoreCase);
  }
}

function isIgnored(nodes: readonly PatternNode<Rule>[], isFolder: boolean): boolean {
  let decisive: Rule | undefined;
  for (let i = 0; i < nodes.length; i++) {
    const { values } = nodes[i] as PatternNode<Rule>;
    for (let j = 0; j < values.length; j++) {
      const rule = values[j] as Rule;
      if ((isFolder || !rule.foldersOnly) && (!decisive || rule.rank > decisive.rank)) decisive = rule;
    }
  }
  return decisive?.ignores === true;
}

/** git follows no link to a `.gitignore`. Windows has no such flag. */
const readGitIgnore = (file: string): string => textOrNothing(file, fs.constants.O_NOFOLLOW ?? fs.constants.O_RDONLY);

export interface GitIgnoreOptions {
  /** Outside a repository, `.gitignore` files count from here down. */
  readonly cwd: string;
  /** Collects the exclude files that are looked for. */
  readonly inputs?: Set<string>;
  /** Gives another text for a `.gitignore` than the saved one, or else undefined. */
  readonly textOf?: (file: string) => string | undefined;
}

/** Reads the ignore files. */
export class GitIgnoreFinder {
  readonly #options: GitIgnoreOptions;
  readonly #inside = new Map<string, GitIgnores | null>();

  constructor(options: GitIgnoreOptions) {
    this.#options = options;
  }

  /** Adds what the folder itself brings. No pattern from outside reaches into a repository or a submodule. */
  withOwn(folder: string, outer: GitIgnores, names?: readonly string[]): GitIgnores {
    const settings = !names || names.includes('.git') ? ignoreSettingsOf(folder) : null;
    let ignores = settings ? new GitIgnores([], 0, settings.ignoreCase) : outer;
    for (const file of settings?.excludeFiles ?? []) {
      if (fs.existsSync(path.dirname(file))) this.#options.inputs?.add(file);
      ignores = ignores.with(textOrNothing(file));
    }
    if (names && !names.includes('.gitignore')) return ignores;
    const file = path.join(folder, '.gitignore');
    return ignores.with(this.#options.textOf?.(file) ?? readGitIgnore(file));
  }

  /** The patterns that the folders above bring to a folder. Null where they ignore it, or a folder above it. */
  above(folder: string): GitIgnores | null {
    const { cwd } = this.#options;
    const git = nearestFile(folder, '.git');
    return this.#above(folder, git ? path.dirname(git) : isInside(cwd, folder) ? cwd : folder);
  }

  #above(folder: string, top: string): GitIgnores | null {
    if (folder === top) return GitIgnores.NONE;
    return this.#within(path.dirname(folder), top)?.enter(path.basename(folder)) ?? null;
  }

  #within(folder: string, top: string): GitIgnores | null {
    let ignores = this.#inside.get(folder);
    if (ignores !== undefined) return ignores;
    const outer = this.#above(folder, top);
    this.#inside.set(folder, (ignores = outer && this.withOwn(folder, outer)));
    return ignores;
  }

  /** Whether a search from `top` would pass the file over. */
  ignoresFile(file: string, top: string): boolean {
    return this.#within(path.dirname(file), top)?.ignoresFile(path.basename(file)) ?? true;
  }
}
