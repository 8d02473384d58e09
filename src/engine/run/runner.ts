import type { FileConfig } from '../../config/config.js';
import type { ParserName } from '../../syntax/parser.js';
import { CachedResults } from '../../cache/cached-results.js';
import { listFolder, type Listing } from '../../disk/file-system.js';
import { isCircleRemark } from '../file/fix-circle.js';
import type { Compiler } from './typescript/compiler.js';
import { addTimes, noTimes, type Times } from './threads/job.js';
import type { JobOptions, Outcome, Target } from '../../results/outcome.js';
import { ParcelReceiver } from '../../cache/record-parcels.js';
import { asStored, withDependencies } from '../../cache/stored-result.js';
import { BrokenJsonWarnings } from './broken-json.js';
import { Threads } from './threads/threads.js';
import type { DiscoveryHooks } from './discovery/workspace.js';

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
  readonly typeAware?: boolean;
  /** `memory` keeps results for the life of the runner, and touches no disk. */
  readonly cache?: boolean | 'memory';
  readonly cacheLocation?: string;
  /** Whether the results will be wanted as JSON. Each is then turned into text at once, which frees its objects. */
  readonly asJson?: boolean;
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

type Progress = (done: number, total: number) => void;

/** Gives the results of files: from the cache where it has them, and else from the threads. */
export class Runner {
  readonly #threads: Threads;
  readonly #typeAware: boolean;
  readonly #asJson: boolean;
  readonly #fixes: boolean;
  readonly #warn: (message: string) => void;
  readonly #cache: CachedResults | null;
  readonly #brokenJson: BrokenJsonWarnings;
  /** The folders that have been read for the coming run. */
  #listings = new Map<string, Listing>();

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
      typeAware: options.typeAware ?? false,
      fingerprints: cache !== false,
    };
    this.#brokenJson = new BrokenJsonWarnings(cwd, warn);
    this.#typeAware = job.typeAware;
    this.#fixes = job.fix !== false;
    this.#warn = warn;
    this.#asJson = options.asJson ?? false;
    // Each thread would build the whole program again.
    this.#threads = new Threads(job, job.typeAware ? 1 : options.threads);
    this.#cache = cache ? new CachedResults({ cwd, location, inMemoryOnly: cache === 'memory', warn }, job) : null;
  }

  /** Throws where there is none, whether or not a file will need it. */
  async #compilerFor(files: readonly string[]): Promise<Compiler> {
    return new (await import('./typescript/compiler.js')).Compiler(files);
  }

  /** As in ESLint, fixes that undo each other give a warning of the run, and no finding. Such an outcome has no hash. */
  #withoutCircleRemark(file: string, outcome: Outcome): Outcome {
    const first = this.#fixes && outcome.hash === undefined ? outcome.messages[0] : undefined;
    if (!first || !isCircleRemark(first)) return outcome;
    this.#warn(`Circular fixes detected while fixing ${file}. ${first.message}`);
    const { messages, output, fixed, dependencies, askedCompiler } = outcome;
    return { messages: messages.slice(1), output, fixed, dependencies, askedCompiler };
  }

  #listFolder(folder: string): Listing | null {
    const listing = this.#cache ? this.#cache.listFolder(folder) : listFolder(folder);
    if (listing) this.#listings.set(folder, listing);
    return listing;
  }

  /** For the workspace whose files this is to lint. Once the cache holds results, they may need no thread at all. */
  get discoveryHooks(): DiscoveryHooks {
    const cache = this.#cache;
    return {
      // Elsewhere a name may be spelled in another case than its folder lists it.
      listFolder: process.platform === 'linux' ? (folder) => this.#listFolder(folder) : undefined,
      onFound: !cache || cache.isUnused() ? (found) => this.#threads.expect(found.length) : undefined,
    };
  }

  /** Call `save` afterwards to keep the new results on disk. */
  async lint(targets: readonly Target[], progress?: Progress): Promise<Run> {
    const compiler = this.#typeAware ? await this.#compilerFor(targets.map(({ path }) => path)) : null;
    try {
      return await this.#lint(targets, compiler, progress);
    } finally {
      compiler?.close();
    }
  }

  async #lint(targets: readonly Target[], compiler: Compiler | null, progress?: Progress): Promise<Run> {
    const listings = this.#listings;
    this.#listings = new Map();
    const start = process.uptime();
    const outcomes = ((await this.#cache?.get(targets, listings)) ?? targets.map(() => null)) as Outcome[];
    for (const file of this.#cache?.notJson ?? []) this.#brokenJson.name(file);
    const missing: number[] = [];
    for (let index = 0; index < outcomes.length; index++) if (!outcomes[index]) missing.push(index);
    const cached = targets.length - missing.length;
    const run = { outcomes, cached, threads: 0, times: noTimes(), cacheTime: (process.uptime() - start) * 1000 };
    if (missing.length === 0) return run;
    const pending = missing.map((index) => targets[index] as Target);
    let finished = cached;
    const parcels = new ParcelReceiver();
    await this.#threads.lint(pending, run.times, { compiler, listings }, (i, raw) => {
      const target = pending[i] as Target;
      const made = this.#withoutCircleRemark(target.path, withDependencies(raw, parcels));
      this.#brokenJson.nameThoseOf(made);
      const outcome = this.#asJson ? asStored(target.path, made) : made;
      outcomes[missing[i] as number] = outcome;
      this.#cache?.set(target, outcome);
      progress?.(++finished, targets.length);
    });
    return { ...run, threads: this.#threads.used };
  }

  /** Lints a text as if it were saved at `filename`. It is neither written nor cached. `times` is added to. */
  async lintText(filename: string, text: string, config: FileConfig, times?: Times): Promise<Outcome> {
    const mark = text.startsWith('\ufeff') ? '\ufeff' : '';
    const compiler = this.#typeAware ? await this.#compilerFor([filename]) : null;
    try {
      await this.#threads.loadPlugins([config]);
      const linter = this.#threads.local({ compiler });
      const made = linter.lintText(filename, text.slice(mark.length), config);
      const { messages, output, fixed, dependencies, askedCompiler } = this.#withoutCircleRemark(filename, made);
      this.#brokenJson.nameThoseOf(made);
      if (times) addTimes(times, linter.takeTimes());
      return { messages, dependencies, askedCompiler, fixed, output: output === undefined ? undefined : mark + output };
    } finally {
      compiler?.close();
    }
  }

  save(): void {
    this.#cache?.save();
  }

  /** Saves the cache and stops the workers. The runner can still be used. */
  async rest(): Promise<void> {
    const stopped = this.#threads.rest();
    this.save();
    await stopped;
  }
}
