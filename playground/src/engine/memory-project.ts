import { isInPackage } from '../../../src/analysis/file/installed.js';
import {
  NO_PROJECT,
  type FolderEntry,
  type Manifest,
  type Project,
  type Reading,
} from '../../../src/analysis/file/project.js';
import { SourceFile } from '../../../src/analysis/file/source-file.js';
import { isRecord } from '../../../src/config/check-value.js';
import { UsageError } from '../../../src/config/usage-error.js';
import { isSourceFile } from '../../../src/disk/source-names.js';
import { glanceAtText, type Glances, type Topic } from '../../../src/syntax/glances.js';
import { dialectOf, ParseError, type Parser } from '../../../src/syntax/parser.js';
import { isManifest, normalized, type ProjectFile } from '../files.js';

const ENDINGS = ['.ts', '.tsx', '.d.ts', '.js', '.jsx'];
const DEPENDENCY_SECTIONS = ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'];

export const pathOf = (name: string): string => `/project/${name}`;

function fieldsOf({ name, code }: ProjectFile): Manifest['fields'] {
  try {
    const fields: unknown = JSON.parse(code);
    return isRecord(fields) ? fields : {};
  } catch (error) {
    throw new UsageError(`${name} is not valid JSON: ${(error as Error).message}`);
  }
}

/** The page's files, as rules see them. It serves one run, so it records nothing. No package is installed in it. */
export class MemoryProject implements Project {
  readonly installedPackage = NO_PROJECT.installedPackage;
  readonly falsyValuesAt = NO_PROJECT.falsyValuesAt;
  readonly askReactCompiler = NO_PROJECT.askReactCompiler;
  readonly include = NO_PROJECT.include;
  readonly #parser: Parser;
  readonly #texts: ReadonlyMap<string, string>;
  readonly #manifests: ReadonlyMap<string, Manifest['fields']>;
  readonly #done = new Map<string, unknown>();

  /** Throws `UsageError` for a broken `package.json`. */
  constructor(files: readonly ProjectFile[], parser: Parser) {
    this.#parser = parser;
    this.#texts = new Map(files.map(({ name, code }) => [pathOf(name), code]));
    this.#manifests = new Map(
      files.filter(({ name }) => isManifest(name)).map((one) => [pathOf(one.name), fieldsOf(one)]),
    );
  }

  resolve(from: string, specifier: string): string | null {
    if (!/^\.\.?(?:\/|$)/.test(specifier)) return null;
    const path = normalized(`${from}/../${specifier}`);
    // `./cart.js` may stand for `cart.ts`.
    const stems = [path.replace(/\.jsx?$/, ''), `${path}/index`];
    const candidates = [path, ...stems.flatMap((stem) => ENDINGS.map((ending) => stem + ending))];
    return candidates.find((one) => this.#texts.has(one) && isSourceFile(one)) ?? null;
  }

  /** All files have the same settings here, so each is parsed once. */
  resolveOwn(from: string, specifier: string): string | null {
    const path = this.resolve(from, specifier);
    return path === null || isInPackage(path) ? null : path;
  }

  load(path: string, { settings }: Reading): SourceFile | null {
    const file = normalized(path);
    return this.once(`load ${file}`, () => {
      const text = this.#textOf(file);
      try {
        return text === null ? null : new SourceFile(file, this.#parser.parse(text, dialectOf(file)), settings);
      } catch (error) {
        if (error instanceof ParseError) return null;
        throw error;
      }
    });
  }

  kindOf(path: string): 'file' | 'folder' | null {
    return this.#textOf(path) !== null ? 'file' : this.entriesOf(path).length > 0 ? 'folder' : null;
  }

  entriesOf(folder: string): readonly FolderEntry[] {
    const start = normalized(folder).replace(/\/?$/, '/');
    const entries = new Map<string, FolderEntry>();
    for (const path of this.#texts.keys()) {
      const [name = '', inner] = path.slice(start.length).split('/');
      if (path.startsWith(start)) entries.set(name, { name, isFolder: inner !== undefined });
    }
    return [...entries.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  glanceAt<T extends Topic>(path: string, topic: T): Glances[T] {
    return glanceAtText(this.#textOf(path), topic);
  }

  #textOf(path: string): string | null {
    return this.#texts.get(normalized(path)) ?? null;
  }

  nearest(folder: string, name: string): string | null {
    const path = normalized(`${folder}/${name}`);
    if (this.kindOf(path)) return path;
    return normalized(folder) === '/' ? null : this.nearest(`${folder}/..`, name);
  }

  manifestOf(file: string): Manifest | null {
    const path = this.nearest(`${file}/..`, 'package.json');
    const fields = path && this.#manifests.get(path);
    return fields ? { folder: normalized(`${path}/..`), fields } : null;
  }

  declaredRange(file: string, name: string): string | null {
    const fields = this.manifestOf(file)?.fields;
    const ranges = DEPENDENCY_SECTIONS.map((section) => fields?.[section]).map((all) => isRecord(all) && all[name]);
    return ranges.find((range) => typeof range === 'string') ?? null;
  }

  once<T>(key: string, work: (project: Project) => T): T {
    if (!this.#done.has(key)) this.#done.set(key, work(this));
    return this.#done.get(key) as T;
  }

  branch(): Project {
    return this;
  }
}
