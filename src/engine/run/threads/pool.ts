import { createRequire } from 'node:module';
import type { Piscina } from 'piscina';
import type { FileConfig } from '../../../config/config.js';
import { distPath } from '../../../runtime/package-files.js';
import { fatalMessage } from '../../../results/results.js';
import { addTimes, type Batch, type BatchAnswer, type Times } from './job.js';
import type { Outcome, Target } from '../../../results/outcome.js';
import type { AheadAnswer, AheadBatch } from './read-ahead.js';
import { unpack } from '../../../cache/stored-result.js';
import type { WorkerData } from './worker.js';

/** A worker holds this many batches, so that it never waits while the main thread lints. */
export const BATCHES_PER_WORKER = 3;
/** And this many at the start of a run, while the main thread loads the rules and runs them for the first time. */
export const FIRST_BATCHES = 10;

/** The worker threads. */
export class Pool {
  readonly workers: number;
  readonly #piscina: Piscina<Batch | AheadBatch, BatchAnswer | string>;
  readonly #configIds = new WeakMap<FileConfig, number>();
  #nextId = 0;

  constructor(workers: number, workerData: WorkerData) {
    const { Piscina } = createRequire(import.meta.url)('piscina') as typeof import('piscina');
    this.workers = workers;
    this.#piscina = new Piscina({
      filename: distPath('worker.cjs'),
      workerData,
      minThreads: workers,
      maxThreads: workers,
      concurrentTasksPerWorker: FIRST_BATCHES,
      recordTiming: false,
      trackUnmanagedFds: false,
      execArgv: [],
    });
    // The batches of a worker that dies are rejected, and are dealt with there.
    this.#piscina.on('error', () => undefined);
  }

  #idOf(config: FileConfig): number {
    if (!this.#configIds.has(config)) this.#configIds.set(config, this.#nextId++);
    return this.#configIds.get(config) as number;
  }

  async #send(run: number, targets: readonly Target[], times: Times): Promise<Outcome[]> {
    const configs = [...new Set(targets.map(({ config }) => config))].map(
      (config) => [this.#idOf(config), config] as const,
    );
    const files = targets.map(({ path, config }) => [path, this.#idOf(config)] as const);
    const answer = (await this.#piscina.run({ run, configs, files })) as BatchAnswer;
    addTimes(times, answer.times);
    return answer.outcomes.map((packed, i) => unpack((targets[i] as Target).path, packed));
  }

  /** Null where the worker died. Any of its files may be the cause, so each must then go through `lintAlone`. */
  lint(run: number, targets: readonly Target[], times: Times): Promise<Outcome[] | null> {
    return this.#send(run, targets, times).catch(() => null);
  }

  /** Null where the worker died, as for `lint`. */
  async readAhead(batch: AheadBatch, times: Times): Promise<AheadAnswer['files'] | null> {
    const answer = JSON.parse((await this.#piscina.run(batch).catch(() => 'null')) as string) as AheadAnswer | null;
    addTimes(times, answer?.times ?? null);
    return answer?.files ?? null;
  }

  /** For when the pool has no other work: a death then is this file's doing. */
  async lintAlone(run: number, target: Target, times: Times): Promise<Outcome> {
    try {
      return (await this.#send(run, [target], times))[0] as Outcome;
    } catch (error) {
      return { messages: [fatalMessage(`The worker thread died on this file: ${(error as Error).message}`)] };
    }
  }

  close(): Promise<void> {
    return this.#piscina.destroy();
  }
}
