import type { Dependency, ObservationKind } from './dependency.js';
import { DiskState, fieldOf } from './disk-state.js';

interface SharedWork {
  readonly value: unknown;
  readonly recorder: DiskRecorder;
}

/** By a group, and then by a key within it. Two look-ups cost less than joining two strings and hashing them anew. */
type AllSharedWork = Map<string | object, Map<string, SharedWork>>;

/** Looks at the disk, and keeps a record of every look. A recorder and its branches serve one run. */
export class DiskRecorder {
  readonly disk: DiskState;
  private readonly shared: AllSharedWork;
  private parts: Set<Dependency> | null = null;
  /** The whole record as one dependency, once another recorder has included it. */
  private whole: Dependency | null = null;

  constructor(disk = new DiskState(), shared: AllSharedWork = new Map()) {
    this.disk = disk;
    this.shared = shared;
  }

  get dependencies(): Dependency[] {
    return this.parts ? [...this.parts] : [];
  }

  add(dependency: Dependency): void {
    (this.parts ??= new Set()).add(dependency);
  }

  observe(kind: ObservationKind, file: string, detail?: string): string | null {
    const seen = this.disk.observe(kind, file, detail);
    this.add(seen);
    return seen[3];
  }

  /** The values of some fields of a JSON file, named as for `fieldOf`. Null where there is no such file. */
  fields(file: string, names: readonly string[]): unknown[] | null {
    if (this.observe('fields', file, names.join('|')) === null) return null;
    return names.map((name) => fieldOf(this.disk.jsonOf(file), name));
  }

  /** A recorder of the same run, with an empty record. */
  branch(): DiskRecorder {
    return new DiskRecorder(this.disk, this.shared);
  }

  /** The branch must have ended its work. */
  include(branch: DiskRecorder): void {
    if (branch.parts) {
      const parts = branch.dependencies;
      branch.whole = parts.length === 1 ? (parts[0] as Dependency) : { parts };
      branch.parts = null;
    }
    if (branch.whole) this.add(branch.whole);
  }

  /** Does the work once in the run for each key of a group, and shares its result and its record. */
  once<T>(group: string | object, key: string, work: (recorder: DiskRecorder, key: string) => T): T {
    let byKey = this.shared.get(group);
    if (!byKey) this.shared.set(group, (byKey = new Map<string, SharedWork>()));
    let shared = byKey.get(key);
    if (!shared) {
      const recorder = this.branch();
      byKey.set(key, (shared = { value: work(recorder, key), recorder }));
    }
    this.include(shared.recorder);
    return shared.value as T;
  }
}
