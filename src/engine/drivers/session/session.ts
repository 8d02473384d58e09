import path from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { entryAt } from '../../../config/folders.js';
import { UsageError } from '../../../config/usage-error.js';
import { anyObservation } from '../../../disk/dependency.js';
import type { LintResult } from '../../../results/results.js';
import type { RunnerOptions } from '../../run/runner.js';
import { isSourceFile } from '../../../disk/source-names.js';
import { Workspace, type WorkspaceOptions } from '../../run/discovery/workspace.js';
import type { Target } from '../../../results/outcome.js';
import { EntryMaker, type Entries, type Entry } from './entries.js';
import { Inputs } from './inputs.js';

export interface SessionOptions extends WorkspaceOptions, RunnerOptions {
  /** Files, folders and globs. They may match nothing. */
  readonly paths: readonly string[];
}

export interface Update {
  /** The files whose content or findings have changed, and those that are gone. */
  readonly changed: readonly string[];
  /** Why nothing can be linted: a bad configuration. The results stay as they were. */
  readonly problem: string | null;
}

/** After this long without work, the cache is saved and the workers stop. */
const REST_AFTER_MS = 2000;

/**
 * The results of a project, kept up to date. Tell it what has changed, and call `update`.
 *
 * An edit to a file that it knows costs the linting of that file and of those that depend on it. Any other change
 * that matters starts a scan, which is a whole run with the cache: so only what differs is linted then too.
 */
export class Session {
  readonly #options: SessionOptions;
  readonly #listener: (update: Update) => void;
  readonly #maker: EntryMaker;
  #workspace: Workspace;
  #inputs: Inputs;
  /** Those on disk are in the order of their paths. */
  #entries = new Map<string, Entry>();
  readonly #texts = new Map<string, string>();
  readonly #editedTexts = new Set<string>();
  readonly #touched = new Set<string>();
  /** Files whose imports were followed while the disk changed, and which may have seen it halfway. */
  #unsure: readonly string[] = [];
  #needsScan = true;
  #isUpdating = false;
  /** Undefined before the first update. */
  #problem: string | null | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  #restTimer: NodeJS.Timeout | undefined;

  /** The listener hears of the first update, and of each later one that changes something. */
  constructor(options: SessionOptions, listener: (update: Update) => void) {
    this.#options = { ...options, errorOnUnmatchedPattern: false };
    this.#listener = listener;
    this.#maker = new EntryMaker(options);
    this.#workspace = new Workspace(this.#options);
    this.#inputs = new Inputs(options.cwd);
  }

  get results(): LintResult[] {
    return Array.from(this.#entries.values(), ({ result }) => result);
  }

  entryOf(file: string): Entry | undefined {
    return this.#entries.get(file);
  }

  /** How many times a file has been linted, rather than found unchanged. */
  get linted(): number {
    return this.#maker.linted;
  }

  /** The folders whose own entries are to be watched. Call `rescan` once a new one is being watched. */
  get folders(): ReadonlySet<string> {
    return this.#inputs.folders;
  }

  /** Notes that a file or folder was made, changed or removed, and tells whether that calls for an update. */
  touch(file: string): boolean {
    // An update finds new inputs, so until its end there is no telling.
    const matters = this.#isUpdating || this.#inputs.matters(file);
    if (matters) this.#touched.add(file);
    return matters;
  }

  /** Notes that anything may have changed. */
  rescan(): void {
    this.#needsScan = true;
  }

  /** Lints an editor's text as if it were saved at `file`, until it is given null. Imports still read the disk. */
  setText(file: string, text: string | null): void {
    if (text === null || !this.#texts.has(file)) this.#needsScan = true;
    if (text === null) this.#texts.delete(file);
    else this.#texts.set(file, text);
    this.#editedTexts.add(file);
  }

  #inTurn(work: () => Promise<void>): Promise<void> {
    const done = this.#queue.then(() => {
      clearTimeout(this.#restTimer);
      return work();
    });
    this.#queue = done.catch(() => undefined);
    return done;
  }

