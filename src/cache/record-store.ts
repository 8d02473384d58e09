// What the cached results depend on. It is all in one table, so a record that many results share is stored once and
// checked once. A result holds only a token for its row. A token that is not found here makes the result a miss.
import { mapPaths, type Dependency } from '../disk/dependency.js';
import { fingerprintOf, type DiskState } from '../disk/disk-state.js';
import { metadataOf } from '../disk/file-system.js';
import { NO_STAMP, stampOf, type Stamp } from '../disk/fingerprint.js';
import { isDue, isExpired, isJustMade, today } from './ages.js';
import type { BucketFiles } from './bucket-files.js';
import type { Keys } from './keys.js';
import { isParts, RecordTable, rowsBehind, type Row } from './record-table.js';

/** `owner` is the file whose result it belongs to, and `day` is when it was last used. */
type Ticket = [token: string, owner: string, place: number, day: number];

/** The metadata that an imported file had when its content had that hash. */
type Stamped = [path: string, stamp: Stamp, hash: string];

/** Tickets come in the order of their last use, the oldest first. */
type Content = [rows: Row[], tickets: Ticket[], stamps: Stamped[]];

/** For each file. Every edit of a module gives all its users a new one, so with more the table would grow large. */
const MOST_TICKETS = 3;

const contentOf = (json: string | null): Content => JSON.parse(json ?? '[[],[],[]]') as Content;

export class RecordStore {
  readonly #keys: Keys;
  readonly #files: BucketFiles | null;
  /** The JSON that it was read from. */
  #stored: string | null;
  #table!: RecordTable;
  readonly #tickets = new Map<string, Ticket>();
  /** Tokens by place and owner. It is made for the first new result. */
  #tokens: Map<string, string> | null = null;
  /** By absolute path. */
  readonly #stamps = new Map<string, Stamped>();
  readonly #used = new Set<Ticket>();
  #isChanged = false;
  #today = today();
  readonly #prefix = Array.from({ length: 2 }, () => Math.random().toString(36).slice(2, 8)).join('');
  #issued = 0;

  /** Without `files`, records are kept in memory only. */
  constructor(keys: Keys, files: BucketFiles | null) {
    this.#keys = keys;
    this.#files = files;
    this.#stored = files?.read(keys.recordsSlot) ?? null;
    const content = contentOf(this.#stored);
    this.#take(content);
    for (const stamped of content[2]) this.#stamps.set(keys.fileAt(stamped[0]), stamped);
  }

  #take([rows, tickets]: Content): void {
    const keys = this.#keys;
    this.#table = new RecordTable(
      rows,
      (observation) => mapPaths(observation, (file) => keys.pathOf(file)),
      (row) => mapPaths(row, (file) => keys.fileAt(file)),
    );
    this.#tickets.clear();
    for (const ticket of tickets) this.#tickets.set(ticket[0], ticket);
    this.#tokens = null;
  }

  /** The hash of a file that the run does not lint, by its metadata where that is as recorded. Null where it cannot be read. */
  hashOf(file: string): string | null {
    try {
      const metadata = metadataOf(file);
      const known = this.#stamps.get(file);
      if (known?.[1] === stampOf(metadata)) return known[2];
      const { stamp, hash } = fingerprintOf(file, !isJustMade(metadata));
      if (stamp !== NO_STAMP) this.#stamps.set(file, [this.#keys.pathOf(file), stamp, hash]);
      this.#isChanged ||= stamp !== NO_STAMP;
      return hash;
    } catch {
      return null;
    }
  }

  /** Makes a function for one run, which gives the dependencies behind a token where they all still hold. */
  checker(disk: DiskState): (token: string) => readonly Dependency[] | null {
    const [keys, table] = [this.#keys, this.#table];
    const holds = table.everyObservation((row) => keys.holds(row, disk));
    return (token) => {
      const ticket = this.#tickets.get(token);
      if (!ticket || table !== this.#table || !holds(ticket[2])) return null;
      this.#used.add(ticket);
      this.#isChanged ||= isDue(ticket[3], this.#today);
      return [table.dependencyAt(ticket[2])];
    };
  }

  /** The same token for the same file and equal dependencies. */
  tokenFor(file: string, dependencies: readonly Dependency[]): string {
    const [owner, place] = [this.#keys.pathOf(file), this.#table.placeOf(dependencies)];
    this.#tokens ??= new Map(Array.from(this.#tickets.values(), (one) => [`${one[2]} ${one[1]}`, one[0]]));
    let token = this.#tokens.get(`${place} ${owner}`);
    if (token === undefined) {
      this.#tokens.set(`${place} ${owner}`, (token = this.#prefix + (this.#issued++).toString(36)));
      this.#tickets.set(token, [token, owner, place, this.#today]);
      this.#isChanged = true;
    }
    this.#used.add(this.#tickets.get(token) as Ticket);
    return token;
  }

  /** Takes in what other runs have written since the table was read. */
  #merge([rows, tickets]: Content): void {
    const places: number[] = [];
    for (const row of rows)
      places.push(this.#table.placeOfRow(isParts(row) ? row.map((part) => places[part] as number) : row));
    for (const [token, owner, place, day] of tickets) {
      const ours = this.#tickets.get(token);
      if (ours) ours[3] = Math.max(ours[3], day);
      else this.#tickets.set(token, [token, owner, places[place] as number, day]);
    }
  }

  /** Leaves out the tickets that are too old or too many, and the rows that only those needed. */
  #tidy(): Content {
    for (const ticket of this.#used) ticket[3] = this.#today;
    const counts = new Map<string, number>();
    const kept = [...[...this.#tickets.values()].filter((ticket) => !this.#used.has(ticket)), ...this.#used]
      .reverse()
      .filter((ticket) => {
        const count = counts.get(ticket[1]) ?? 0;
        counts.set(ticket[1], count + 1);
        return count < MOST_TICKETS && !isExpired(ticket[3], this.#today);
      })
      .reverse();
    const { rows, moved } = rowsBehind(
      this.#table.rows,
      kept.map((ticket) => ticket[2]),
    );
    for (const ticket of kept) ticket[2] = moved[ticket[2]] as number;
    this.#used.clear();
    this.#isChanged = false;
    const read = new Set(this.#stamps.size > 0 ? rows.map((row) => row[0] === 'file' && row[1]) : []);
    for (const [file, [name]] of this.#stamps) if (!read.has(name)) this.#stamps.delete(file);
    const content: Content = [rows, kept, [...this.#stamps.values()]];
    this.#take(content);
    return content;
  }

  save(): void {
    if (this.#isChanged) {
      this.#files?.update(this.#keys.recordsSlot, this.#stored, (latest) => {
        if (latest !== this.#stored) this.#merge(contentOf(latest));
        return (this.#stored = JSON.stringify(this.#tidy()));
      });
    }
    // Without a disk to write to, it must still not grow without end.
    if (this.#isChanged) this.#tidy();
    this.#today = today();
  }
}
