import { Worker } from 'node:worker_threads';
import { distFile } from '../../runtime/package-files.js';
import type { Changes, Finding, Reply, Request, ThreadData } from './messages.js';

export interface ThreadListener {
  /** Called for the first findings, and then whenever they or the problem differ. `fresh` are the changed files'. */
  readonly changed?: (fresh: readonly Finding[]) => void;
  readonly warn: (message: string) => void;
}

/** A session in a thread of its own, so that no linting ever holds up the bundler. */
export class LintThread {
  /** Why nothing can be linted. */
  problem: string | null = null;
  /** Counts the calls of `changed`. */
  version = 0;
  readonly #worker: Worker;
  readonly #listener: ThreadListener;
  /** The file that changed last comes last. */
  readonly #files = new Map<string, readonly Finding[]>();
  readonly #waiting: (() => void)[] = [];
  #hasEnded = false;

  constructor(workerData: ThreadData, listener: ThreadListener) {
    this.#listener = listener;
    this.#worker = new Worker(distFile('lint-thread.js'), { workerData, execArgv: [] });
    this.#worker.on('message', (reply: Reply) => this.#receive(reply));
    this.#worker.on('error', (error) => {
      const problem = error.name === 'UsageError' ? error.message : `Crashed. ${error.stack ?? String(error)}`;
      this.#apply({ kind: 'changes', files: [], problem });
    });
    this.#worker.on('exit', (code) => {
      const problem = this.problem ?? `The linting thread ended with code ${code}.`;
      if (!this.#hasEnded) this.#apply({ kind: 'changes', files: [], problem });
      this.#hasEnded = true;
      for (const resolve of this.#waiting.splice(0)) resolve();
    });
  }

  /** None while there is a problem. Those of the file that changed last come first. */
  get findings(): Finding[] {
    return this.problem === null ? [...this.#files.values()].reverse().flat() : [];
  }

  /** Resolves when the findings hold these changes, and all that the thread has seen itself. */
  update(touched: readonly string[] = []): Promise<void> {
    return this.#ask({ kind: 'update', touched });
  }

  /** Saves the cache, and ends the thread. */
  async close(): Promise<void> {
    await this.#ask({ kind: 'close' });
    this.#hasEnded = true;
    await this.#worker.terminate();
  }

  #ask(request: Request): Promise<void> {
    if (this.#hasEnded) return Promise.resolve();
    // The thread keeps the process alive only while it is waited for.
    this.#worker.ref();
    this.#worker.postMessage(request);
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  #receive(reply: Reply): void {
    if (reply.kind === 'changes') return this.#apply(reply);
    if (reply.kind === 'warning') return this.#listener.warn(reply.message);
    this.#waiting.shift()?.();
    if (this.#waiting.length === 0) this.#worker.unref();
  }

  #apply({ files, problem }: Changes): void {
    if (this.version > 0 && files.length === 0 && problem === this.problem) return;
    for (const [file, findings] of files.toReversed()) {
      this.#files.delete(file);
      if (findings.length > 0) this.#files.set(file, findings);
    }
    const wasHidden = this.problem !== null;
    this.problem = problem;
    this.version++;
    this.#listener.changed?.(wasHidden ? this.findings : files.flatMap(([, findings]) => findings));
  }
}
