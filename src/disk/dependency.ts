// What a result was drawn from, outside its own file.

/**
 * | kind     | path        | detail         | value, or null where there is nothing                            |
 * | -------- | ----------- | -------------- | ---------------------------------------------------------------- |
 * | `file`   | a file      | see below      | the hash of its content                                          |
 * | `fields` | a JSON file | field names    | a checksum of those fields, or `NOT_JSON`                        |
 * | `folder` | a folder    |                | a checksum of its entries                                        |
 * | `entry`  | any         |                | `file` or `folder`, with links followed                          |
 * | `real`   | any         |                | the path with all links followed                                 |
 * | `target` | any         | endings        | the real path of the first file that an ending makes of the path |
 * | `above`  | a folder    | relative paths | the first of those to exist in the folder, or else above it      |
 *
 * A detail is a list, with `|` between its items. A `file` has one only where it was only glanced at. It is the topic
 * and a hash of what that showed, and the observation then holds for any content that shows the same.
 */
export type ObservationKind = 'file' | 'fields' | 'folder' | 'entry' | 'real' | 'target' | 'above';

export const NOT_JSON = 'not JSON';

/** One look at the disk, and what it showed. It holds for as long as the same look shows the same. */
export type Observation = readonly [kind: ObservationKind, path: string, detail: string, value: string | null];

/** What a piece of shared work was drawn from. All who use that work point to the same object. There are no cycles. */
export interface SharedRecord {
  readonly parts: readonly Dependency[];
}

/** Something outside a file that its result depends on. */
export type Dependency = Observation | SharedRecord;

const isObservation = (dependency: Dependency): dependency is Observation => Array.isArray(dependency);

export const hasPathValue = (kind: ObservationKind): boolean =>
  kind === 'real' || kind === 'target' || kind === 'above';

export const mapPaths = ([kind, path, detail, value]: Observation, map: (path: string) => string): Observation => [
  kind,
  map(path),
  detail,
  value !== null && hasPathValue(kind) ? map(value) : value,
];

/** Gives each dependency a value, from those of its parts. It visits each once, and takes chains of any length. */
export class DependencyFold<T extends boolean | number> {
  readonly #known = new WeakMap<Dependency, T>();
  readonly #ofObservation: (observation: Observation) => T;
  readonly #ofParts: (values: T[]) => T;

  constructor(ofObservation: (observation: Observation) => T, ofParts: (values: T[]) => T) {
    this.#ofObservation = ofObservation;
    this.#ofParts = ofParts;
  }

  of(dependencies: readonly Dependency[]): T {
    const waiting: { readonly record: SharedRecord; readonly values: T[] }[] = [];
    let record: SharedRecord = { parts: dependencies };
    let values: T[] = [];
    for (;;) {
      const part = record.parts[values.length];
      let value = part && this.#known.get(part);
      if (!part) {
        value = this.#ofParts(values);
        const outer = waiting.pop();
        if (!outer) return value;
        this.#known.set(record, value);
        ({ record, values } = outer);
      } else if (value === undefined && isObservation(part)) this.#known.set(part, (value = this.#ofObservation(part)));
      if (value !== undefined) values.push(value);
      else {
        waiting.push({ record, values });
        record = part as SharedRecord;
        values = [];
      }
    }
  }
}

/** Makes a test of whether any observation behind some dependencies passes `test`, which sees each of them once. */
export function anyObservation(test: (observation: Observation) => boolean): (all?: readonly Dependency[]) => boolean {
  const fold = new DependencyFold(test, (values) => values.includes(true));
  return (all) => all !== undefined && all.length > 0 && fold.of(all);
}

/** Makes a function that shows `visit` each observation behind some dependencies, unless it has seen it before. */
export const eachObservation = (visit: (observation: Observation) => void): ((all?: readonly Dependency[]) => void) =>
  anyObservation((observation) => (visit(observation), false));
