import { isDeepStrictEqual } from 'node:util';
import type { FileConfig } from '../../../config/config.js';
import { UsageError } from '../../../config/usage-error.js';
import { DiskState } from '../../../disk/disk-state.js';
import { fatalMessage, resultOf, type LintResult } from '../../../results/results.js';
import type { Outcome, Target } from '../../../results/outcome.js';
import { savedText } from '../../../disk/read-source.js';
import { Runner, type RunnerOptions } from '../../run/runner.js';
import { Suppressions } from '../suppressions/suppressions.js';
import type { Workspace } from '../../run/discovery/workspace.js';

export interface Entry {
  /** Null for an editor's text that is ignored, or whose configuration is broken. */
  readonly config: FileConfig | null;
  readonly outcome: Outcome;
  /** Tells a file's content from its earlier ones. */
  readonly hash: string | null;
  /** The editor's text that was linted; undefined for a file on disk. */
  readonly text?: string;
  /** The same object for as long as the file and its findings stay the same. */
  readonly result: LintResult;
}

export type Entries = ReadonlyMap<string, Entry>;

/** Makes the entries of files, each in the light of the one that it had before. */
export class EntryMaker {
  readonly runner: Runner;
  /** How many times a file has been linted, rather than found in the cache. */
  linted = 0;
  readonly #writes: boolean;
  #suppressions = new Suppressions();

  constructor(options: RunnerOptions) {
    this.runner = new Runner({ ...options, cache: options.cache === false ? 'memory' : options.cache });
    this.#writes = options.fix === 'write';
  }

  forgetBaselines(): void {
    this.#suppressions = new Suppressions();
  }

  /** Fixes that undo each other never come to an end, so a text that we wrote is not fixed again. */
  #isOwnWrite({ path, config }: Target, earlier: Entry | undefined, disk: DiskState): earlier is Entry {
    if (!this.#writes || earlier?.outcome.output === undefined) return false;
    const { output, dependencies, askedCompiler, messages } = earlier.outcome;
    if (askedCompiler && !messages.some((message) => message.fix)) return false;
    const isUntouched = savedText(path) === output.replace(/^\ufeff/, '');
    return isUntouched && isDeepStrictEqual(config, earlier.config) && !disk.differsFrom(dependencies);
  }

  /** One for each target, in the same order. */
  async ofFiles(targets: readonly Target[], earlier: Entries): Promise<Map<string, Entry>> {
    const disk = new DiskState();
    const due = targets.filter((target) => !this.#isOwnWrite(target, earlier.get(target.path), disk));
    const { outcomes, cached } = await this.runner.lint(due);
    this.linted += due.length - cached;
    const entries = new Map<string, Entry>();
    const after = new DiskState();
    let next = 0;
    for (const target of targets) {
      const before = earlier.get(target.path);
      const outcome = (target === due[next] ? outcomes[next++] : before?.outcome) as Outcome;
      const hash = outcome.hash ?? after.hashOf(target.path);
      entries.set(target.path, this.#entry(target.path, target.config, outcome, hash, before));
    }
    return entries;
  }

  /** A broken configuration is the text's one finding, since other texts may have another configuration. */
  async ofText(file: string, text: string, workspace: Workspace): Promise<Entry> {
    try {
      const config = await workspace.configOf(file);
      const outcome = config ? await this.runner.lintText(file, text, config) : { messages: [] };
      return { ...this.#entry(file, config, outcome), text };
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      return { ...this.#entry(file, null, { messages: [fatalMessage(`Not linted: ${error.message}`)] }), text };
    }
  }

  #entry(file: string, config: FileConfig | null, outcome: Outcome, hash: string | null = null, before?: Entry): Entry {
    const { output } = outcome;
    const messages = config ? this.#suppressions.filter(file, outcome.messages) : outcome.messages;
    const isSame =
      before !== undefined &&
      before.hash === hash &&
      before.outcome.output === output &&
      isDeepStrictEqual(before.result.messages, messages);
    return { config, outcome, hash, result: isSame ? before.result : resultOf(file, messages, output) };
  }
}
