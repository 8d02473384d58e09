// Searches through calls, elements or imports for a cause, in any file and through cycles. Their results are summaries.
import type { SourceFile } from '../file/source-file.js';
import type { Origin } from './imports.js';
import type { Modules, Packages } from './modules.js';
import { modulesFor, subjectOf, type Subject, type Target } from './subjects.js';
import type { Kind, Summary } from './summary-table.js';
import type { Value } from './values.js';

export interface Step<Note> {
  /** Small plain data that describes the step, such as a name and a location. */
  readonly note: Note;
  /** Where the search goes on. A step without it is the cause. */
  readonly into?: Target;
  /** The file in which `into` is written, where that is not the file of the value. */
  readonly file?: SourceFile;
}

/** Define it once, as a constant: summaries are kept by this object. */
export interface Search<Note> {
  /** How far installed packages are read; by default not at all. */
  readonly packages?: Packages;
  /** What one value leads to, in the order in which to try it. */
  steps(modules: Modules, value: Value, detail: string): readonly Step<Note>[];
  /** The cause that a global is, or something of a module that is not read; by default none. */
  foreign?(origin: Origin, detail: string): Note | null;
}

/** Ways that end alike share their ends. */
type Way<Note> = { readonly note: Note; readonly rest: Way<Note> } | null;

/** A step to a summary that is on a cycle with the one that takes the step. */
type Pending<Note> = readonly [note: Note, next: Summary<Way<Note>>];

/** One search with one detail. */
class Searcher<Note> implements Kind<Way<Note>> {
  readonly unknown = null;
  readonly #search: Search<Note>;
  readonly #detail: string;
  readonly #pending = new WeakMap<Summary<Way<Note>>, Pending<Note>[]>();

  constructor(search: Search<Note>, detail: string) {
    this.#search = search;
    this.#detail = detail;
  }

  wayFrom(modules: Modules, file: SourceFile, target: Target): Way<Note> {
    const subject = subjectOf(modules, file, target);
    if (!('table' in subject)) return this.#foreign(subject);
    return subject.table.answer(this, subject.key, modules.project, this.#workFor(modules, subject));
  }

  #foreign(origin: Origin | null): Way<Note> {
    const note = origin && (this.#search.foreign?.(origin, this.#detail) ?? null);
    return note === null ? null : { note, rest: null };
  }

  #workFor(asker: Modules, subject: Subject): (summary: Summary<Way<Note>>) => Way<Note> {
    return (summary) => {
      const modules = modulesFor(asker, subject, summary);
      const found = subject.find(modules);
      return found && 'node' in found ? this.#follow(modules, found, summary) : this.#foreign(found);
    };
  }

  #follow(modules: Modules, value: Value, summary: Summary<Way<Note>>): Way<Note> {
    const pending: Pending<Note>[] = [];
    for (const { note, into, file = value.file } of this.#search.steps(modules, value, this.#detail)) {
      if (into === undefined) return { note, rest: null };
      const subject = subjectOf(modules, file, into);
      let rest: Way<Note> = null;
      if ('table' in subject) {
        const next = subject.table.get(this, subject.key, modules.project, this.#workFor(modules, subject));
        if (next.isSettled) rest = next.answer;
        else {
          if (pending.push([note, next]) === 1) this.#pending.set(summary, pending);
          summary.settle = this.#settle;
        }
      } else rest = this.#foreign(subject);
      if (rest) return { note, rest };
    }
    return null;
  }

  /** Each member of a cycle takes the fewest steps to one that has found a cause, and of those the first. */
  readonly #settle = (members: readonly Summary<Way<Note>>[]): void => {
    const before = new Map(members.map((member) => [member, [] as Summary<Way<Note>>[]]));
    for (const member of members)
      for (const [, next] of this.#pending.get(member) ?? []) before.get(next)?.push(member);
    for (let reached = members.filter(({ answer }) => answer); reached.length > 0;) {
      reached = [...new Set(reached.flatMap((member) => before.get(member) ?? []))].filter(({ answer }) => !answer);
      const steps = reached.map((member) => this.#pending.get(member)?.find(([, next]) => next.answer));
      reached.forEach((member, i) => {
        const [note, next] = steps[i] as Pending<Note>;
        member.answer = { note, rest: next.answer };
      });
    }
  };
}

const searchers = new WeakMap<object, Map<string, unknown>>();

function searcherFor<Note>(search: Search<Note>, detail: string): Searcher<Note> {
  let byDetail = searchers.get(search);
  if (!byDetail) searchers.set(search, (byDetail = new Map<string, unknown>()));
  if (!byDetail.has(detail)) byDetail.set(detail, new Searcher(search, detail));
  return byDetail.get(detail) as Searcher<Note>;
}

/** The notes of the steps from what `target` means in `file` to a cause, whose note is the last. Null for no cause. */
export function wayToCause<Note>(
  search: Search<Note>,
  asker: Modules,
  file: SourceFile,
  target: Target,
  detail: string = '',
): Note[] | null {
  const notes: Note[] = [];
  const modules = asker.entering(search.packages ?? 'none');
  for (let way = searcherFor(search, detail).wayFrom(modules, file, target); way; way = way.rest) notes.push(way.note);
  return notes.length > 0 ? notes : null;
}
