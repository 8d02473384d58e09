// The resolver does not tell which files it asked for, so they are worked out here, generously.
import path from 'node:path';
import type { Dependency } from '../../../disk/dependency.js';
import { isRecord } from '../../../config/check-value.js';
import { entryAt } from '../../../config/folders.js';
import { readJsonFile } from '../../../config/json-file.js';
import { linkedFiles, PROJECT_FILES } from '../../../disk/tsconfig-links.js';
import type { Places } from './places.js';

/** An entry of `paths`, with absolute targets. `baseUrl` is one for `*`. */
type Alias = readonly [pattern: string, target: string];

const strings = (value: unknown): string[] => [value].flat().filter((one) => typeof one === 'string');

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
    const aliases = [...outer];
    for (const name of PROJECT_FILES) aliases.push(...(await this.#readTsconfig(path.join(folder, name), new Set())));
    this.#places.addInstalled(folder);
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
    const aliases = aliasesIn(config.compilerOptions, path.dirname(file));
    for (const other of [...strings(config.extends), ...references].flatMap((link) => linkedFiles(file, link)))
      aliases.push(...(await this.#readTsconfig(other, seen)));
    return aliases;
  }
}
