/** A file whose content a result was drawn from. The hash is null where it could not be read. */
export type FileDependency = readonly [kind: 'file', path: string, hash: string | null];

/**
 * An import that was followed, with the file that it led to; null where it led nowhere. Resolving it again shows any
 * change that bears on it: a new or deleted file, a `tsconfig.json`, a `package.json`.
 */
export type ImportDependency = readonly [kind: 'import', from: string, specifier: string, resolved: string | null];

/** Something outside a file that its result depends on. */
export type Dependency = FileDependency | ImportDependency;

export function mapPaths(dependency: Dependency, map: (path: string) => string): Dependency {
  if (dependency[0] === 'file') return ['file', map(dependency[1]), dependency[2]];
  const [, from, specifier, resolved] = dependency;
  return ['import', map(from), specifier, resolved === null ? null : map(resolved)];
}
