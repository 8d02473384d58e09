import type { FileConfig } from '../config/config.js';
import type { ParserName } from '../syntax/parser.js';
import { CachedResults } from './cached-results.js';
import { DiskState } from './disk-state.js';
import { noTimes, type JobOptions, type Outcome, type Times } from './job.js';
import { Threads } from './threads.js';
import type { Target } from './workspace.js';

export interface RunnerOptions {
  readonly cwd: string;
  readonly parser?: ParserName;
  readonly inlineConfig?: boolean;
  readonly reportUnusedDirectives?: boolean;
  readonly fix?: JobOptions['fix'];
  readonly quiet?: boolean;
  readonly timing?: boolean;
  /** False turns off the kind filters and text gates. */
  readonly shortcuts?: boolean;
  readonly threads?: number;
  /** `memory` keeps results for the life of the runner, and touches no disk. */
  readonly cache?: boolean | 'memory';
  readonly cacheLocation?: string;
  readonly warn?: (message: string) => void;
}

export interface Run {
  /** One for each target, in the same order. */
  readonly outcomes: Outcome[];
  readonly cached: number;
  /** How many threads linted: none where all came from the cache. */
  readonly threads: number;
  readonly times: Times;
  /** Milliseconds that the main thread spent on the cache. */
  readonly cacheTime: number;
}

/** Gives the results of files: from the cache where it has them, and else from the threads. */
export class Runner {
  readonly #threads: Threads;
  readonly #cache: CachedResults | null;

  constructor(options: RunnerOptions) {
    const { cwd, cache = true, cacheLocation: location, warn = () => undefined } = options;
    const job: JobOptions = {
      parser: options.parser ?? 'compact',
      inlineConfig: options.inlineConfig ?? true,
      reportUnusedDirectives: options.reportUnusedDirectives ?? false,
      shortcuts: options.shortcuts ?? true,
      fix: options.fix ?? false,
      quiet: options.quiet ?? false,
      timing: options.timing ?? false,
      fingerprints: cache !== false,
    };
    this.#threads = new Threads(job, options.threads);
    this.#cache = cache ? new CachedResults({ cwd, location, inMemoryOnly: cache === 'memory', warn }, job) : null;
  }

  /** Call `save` afterwards to keep the new results on disk. */
  async lint(targets: readonly Target[], progress?: (done: number, total: number) => void): Promise<Run> {
    const start = performance.now();
    const disk = new DiskState(this.#cache?.currentHash);
    const outcomes = new Array<Outcome>(targets.length);
    const missing: number[] = [];
    targets.forEach((target, index) => {
      const hit = this.#cache?.get(target, disk);
      if (hit) outcomes[index] = hit;
      else missing.push(index);
    });
    const cached = targets.length - missing.length;
    const run = { outcomes, cached, threads: 0, times: noTimes(), cacheTime: performance.now() - start };
    if (missing.length === 0) return run;
    const pending = missing.map((index) => targets[index] as Target);
    let finished = cached;
    await this.#threads.lint(pending, run.times, (i, outcome) => {
      outcomes[missing[i] as number] = outcome;
      this.#cache?.set(pending[i] as Target, outcome);
      progress?.(++finished, targets.length);
    });
    return { ...run, threads: this.#threads.used };
  }

  /** Lints a text as if it were saved at `filename`. It is neither written nor cached. */
  async lintText(filename: string, text: string, config: FileConfig): Promise<Outcome> {
    const mark = text.startsWith('\ufeff') ? '\ufeff' : '';
    const { messages, output, dependencies } = (await this.#threads.local()).lintText(
      filename,
      text.slice(mark.length),
      config,
    );
    return { messages, dependencies, output: output === undefined ? undefined : mark + output };
  }

  save(): void {
    this.#cache?.save();
  }

  /** Saves the cache and stops the workers. The runner can still be used. */
  async rest(): Promise<void> {
    this.save();
    await this.#threads.rest();
  }
}
