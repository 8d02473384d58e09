import type { FileConfig } from '../../../config/config.js';
import { usableCores } from '../../../runtime/processors.js';
import { isWorkerRefused } from '../../../runtime/worker-refusal.js';
import type { DiskLinter, RunAids } from './disk-linter.js';
import { addTimes, type Times } from './job.js';
import type { JobOptions, Outcome, Target } from '../../../results/outcome.js';
import { loadLinter } from '../loading/linter-bundle.js';
import { parserModule } from '../loading/parser-module.js';
import { hasPlugins, PluginsOnDemand } from '../loading/plugins-bundle.js';
import { Pool } from './pool.js';
import { BATCH_FILES, lintAhead, lintSideBySide, type Work } from './schedules.js';

/** A worker takes about as long to start and warm up as these take to lint. */
const FILES_PER_THREAD = 400;

/** A thread that runs out of memory dies, which for the main thread ends the run. So larger files go to a worker. */
const MAIN_BYTES = 2 * 2 ** 20;

function threadsFor(files: number): number {
  const useful = Math.floor(files / FILES_PER_THREAD);
  return useful > 1 ? Math.min(usableCores(), useful) : 1;
}

/** Spreads files over the main thread and the pool. Each starts only when there is work for it. */
export class Threads {
  /** How many linted in the last run. */
  used = 0;
  readonly #options: JobOptions;
  readonly #most: number | undefined;
  readonly #plugins = new PluginsOnDemand();
  #local: DiskLinter | null = null;
  #pool: Pool | null = null;
  #mayStartWorkers = true;
  #run = 0;

  /** `most` counts the main thread. Without it, the number follows the cores and the size of the job. */
  constructor(options: JobOptions, most: number | undefined) {
    this.#options = options;
    this.#most = most;
  }

  /** The main thread's linter can lint with these configurations afterwards. */
  async loadPlugins(configs: readonly FileConfig[]): Promise<void> {
    if (configs.some(hasPlugins)) await this.#plugins.load(configs);
  }

  /** The main thread's linter, ready for a new run. */
  local(aids: RunAids): DiskLinter {
    this.#local ??= new (loadLinter().DiskLinter)(parserModule(), this.#options, this.#plugins);
    this.#local.startRun(aids);
    return this.#local;
  }

  #wanted(files: number): number {
    return this.#most === undefined ? threadsFor(files) : Math.min(this.#most, Math.ceil(files / BATCH_FILES));
  }

  #poolFor(files: number): Pool | null {
    const wanted = this.#wanted(files);
    return wanted > 1 ? this.#startPool(wanted - 1) : null;
  }

  /** Null where workers are forbidden, as by Node's permission model or a limit on threads. */
  #startPool(workers: number): Pool | null {
    if (!this.#mayStartWorkers || (this.#pool && this.#pool.workers >= workers)) return this.#pool;
    void this.rest();
    try {
      this.#pool = new Pool(workers, { module: parserModule(), options: this.#options });
    } catch (error) {
      if (!isWorkerRefused(error)) throw error;
      this.#mayStartWorkers = false;
    }
    return this.#pool;
  }

  /** Starts a worker, if that many files call for one, so that it is ready by the time that all files are found. */
  expect(files: number): void {
    if (!this.#pool && files >= 2 * FILES_PER_THREAD && this.#wanted(Infinity) === 2) this.#startPool(1);
  }

  /** Calls `done` once for each target, in no fixed order. */
  async lint(
    targets: readonly Target[],
    times: Times,
    aids: RunAids,
    done: (index: number, outcome: Outcome) => void,
  ): Promise<void> {
    const run = this.#run++;
    const configs = [...new Set(targets.map(({ config }) => config))];
    parserModule();
    const pool = this.#poolFor(targets.length);
    await this.loadPlugins(configs);
    const lost: number[] = [];
    let linter: DiskLinter | undefined;
    const local = (): DiskLinter => {
      if (!linter) (linter = this.local(aids)).prepare(configs);
      return linter;
    };
    const work: Work = {
      run,
      targets,
      times,
      local,
      mostBytes: aids.compiler ? Infinity : MAIN_BYTES,
      done: (index, outcome) => (outcome ? done(index, outcome) : void lost.push(index)),
    };
    this.used = 1 + (pool?.workers ?? 0);
    const { fix, parser } = this.#options;
    // A bad configuration must show before any file is changed, or any worker fails on it.
    if (fix === 'write' || configs.some(hasPlugins)) local();
    if (pool?.workers === 1 && !fix && parser === 'compact' && !configs.some(hasPlugins)) await lintAhead(work, pool);
    else await lintSideBySide(work, pool);
    for (const index of lost) {
      const target = targets[index] as Target;
      const outcome = await this.#startPool(1)?.lintAlone(run, target, times);
      done(index, outcome ?? (local().lintFiles([target])[0] as Outcome));
    }
    addTimes(times, local().takeTimes());
  }

  /** Stops the workers. A later run starts them again. */
  async rest(): Promise<void> {
    const pool = this.#pool;
    this.#pool = null;
    await pool?.close();
  }
}
