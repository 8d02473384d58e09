import { DependencyFold, type Dependency, type Observation } from '../disk/dependency.js';

/** Dependencies as plain data: an observation, or the places of a shared record's parts, which come before it. */
export type Row = Observation | readonly number[];

export const isParts = (row: Row): row is readonly number[] => typeof row[0] !== 'string';

/** A record in a table. Its parts become objects only when they are asked for, which a plain run never does. */
class TableRecord {
  readonly #table: RecordTable;
  readonly #places: readonly number[];
  #parts: Dependency[] | null = null;

  constructor(table: RecordTable, places: readonly number[]) {
    this.#table = table;
    this.#places = places;
  }

  get parts(): readonly Dependency[] {
    return (this.#parts ??= this.#places.map((place) => this.#table.dependencyAt(place)));
  }
}

type Convert = (observation: Observation) => Observation;

const same: Convert = (observation) => observation;

/** A list of rows in which equal dependencies stand once. Rows are only ever added. */
export class RecordTable {
  readonly rows: Row[];
  readonly #fromRow: Convert;
  readonly #fold: DependencyFold<number>;
  readonly #made = new Map<number, Dependency>();
  #places: Map<string, number> | null = null;

  /** `toRow` and `fromRow` give an observation the form in which it is kept, and its own again. */
  constructor(rows: Row[] = [], toRow = same, fromRow = same) {
    this.rows = rows;
    this.#fromRow = fromRow;
    this.#fold = new DependencyFold(
      (observation) => this.placeOfRow(toRow(observation)),
      (parts) => this.placeOfParts(parts),
    );
  }

  /** The place of one row that stands for all the dependencies. */
  placeOf(dependencies: readonly Dependency[]): number {
    return this.#fold.of(dependencies);
  }

  placeOfParts(parts: readonly number[]): number {
    return parts.length === 1 ? (parts[0] as number) : this.placeOfRow(parts);
  }

  placeOfRow(row: Row): number {
    this.#places ??= new Map(this.rows.map((one, place) => [one.join('\0'), place]));
    const key = row.join('\0');
    let place = this.#places.get(key);
    if (place === undefined) this.#places.set(key, (place = this.rows.push(row) - 1));
    return place;
  }

  /** Always the same object for a place. */
  dependencyAt(place: number): Dependency {
    let made = this.#made.get(place);
    if (!made) {
      const row = this.rows[place] as Row;
      this.#made.set(place, (made = isParts(row) ? new TableRecord(this, row) : this.#fromRow(row)));
    }
    return made;
  }

  /** Makes a test of whether every observation behind a place passes `test`, which sees each row at most once. */
  everyObservation(test: (row: Observation) => boolean): (place: number) => boolean {
    const { rows } = this;
    const [PASSES, FAILS] = [1, 2];
    const verdicts = new Uint8Array(rows.length);
    return (start) => {
      // The records that wait for one of their parts, and how far each has got.
      const waiting: number[] = [];
      for (let place = start, next = 0; ;) {
        const row = rows[place] as Row;
        if (verdicts[place] === 0 && !isParts(row)) verdicts[place] = test(row) ? PASSES : FAILS;
        if (verdicts[place] === 0) {
          while (next < row.length && verdicts[row[next] as number] === PASSES) next++;
          if (next < row.length && verdicts[row[next] as number] === 0) {
            waiting.push(place, next);
            place = row[next] as number;
            next = 0;
            continue;
          }
          verdicts[place] = next === row.length ? PASSES : FAILS;
        }
        if (waiting.length === 0) return verdicts[place] === PASSES;
        next = waiting.pop() as number;
        place = waiting.pop() as number;
      }
    };
  }
}

/** The rows that lie behind some places, and the new place of each old one. */
export function rowsBehind(rows: readonly Row[], places: readonly number[]): { rows: Row[]; moved: Int32Array } {
  const isKept = new Uint8Array(rows.length);
  for (const place of places) isKept[place] = 1;
  for (let place = rows.length - 1; place >= 0; place--) {
    const row = rows[place] as Row;
    if (isKept[place] && isParts(row)) for (const part of row) isKept[part] = 1;
  }
  const moved = new Int32Array(rows.length);
  const kept: Row[] = [];
  rows.forEach((row, place) => {
    if (!isKept[place]) return;
    moved[place] = kept.length;
    kept.push(kept.length < place && isParts(row) ? row.map((part) => moved[part] as number) : row);
  });
  return { rows: kept, moved };
}
