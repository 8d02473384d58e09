// What a result was drawn from, outside its own file.

/**
 * | kind     | path        | detail       | value, or null where there is nothing                        |
 * | -------- | ----------- | ------------ | ------------------------------------------------------------ |
 * | `file`   | a file      |              | the hash of its content                                      |
 * | `entry`  | any         |              | `file` or `folder`, with links followed                      |
 * | `folder` | a folder    |              | a checksum of its entries                                    |
 * | `real`   | any         |              | the path with all links followed                             |
 * | `above`  | a folder    | a name       | the nearest path with that name, in the folder or above it   |
 * | `fields` | a JSON file | field names  | the values of those fields, as JSON or as a checksum of that |
 * | `import` | a file      | a specifier  | the file that the import leads to                            |
 */
export type ObservationKind = 'file' | 'entry' | 'folder' | 'real' | 'above' | 'fields' | 'import';

/** One look at the disk, and what it showed. It holds for as long as the same look shows the same. */
export type Observation = readonly [kind: ObservationKind, path: string, detail: string, value: string | null];

/** Something outside a file that its result depends on. */
export type Dependency = Observation;

/** What a piece of shared work was drawn from. All who use that work point to the same object. */
export interface SharedRecord {
  readonly parts: readonly (Observation | SharedRecord)[];
}

export const hasPathValue = (kind: ObservationKind): boolean =>
  kind === 'real' || kind === 'above' || kind === 'import';

export function mapPaths([kind, path, detail, value]: Observation, map: (path: string) => string): Observation {
  return [kind, map(path), detail, value !== null && hasPathValue(kind) ? map(value) : value];
}

/** All that lies behind the records, each once. */
export function observationsIn(parts: SharedRecord['parts']): Observation[] {
  const all = new Set(parts);
  for (const one of all) if ('parts' in one) for (const part of one.parts) all.add(part);
  return [...all].filter((one): one is Observation => !('parts' in one));
}
