// Reads one configuration in the format of `.eslintrc`, with all that it extends.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import globals from 'globals';
import { isRecord } from '../../config/check-value.js';
import { readTextFile } from '../../config/json-file.js';
import { parseLenientJson } from '../../config/lenient-json.js';
import { UsageError } from '../../config/usage-error.js';
import { fromMinimatch, relocate } from '../globs.js';
import { fromGitignore, relocateIgnores } from '../ignores.js';
import type { Packages } from '../packages.js';
import { isPlaceholder, placeholder } from '../placeholder.js';
import { anyOf, both, noneOf, type Scope } from '../scope.js';
import { noteLinterOptions, stringsOf, valuesOf, type Entry, type Values } from '../setup.js';
import { unloadable } from '../unloadable.js';

/** What ESLint ignores by itself under this format. */
export const DOTFILES = '**/.*';

export interface Place {
  /** What `extends` is relative to. */
  readonly file: string;
  /** What patterns are relative to: the folder of the file that the chain of `extends` starts in. */
  readonly base: string;
  readonly pluginsFrom: string;
  readonly scope: Scope;
  /** What is being extended, outermost first. */
  readonly chain: readonly string[];
}

function parseFile(file: string): unknown {
  const require = createRequire(import.meta.url);
  if (/\.[cm]?js$/.test(file)) return require(file);
  const text = readTextFile(file);
  if (path.basename(file) === 'package.json') return (parseLenientJson(text) as Values).eslintConfig;
  if (file.endsWith('.json')) return parseLenientJson(text);
  try {
    return parseLenientJson(text);
  } catch {
    return (require('yaml') as typeof import('yaml')).parse(text, { merge: true }) ?? {};
  }
}

export function readLegacyFile(file: string): Values {
  try {
    const config = parseFile(file);
    if (isPlaceholder(config)) return {};
    if (isRecord(config)) return config;
    throw new Error('it holds no object');
  } catch (error) {
    throw unloadable(file, error);
  }
}

/** `a` is `eslint-config-a`, `@s` is `@s/eslint-config`, and `@s/a` is `@s/eslint-config-a`. */
export function packageName(name: string, kind: 'eslint-config' | 'eslint-plugin'): string {
  const [, scope, rest = ''] = /^(?:(@[^/]+)\/?)?(.*)$/s.exec(name) ?? [];
  const full = new RegExp(`^${kind}(?:-|/|$)`).test(rest) ? rest : `${kind}${rest && '-'}${rest}`;
  return scope ? `${scope}/${full}` : full;
}

export class LegacyReader {
  readonly entries: Entry[] = [];
  readonly ignores: string[] = [];
  /** The last `root` that was read. */
  isRoot = false;
  readonly #packages: Packages;
  readonly #anchor: string;

  /** The globs that it gives are anchored at `anchor`. */
  constructor(packages: Packages, anchor: string) {
    this.#packages = packages;
    this.#anchor = anchor;
  }

