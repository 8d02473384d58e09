// Dependencies as they cross from a worker. Each thread sends a record once, and from then on only its number.
import { DependencyFold, type Dependency } from '../disk/dependency.js';
import { isParts, type Row } from './record-table.js';

export interface Parcel {
  readonly sender: number;
  /** The rows that are new, and the number of the first. The last stands for all the dependencies. */
  readonly rows: readonly Row[];
  readonly first: number;
}

const sender = Math.random();
let sent = 0;
let unsent: Row[] = [];

const add = (row: Row): number => sent + unsent.push(row) - 1;

/** No record outlives its run, so none is taken as sent in a later one. */
const numbers = new DependencyFold(add, add);

export function parcelOf(dependencies: readonly Dependency[]): Parcel {
  numbers.of(dependencies);
  const parcel = { sender, rows: unsent, first: sent };
  sent += unsent.length;
  unsent = [];
  return parcel;
}

/** Opens the parcels of one run. Those of each thread must come in the order in which they were sent. */
export class ParcelReceiver {
  readonly #bySender = new Map<number, Map<number, Dependency>>();

  /** Null where an earlier parcel was lost, as with a batch that failed. */
  open({ sender, rows, first }: Parcel): readonly Dependency[] | null {
    let received = this.#bySender.get(sender);
    if (!received) this.#bySender.set(sender, (received = new Map<number, Dependency>()));
    rows.forEach((row, i) => {
      if (!isParts(row)) return received.set(first + i, row);
      const parts = row.map((number) => received.get(number));
      return parts.every((part) => part !== undefined) && received.set(first + i, { parts });
    });
    const whole = received.get(first + rows.length - 1);
    return whole ? [whole] : null;
  }
}
