import type { Compiler } from './compiler/compiler.js';
import type { DiskLinter } from './disk-linter.js';
import { addTimes, type JobOptions, type Outcome, type Times } from './job.js';
import { loadLinter, tuneV8 } from './linter-script.js';
import { parserModule } from './parser-module.js';
import { BATCHES_PER_WORKER, Pool } from './pool.js';
import type { Target } from './workspace.js';

const BATCH_FILES = 48;
/** The main thread lints this many files between its turns at feeding the workers. */
const MAIN_FILES = 12;
/** A worker takes about as long to start and warm up as these take to lint. */
const FILES_PER_THREAD = 400;

/** A thread that runs out of memory dies, which for the main thread ends the run. So larger files go to a worker. */
const MAIN_BYTES = 2 * 2 ** 20;

function threadsFor(files: number): number {
  const useful = Math.floor(files / FILES_PER_THREAD);
  return useful > 1 ? Math.min(process.getBuiltinModule('node:os').availableParallelism(), useful) : 1;
}

/** Spreads files over the main thread and the pool. Each starts only when there is work for it. */
export class Threads {
  /** How many linted in the last run. */
  used = 0;
  readonly #options: JobOptions;
  readonly #most: number | undefined;
  #local: DiskLinter | null = null;
  #pool: Pool | null = null;
  #run = 0;

  /** `most` counts the main thread. Without it, the number follows the cores and the size of the job. */
  constructor(options: JobOptions, most: number | undefined) {
    this.#options = options;
    this.#most = most;
  }

  /** The main thread's linter, ready for a new run. */
  local(compiler: Compiler | null): DiskLinter {
    this.#local ??= new (loadLinter().DiskLinter)(parserModule(), this.#options);
    this.#local.startRun();
    this.#local.compiler = compiler;
    return this.#local;
  }

  #poolFor(files: number): Pool | null {
    const wanted = this.#most === undefined ? threadsFor(files) : Math.min(this.#most, Math.ceil(files / BATCH_FILES));
    return wanted > 1 ? this.#startPool(wanted - 1) : null;
  }

  #startPool(workers: number): Pool {
    return (this.#pool ??= new Pool(workers, { v8Flags: tuneV8(), module: parserModule(), options: this.#options }));
  }

  /** Calls `done` once for each target, in no fixed order. */
  async lint(
    targets: readonly Target[],
    times: Times,
    compiler: Compiler | null,
    done: (index: number, outcome: Outcome) => void,
  ): Promise<void> {
    const run = this.#run++;
    if (targets.length >= FILES_PER_THREAD) tuneV8();
    const pool = this.#poolFor(targets.length);
    const lanes = (pool?.workers ?? 0) * BATCHES_PER_WORKER;
    const lost: number[] = [];
    let next = 0;
    this.used = 1 + (pool?.workers ?? 0);

    const feed = async (to: Pool): Promise<void> => {
      while (next < targets.length) {
        const from = next;
        // Batches shrink towards the end, so that all threads finish together.
        next += Math.min(BATCH_FILES, Math.ceil((targets.length - from) / (lanes * 3)));
        const batch = targets.slice(from, next);
        const outcomes = await to.lint(run, batch, times);
        if (outcomes) outcomes.forEach((outcome, i) => done(from + i, outcome));
        else lost.push(...batch.map((_, i) => from + i));
      }
    };
    const prepare = (): DiskLinter => {
      const linter = this.local(compiler);
      linter.prepare(targets.map(({ config }) => config));
      return linter;
    };
    // A bad configuration must show before any file is changed.
    const prepared = this.#options.fix === 'write' ? prepare() : null;
    const work = async (): Promise<void> => {
      const linter = prepared ?? prepare();
      for (let count = 1; next < targets.length; count++) {
        const { path, config } = targets[next] as Target;
        const outcome = linter.lintFile(path, config, compiler ? Infinity : MAIN_BYTES);
        if (outcome) done(next++, outcome);
        else lost.push(next++);
        if (count % MAIN_FILES === 0) await new Promise(setImmediate);
      }
      addTimes(times, linter.takeTimes());
    };

    await Promise.all([...Array.from({ length: lanes }, () => feed(pool as Pool)), work()]);
    for (const index of lost) done(index, await this.#startPool(1).lintAlone(run, targets[index] as Target, times));
  }

  /** Stops the workers. A later run starts them again. */
  async rest(): Promise<void> {
    const pool = this.#pool;
    this.#pool = null;
    await pool?.close();
  }
}