  read(config: Values, place: Place): void {
    const { notes } = this.#packages;
    const { scope, base } = place;
    for (const name of stringsOf(config.extends).filter(Boolean)) this.#extend(this.#packages.nameBehind(name), place);
    if (typeof config.root === 'boolean') this.isRoot = config.root;
    noteLinterOptions(config, (line) => notes.add(line));
    const ignores = fromGitignore(stringsOf(config.ignorePatterns));
    this.ignores.push(...relocateIgnores(ignores, base, this.#anchor, notes));
    const ofEnvironments = Object.entries(valuesOf(config.env)).map(([name, isOn]) =>
      isOn ? this.#globalsOf(name, place) : {},
    );
    this.entries.push({
      scope,
      rules: valuesOf(config.rules),
      settings: valuesOf(config.settings),
      globals: Object.assign({}, ...ofEnvironments, valuesOf(config.globals)) as Values,
    });
    const { isRoot } = this;
    for (const override of [config.overrides].flat().filter(isRecord)) {
      const [files, excluded] = [override.files, override.excludedFiles].map(stringsOf) as [string[], string[]];
      if (files.length === 0) throw new UsageError(`${place.file}: An override has no "files".`);
      const included = both(
        scope,
        files.flatMap((pattern) => this.#matching(pattern, base, true)),
      );
      const narrowed = excluded.reduce((all, pattern) => both(all, this.#matching(pattern, base, false)), included);
      this.read(override, { ...place, scope: narrowed });
    }
    this.isRoot = isRoot;
  }

  /** The files that a pattern of an override matches, or those that it does not. With no `/`, it matches at any depth. */
  #matching(pattern: string, base: string, matches: boolean): Scope {
    const bare = pattern.replace(/^!/, '');
    const glob = fromMinimatch(bare.includes('/') ? bare : `**/${bare}`);
    // ESLint strips `./` only at the very start, and no file's path has it.
    const globs = glob.endsWith('/') || pattern.startsWith('!./') ? [] : relocate(glob, base, this.#anchor);
    return (bare === pattern) === matches ? anyOf(globs) : noneOf(globs);
  }

  /** Shared configurations often count on their own copy of a plugin, so that is looked for too. */
  #plugin(shortName: string, place: Place): { readonly exports: Values; readonly file: string } {
    const name = packageName(shortName, 'eslint-plugin');
    const from = path.join(place.pluginsFrom, 'index.js');
    const file = this.#packages.find(name, from) ?? this.#packages.find(name, place.file);
    const isReact = /^eslint-plugin-react(?:-hooks)?$/.test(name);
    try {
      const exports: unknown =
        file && !isReact ? createRequire(file)(file) : this.#packages.substitute(name, file ?? from);
      return { exports: exports as Values, file: file ?? from };
    } catch (error) {
      this.#packages.notes.add(`${unloadable(name, error).message} Its presets are left out.`);
      return { exports: placeholder() as Values, file: from };
    }
  }

  #globalsOf(environment: string, place: Place): Values {
    const slash = environment.lastIndexOf('/');
    if (slash < 0) return valuesOf((globals as unknown as Values)[environment === 'es6' ? 'es2015' : environment]);
    const { environments } = this.#plugin(environment.slice(0, slash), place).exports;
    return valuesOf(valuesOf(valuesOf(environments)[environment.slice(slash + 1)]).globals);
  }

  #extend(name: string, place: Place): void {
    const { notes } = this.#packages;
    const follow = (key: string, file: string, config: () => Values): void => {
      const chain = [...place.chain, key];
      if (place.chain.includes(key)) throw new UsageError(`extends goes in a circle: ${chain.join(' → ')}`);
      this.read(config(), { ...place, file, chain });
    };
    // It stands for a list of ESLint's own rules, and is listed with those that remain.
    if (name.startsWith('eslint:')) return void this.entries.push({ scope: place.scope, rules: { [name]: 'error' } });
    const [, pluginName, preset = ''] = /^plugin:(.+)\/([^/]+)$/.exec(name) ?? [];
    if (pluginName) {
      const { exports, file } = this.#plugin(pluginName, place);
      const config = valuesOf(exports.configs)[preset];
      if (isRecord(config)) follow(name, file, () => config);
      else if (!isPlaceholder(exports)) notes.addLoss(`${name} is no preset of that plugin, and is left out.`);
      return;
    }
    const isPath = name.startsWith('.') || path.isAbsolute(name);
    const request = isPath ? path.resolve(path.dirname(place.file), name) : packageName(name, 'eslint-config');
    const isFile = isPath && fs.statSync(request, { throwIfNoEntry: false })?.isFile();
    const file = isFile ? request : this.#packages.find(request, place.file);
    if (file) follow(file, file, () => readLegacyFile(file));
    else if (!isPath) notes.addMissing(request);
    else notes.addLoss(`${notes.shown(place.file)} extends ${name}, which does not exist.`);
  }
}
