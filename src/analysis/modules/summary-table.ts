// Keeps summaries, and works each out once. No answer depends on the order of asking: cycles are found as in Tarjan's
// algorithm for strongly connected components, and are settled as a whole. A chain may be of any length.
import type { Project } from '../file/project.js';

/** What the table needs to know of a kind of summary. */
export interface Kind<T> {
  readonly unknown: T;
}

export class Summary<T = unknown> {
  answer: T;
  /** Its record. Once it is settled, the members of a cycle share one. */
  project: Project;
  /** Set where its work took the answer of a summary that was not settled, which leaves the whole cycle unknown. */
  isCircular = false;
  /** Gives answers to the members of a cycle whose work has ended. Without it they keep those that they have. */
  settle: ((members: readonly Summary<T>[]) => void) | null = null;
  /** Its place among the unsettled summaries, or -1; and the lowest place of one that it leads to. */
  place: number;
  lowest: number;
  readonly kind: Kind<T>;
  /** It may be started more than once. Null when it is settled, which frees the trees that it holds. */
  work: ((summary: Summary<T>) => T) | null;

  constructor(kind: Kind<T>, project: Project, place: number, work: (summary: Summary<T>) => T) {
    this.answer = kind.unknown;
    this.project = project;
    this.place = this.lowest = place;
    this.kind = kind;
    this.work = work;
  }

  /** False only for a summary that is on a cycle with the one that asks for it. */
  get isSettled(): boolean {
    return this.place < 0;
  }
}

/** Work is nested this deep on the call stack. Deeper work unwinds it, and what was interrupted then starts again. */
const DEEPEST = 48;
const UNWIND = new Error('A summary is waiting for another.');

export class SummaryTable {
  readonly #byKind = new Map<Kind<unknown>, Map<string, Summary>>();
  readonly #unsettled: Summary[] = [];
  /** Each waits for the next. */
  readonly #working: Summary[] = [];
  #depth = 0;

  /** The summary of that kind and key. Once it is settled, its record becomes part of the record of `asker`. */
  get<T>(kind: Kind<T>, key: string, asker: Project, work: (summary: Summary<T>) => T): Summary<T> {
    let summaries = this.#byKind.get(kind);
    if (!summaries) this.#byKind.set(kind, (summaries = new Map<string, Summary>()));
    let summary = summaries.get(key);
    if (!summary) {
      summary = new Summary(kind, asker.branch(), this.#unsettled.length, work) as Summary;
      summaries.set(key, summary);
      this.#start(summary);
    }
    const waiting = this.#working.at(-1);
    if (summary.isSettled) asker.include(summary.project);
    else if (waiting) waiting.lowest = Math.min(waiting.lowest, summary.lowest);
    return summary as Summary<T>;
  }

  /** As `get`, for work that needs the answer now. */
  answer<T>(kind: Kind<T>, key: string, asker: Project, work: (summary: Summary<T>) => T): T {
    const summary = this.get(kind, key, asker, work);
    if (summary.isSettled) return summary.answer;
    (this.#working.at(-1) as Summary).isCircular = true;
    return kind.unknown;
  }

  #start(summary: Summary): void {
    this.#unsettled.push(summary);
    if (this.#working.push(summary) === 1) return this.#finishAll();
    if (this.#depth >= DEEPEST) throw UNWIND;
    this.#finish(summary);
  }

  #finishAll(): void {
    for (let summary = this.#working.at(-1); summary; summary = this.#working.at(-1)) {
      this.#depth = 0;
      try {
        this.#finish(summary);
      } catch (error) {
        if (error === UNWIND) continue;
        this.#abandon();
        throw error;
      }
    }
  }

  /** After a fault nothing half done may stay, so the next file that asks meets the same fault. */
  #abandon(): void {
    for (const { kind } of new Map(this.#unsettled.map((one) => [one.kind, one])).values()) {
      const summaries = this.#byKind.get(kind) as Map<string, Summary>;
      for (const [key, { isSettled }] of summaries) if (!isSettled) summaries.delete(key);
    }
    this.#unsettled.length = this.#working.length = 0;
  }

  #finish(summary: Summary): void {
    this.#depth++;
    summary.answer = summary.work?.(summary);
    this.#depth--;
    this.#working.pop();
    if (summary.lowest < summary.place) return;
    const members = this.#unsettled.splice(summary.place);
    const isCircular = members.some((member) => member.isCircular);
    if (!isCircular) summary.settle?.(members);
    const project = members.length === 1 ? summary.project : summary.project.branch();
    for (const member of members) {
      if (member.project !== project) project.include(member.project);
      if (isCircular) member.answer = member.kind.unknown;
      member.project = project;
      member.place = -1;
      member.work = null;
    }
  }
}