  /** Resolves when the results hold all changes that were noted before the call. */
  update(): Promise<void> {
    return this.#inTurn(async () => {
      this.#isUpdating = true;
      await this.#update().finally(() => (this.#isUpdating = false));
      this.#restTimer = setTimeout(() => void this.rest(), REST_AFTER_MS).unref();
    });
  }

  /** Saves the cache and stops the workers, when the update under way is done. The session can still be used. */
  rest(): Promise<void> {
    return this.#inTurn(() => this.#maker.runner.rest());
  }

  /** Saves the cache at once. */
  save(): void {
    this.#maker.runner.save();
  }

  #takeTouched(): Set<string> {
    const touched = new Set([...this.#touched].filter((file) => this.#inputs.matters(file)));
    this.#touched.clear();
    return touched;
  }

  async #update(): Promise<void> {
    const touched = this.#takeTouched();
    const scans = this.#needsScan || [...touched].some((file) => this.#problem !== null || !this.#isEdit(file));
    if (!scans && this.#problem !== null) return;
    const files = scans ? null : this.#affectedBy(touched);
    this.#editedTexts.clear();
    this.#needsScan = false;
    let changed: string[] = [];
    let problem: string | null = null;
    try {
      changed = await (files ? this.#relint(files) : this.#scan());
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      problem = error.message;
    }
    const isNews = changed.length > 0 || problem !== this.#problem;
    this.#problem = problem;
    if (isNews) this.#listener({ changed, problem });
    // What happened meanwhile is heard of when the event loop has polled, which it does between two turns.
    await nextTurn();
    await nextTurn();
    const overlapped = [...this.#touched].some((file) => this.#inputs.matters(file));
    const linted = overlapped ? (files ?? [...this.#entries.keys()]) : [];
    this.#unsure = linted.filter((file) => this.entryOf(file)?.outcome.dependencies?.length);
  }

  /** Whether it is a linted file that was there and still is, so that no import can lead elsewhere. */
  #isEdit(file: string): boolean {
    const isKnown = this.#entries.has(file) && !this.#texts.has(file) && isSourceFile(file);
    return isKnown && !this.#inputs.isSetting(file) && entryAt(file)?.isFile() === true;
  }

  #affectedBy(edited: ReadonlySet<string>): string[] {
    const files = new Set([...edited, ...this.#editedTexts, ...this.#unsure]);
    const hasUsers = [...edited].some((file) => this.#inputs.isImported(file));
    const readsEdited = anyObservation(([kind, file]) => kind === 'file' && edited.has(file));
    for (const [file, { outcome }] of edited.size > 0 ? this.#entries : []) {
      // The compiler's answers may come from any file.
      if (outcome.askedCompiler || (hasUsers && readsEdited(outcome.dependencies))) files.add(file);
    }
    return [...files];
  }

  async #scan(): Promise<string[]> {
    const { cwd, paths } = this.#options;
    const workspace = new Workspace(this.#options);
    let inputs = this.#inputs;
    this.#maker.forgetBaselines();
    try {
      const { targets } = await workspace.discover(paths);
      const entries = await this.#lint(targets, [...this.#texts.keys()], workspace);
      const gone = [...this.#entries.keys()].filter((file) => !entries.has(file));
      const changed = [...gone, ...this.#changedIn(entries)];
      [this.#entries, this.#workspace] = [entries, workspace];
      inputs = new Inputs(cwd);
      inputs.addDependenciesOf(entries);
      return changed;
    } finally {
      // After a failure too: what was read up to then tells when to try again.
      if (inputs === this.#inputs) inputs.addNewFolders();
      inputs.addWorkspace(workspace);
      for (const named of [...paths, ...this.#texts.keys()]) inputs.addNamed(path.resolve(cwd, named));
      this.#inputs = inputs;
    }
  }

  async #relint(files: readonly string[]): Promise<string[]> {
    const targets = files.flatMap((file) => {
      const config = this.entryOf(file)?.config;
      return config ? [{ path: file, config }] : [];
    });
    const entries = await this.#lint(targets, files, this.#workspace);
    const changed = this.#changedIn(entries);
    for (const [file, entry] of entries) this.#entries.set(file, entry);
    this.#inputs.addDependenciesOf(entries);
    return changed;
  }

  async #lint(targets: readonly Target[], texts: readonly string[], workspace: Workspace): Promise<Map<string, Entry>> {
    const saved = targets.filter((target) => !this.#texts.has(target.path));
    const entries = await this.#maker.ofFiles(saved, this.#entries);
    for (const file of texts) {
      const text = this.#texts.get(file);
      if (text !== undefined) entries.set(file, await this.#maker.ofText(file, text, workspace));
    }
    return entries;
  }

  #changedIn(entries: Entries): string[] {
    return [...entries].filter(([file, { result }]) => result !== this.entryOf(file)?.result).map(([file]) => file);
  }
}
