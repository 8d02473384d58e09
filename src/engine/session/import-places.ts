// The resolver does not tell which files it asked for, so they are worked out here, generously.
import { createRequire } from 'node:module';
import path from 'node:path';
import type { Dependency } from '../../cache/dependency.js';
import { isRecord } from '../../config/check-value.js';
import { readJsonFile } from '../../config/json-file.js';
import { entryAt, type Places } from './places.js';

/** An entry of `paths`, with absolute targets. `baseUrl` is one for `*`. */
type Alias = readonly [pattern: string, target: string];

const strings = (value: unknown): string[] => [value].flat().filter((one) => typeof one === 'string');

function findTsconfig(name: string, from: string): string[] {
  if (name.startsWith('.') || path.isAbsolute(name)) {
    const file = path.resolve(path.dirname(from), name);
    return file.endsWith('.json') ? [file] : [`${file}.json`, path.join(file, 'tsconfig.json')];
  }
  return [name, `${name}/tsconfig.json`].flatMap((candidate) => {
    try {
      const file = createRequire(from).resolve(candidate);
      return file.endsWith('.json') ? [file] : [];
    } catch {
      return [];
    }
  });
}

function aliasesIn(options: unknown, folder: string): Alias[] {
  if (!isRecord(options)) return [];
  const [baseUrl] = strings(options.baseUrl);
  const paths = Object.entries(isRecord(options.paths) ? options.paths : {});
  if (baseUrl !== undefined) paths.push(['*', '*']);
  return paths.flatMap(([pattern, targets]) =>
    strings(targets).map((target): Alias => [pattern, path.resolve(folder, baseUrl ?? '', target)]),
  );
}

function aliased(specifier: string, [pattern, target]: Alias): string[] {
  const [prefix = '', suffix] = pattern.split('*');
  if (suffix === undefined) return specifier === pattern ? [target] : [];
  if (!specifier.startsWith(prefix) || !specifier.endsWith(suffix)) return [];
  return [path.resolve(target.replace('*', () => specifier.slice(prefix.length, specifier.length - suffix.length)))];
}

/** Adds to the places all that decides where imports lead. It reads each `tsconfig.json` once. */
export class ImportPlaces {
  readonly #places: Places;
  readonly #aliases = new Map<string, readonly Alias[]>();
  readonly #failures = new Set<string>();

  constructor(places: Places) {
    this.#places = places;
  }

  async add(dependencies: readonly Dependency[]): Promise<void> {
    for (const dependency of dependencies) {
      if (dependency[0] !== 'import') continue;
      const [, from, specifier, resolved] = dependency;
      const folder = path.dirname(from);
      const aliases = this.#aliases.get(folder) ?? (await this.#aliasesOf(folder));
      if (resolved === null) this.#addFailure(folder, specifier, aliases);
    }
  }

  /** What is missing may turn up in a folder that is not linted, as generated code does. */
  #addFailure(folder: string, specifier: string, aliases: readonly Alias[]): void {
    const stems = specifier.startsWith('.')
      ? [path.resolve(folder, specifier)]
      : aliases.flatMap((alias) => aliased(specifier, alias));
    for (const stem of stems.filter((one) => !this.#failures.has(one))) {
      this.#failures.add(stem);
      this.#places.add(stem);
      this.#places.addIfFolder(stem);
    }
  }

  async #aliasesOf(folder: string): Promise<readonly Alias[]> {
    const above = path.dirname(folder);
    const outer = above === folder ? [] : (this.#aliases.get(above) ?? (await this.#aliasesOf(above)));
    const aliases = [...(await this.#readTsconfig(path.join(folder, 'tsconfig.json'), new Set())), ...outer];
    this.#aliases.set(folder, aliases);
    return aliases;
  }

  async #readTsconfig(file: string, seen: Set<string>): Promise<Alias[]> {
    if (seen.has(file)) return [];
    seen.add(file);
    this.#places.addWithTarget(file);
    const config = entryAt(file) && (await readJsonFile(file).catch(() => null));
    if (!isRecord(config)) return [];
    const references = [config.references].flat().flatMap((one) => (isRecord(one) ? strings(one.path) : []));
    const names = [...strings(config.extends), ...references.map((name) => path.resolve(path.dirname(file), name))];
    const aliases = aliasesIn(config.compilerOptions, path.dirname(file));
    for (const other of names.flatMap((name) => findTsconfig(name, file)))
      aliases.push(...(await this.#readTsconfig(other, seen)));
    return aliases;
  }
}
