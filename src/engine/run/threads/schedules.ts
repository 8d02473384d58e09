// The two ways in which the main thread and the pool share a run's files.
import type { DiskLinter } from './disk-linter.js';
import type { Times } from './job.js';
import type { Outcome, Target } from '../../../results/outcome.js';
import { BATCHES_PER_WORKER, FIRST_BATCHES, type Pool } from './pool.js';
import type { AheadBatch, ReadAhead } from './read-ahead.js';

export const BATCH_FILES = 48;
/** The main thread lints this many files of its own between its turns at feeding the workers. */
const MAIN_FILES = 32;
/** How far a worker reads ahead, and how many of those batches may still wait for it. */
const MOST_BATCHES_AHEAD = 6;
const MOST_BATCHES_SENT = 4;
/** The memory of a batch is touched only as far as it is filled. */
const BATCH_BYTES = 6 * 2 ** 20;
/** Of CPU time. The pace means little before this. */
const WARM_UP_SECONDS = 2.5;
/**
 * The CPU time that must be left, at the pace so far, for the worker to run the rules too. It has to warm up its own
 * copy of them and read imported files again, and the early pace overstates what is left about threefold.
 */
const LONG_RUN_SECONDS = 20;
/** Asking for the CPU time is slow while other threads run. */
const FILES_BETWEEN_LOOKS = 400;

/** Of all threads. Unlike the clock, it does not make a run seem long on a busy machine, where sharing gains nothing. */
function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

const nextTurn = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));

export interface Work {
  readonly run: number;
  readonly targets: readonly Target[];
  readonly times: Times;
  /** The main thread's linter. It is loaded at the first call, which comes once the workers have their first batches. */
  readonly local: () => DiskLinter;
  /** The main thread leaves larger files to a worker. */
  readonly mostBytes: number;
  /** Null for a file that a worker must lint by itself: it is too large, or was in a batch whose worker died. */
  readonly done: (index: number, outcome: Outcome | null) => void;
}

/**
 * Hands out the indexes of the targets. Where a worker lints too, the main thread starts at the other end. Files that
 * lie near each other import the same modules, which fewer threads then have to read.
 */
class Queue {
  next = 0;
  #end: number;
  readonly #work: Work;

  constructor(work: Work) {
    this.#work = work;
    this.#end = work.targets.length;
  }

  get left(): number {
    return this.#end - this.next;
  }

  /** Batches shrink towards the end, so that all threads finish together. */
  takeBatch(lanes: number): readonly Target[] {
    const from = this.next;
    this.next += Math.min(BATCH_FILES, Math.ceil(this.left / (lanes * 3)));
    return this.#work.targets.slice(from, this.next);
  }

  lintSome(linter: DiskLinter, fromEnd: boolean): void {
    const { targets, mostBytes, done } = this.#work;
    const count = Math.min(MAIN_FILES, Math.ceil(this.left / 6));
    const from = fromEnd ? (this.#end -= count) : (this.next += count) - count;
    linter.lintFiles(targets.slice(from, from + count), mostBytes).forEach((outcome, i) => done(from + i, outcome));
  }
}

/** The workers lint batches from start to end, and hand back only findings. */
async function feedWorkers(work: Work, pool: Pool, queue: Queue): Promise<void> {
  const lanes = pool.workers * BATCHES_PER_WORKER;
  const feed = async (): Promise<void> => {
    while (queue.left > 0) {
      const from = queue.next;
      const batch = queue.takeBatch(lanes);
      const outcomes = await pool.lint(work.run, batch, work.times);
      batch.forEach((_, i) => work.done(from + i, outcomes?.[i] ?? null));
    }
  };
  await Promise.all(Array.from({ length: lanes }, feed));
}

/** Each thread lints files from start to end. */
export async function lintSideBySide(work: Work, pool: Pool | null): Promise<void> {
  const queue = new Queue(work);
  const lint = async (): Promise<void> => {
    for (const linter = work.local(); queue.left > 0; await nextTurn()) queue.lintSome(linter, pool !== null);
  };
  await Promise.all([pool && feedWorkers(work, pool, queue), lint()]);
}

interface Ready {
  readonly from: number;
  readonly memory: SharedArrayBuffer;
  readonly files: readonly (ReadAhead | null)[];
}

/**
 * One worker reads and parses, and the main thread runs the rules. So V8 warms up and optimises the rules once instead
 * of twice, which on two cores costs more than the rules themselves. The main thread parses too where it would have to
 * wait. Once the run proves long, the worker lints too.
 */
export async function lintAhead(work: Work, pool: Pool): Promise<void> {
  const { targets, mostBytes, done } = work;
  const queue = new Queue(work);
  const ready: Ready[] = [];
  const spare: SharedArrayBuffer[] = [];
  const reading = new Set<Promise<void>>();
  const start = cpuSeconds();
  let finished = 0;
  let sharing: Promise<void> | null = null;
  let nextLook = FILES_BETWEEN_LOOKS;
  const provesLong = (): boolean => {
    if (finished < nextLook) return false;
    nextLook = finished + FILES_BETWEEN_LOOKS;
    const seconds = cpuSeconds() - start;
    return seconds > WARM_UP_SECONDS && (seconds / finished) * queue.left > LONG_RUN_SECONDS;
  };
  const nextBatch = (lanes: number): AheadBatch => ({
    paths: queue.takeBatch(lanes).map(({ path }) => path),
    memory: spare.pop() ?? new SharedArrayBuffer(BATCH_BYTES),
  });
  const feed = (most: number): void => {
    if (!sharing && provesLong()) sharing = feedWorkers(work, pool, queue);
    while (!sharing && queue.left > 0 && reading.size + ready.length < most) {
      const from = queue.next;
      const { paths, memory } = nextBatch(1);
      const batch = pool.readAhead({ paths, memory }, work.times).then((files) => {
        reading.delete(batch);
        if (files) ready.push({ from, memory, files });
        else paths.forEach((_, i) => done(from + i, null));
      });
      reading.add(batch);
    }
  };
  const readHere = (linter: DiskLinter): Ready => {
    const from = queue.next;
    const batch = nextBatch(2);
    return { from, memory: batch.memory, files: linter.readAhead(batch) };
  };
  const lintReady = (linter: DiskLinter, { from, memory, files }: Ready): void => {
    const ahead = { files, bytes: Buffer.from(memory), words: new Int32Array(memory) };
    const outcomes = linter.lintFiles(targets.slice(from, from + files.length), mostBytes, ahead);
    outcomes.forEach((outcome, i) => done(from + i, outcome));
    spare.push(memory);
    finished += files.length;
  };
  feed(FIRST_BATCHES);
  const linter = work.local();
  while (queue.left > 0 || reading.size > 0 || ready.length > 0) {
    const batch = ready.shift();
    if (batch) lintReady(linter, batch);
    else if (queue.left > 0 && sharing) queue.lintSome(linter, true);
    else if (queue.left > 0) lintReady(linter, readHere(linter));
    else await Promise.race(reading);
    await nextTurn();
    feed(Math.min(MOST_BATCHES_AHEAD, ready.length + MOST_BATCHES_SENT));
  }
  await sharing;
}
