import type { State } from '../state.js';
import type { Catalogue, Outcome, WorkerMessage } from './messages.js';

/** A rule's option can hold a regular expression that never ends. */
const PATIENCE_SECONDS = 20;

interface Listener {
  catalogue(catalogue: Catalogue): void;
  outcome(outcome: Outcome): void;
}

/** The page's side of the worker. Of the states that arrive while it is busy, only the last is linted and reported. */
export class Engine {
  readonly #listener: Listener;
  #worker: Worker | null = null;
  #busy = false;
  #waiting: State | null = null;
  #deadline: ReturnType<typeof setTimeout> | undefined;

  constructor(listener: Listener) {
    this.#listener = listener;
  }

  lint(state: State): void {
    this.#waiting = this.#busy ? state : null;
    if (this.#busy) return;
    this.#busy = true;
    (this.#worker ??= this.#start()).postMessage(state);
  }

  #start(): Worker {
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    worker.onerror = () => this.#abandon('The engine could not be loaded. The next edit tries again.');
    worker.onmessage = ({ data }: MessageEvent<WorkerMessage>) => {
      if (data.kind === 'catalogue') return this.#listener.catalogue(data.catalogue);
      if (data.kind === 'done') return this.#finish(data.outcome);
      const problem = `Linting was stopped after ${PATIENCE_SECONDS} seconds.`;
      this.#deadline = setTimeout(() => this.#abandon(problem), PATIENCE_SECONDS * 1000);
    };
    return worker;
  }

  #abandon(problem: string): void {
    this.#worker?.terminate();
    this.#worker = null;
    this.#finish({ problem });
  }

  #finish(outcome: Outcome): void {
    clearTimeout(this.#deadline);
    this.#busy = false;
    if (this.#waiting) this.lint(this.#waiting);
    else this.#listener.outcome(outcome);
  }
}
