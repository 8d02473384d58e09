// Reads a flat configuration.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { isRecord } from '../../config/check-value.js';
import { importConfig } from '../../config/config-module.js';
import { readTextFile } from '../../config/json-file.js';
import { loadSwcCore } from '../../runtime/swc-core.js';
import { UsageError } from '../../config/usage-error.js';
import { flatConfigIn, legacyConfigIn } from '../config-files.js';
import { pluginPackages } from './plugin-packages.js';
import { eslintCarrier, prefixesOf } from './rules.js';
import { fromMinimatch, relocate } from '../globs.js';
import { relocateIgnores } from '../ignores.js';
import { unloadable } from '../unloadable.js';
import type { Notes } from '../notes.js';
import type { Packages } from '../packages.js';
import { isPlaceholder, PLACEHOLDER_KEY } from '../placeholder.js';
import { anyOf, both, EVERYWHERE, noneOf, type Scope } from '../scope.js';
import { isGlobalIgnores, noteLinterOptions, type Entry, type Setup, type Values } from '../setup.js';
import { turnOffInFlat } from '../turn-off.js';
import { walk } from '../walk.js';

/** ESLint loads TypeScript with jiti, which gives every file the names of CommonJS. */
async function importTypeScript(file: string): Promise<unknown> {
  const require = createRequire(file);
  const module = { exports: {} };
  Object.assign(globalThis, { __filename: file, __dirname: path.dirname(file), require });
  const text = readTextFile(file);
  if (!file.endsWith('.cts') && /^\s*export\s+(?!=)/m.test(text)) return importConfig(file, new Set());
  const { transformSync } = loadSwcCore();
  const jsc = { parser: { syntax: 'typescript' }, target: 'es2022' } as const;
  const { code } = transformSync(text, {
    filename: file,
    swcrc: false,
    configFile: false,
    jsc,
    module: { type: 'commonjs' },
  });
  new Function('module', 'exports', code)(module, module.exports);
  return (module.exports as Values).default ?? module.exports;
}

async function load(file: string, packages: Packages): Promise<unknown[]> {
  const { missing } = packages.notes;
  packages.hookImports();
  try {
    return [await (file.endsWith('ts') ? importTypeScript(file) : importConfig(file, new Set()))].flat(Infinity);
  } catch (error) {
    const hint = missing.size > 0 ? `\nIt may need these, which are not installed: ${[...missing].join(', ')}.` : '';
    throw new UsageError(unloadable(file, error).message + hint, { cause: error });
  }
}

const valuesOf = (value: unknown): Values =>
  isRecord(value) ? Object.fromEntries(Object.entries(value).filter(([key]) => key !== PLACEHOLDER_KEY)) : {};

/** Null for a pattern that cannot be carried over, or that matches nothing. */
function globOf(pattern: unknown, notes: Notes): string | null {
  if (typeof pattern !== 'string') {
    if (!isPlaceholder(pattern))
      notes.addLoss('A function in `files` or `ignores` cannot be carried over, and counts as matching nothing.');
    return null;
  }
  if (!/^!?(?:\.\.)?\//.test(pattern)) return pattern.replace(/[^!].*/s, fromMinimatch);
  notes.add(`The pattern "${pattern}" matches nothing in ESLint, and is left out.`);
  return null;
}

/** Outside global ignores, a pattern is tested on files alone. */
const fileGlobs = (glob: string, base: string, notes: Notes): string[] =>
  glob.endsWith('/') ? [] : relocate(glob.replace(/^!/, ''), base, notes.root);

/** `files` lists alternatives, and a list in it names patterns that must all match. */
function included(files: readonly unknown[], base: string, notes: Notes): Scope {
  const matching = (pattern: unknown): Scope => {
    const glob = globOf(pattern, notes);
    return glob === null ? [] : (glob.startsWith('!') ? noneOf : anyOf)(fileGlobs(glob, base, notes));
  };
  return files.flatMap((one) => [one].flat().map(matching).reduce(both, EVERYWHERE));
}

/** The last pattern that matches decides. */
const notIgnored = (globs: readonly string[], base: string, notes: Notes): Scope =>
  globs.reduce((scope, glob) => {
    const moved = fileGlobs(glob, base, notes);
    return glob.startsWith('!') ? [...scope, ...anyOf(moved)] : both(scope, noneOf(moved));
  }, EVERYWHERE);

/** ESLint lints a file only where a pattern names more than its folder. */
const namesFiles = (pattern: unknown): boolean =>
  [pattern].flat().some((one) => typeof one !== 'string' || !/^\*$|^!|\/\*{1,2}$/.test(one));

/** `base` is what its patterns are relative to. */
export async function readFlat(file: string, base: string, packages: Packages): Promise<Setup> {
  const { notes } = packages;
  const loaded = (await load(file, packages)).filter((one) => !isPlaceholder(one));
  if (!loaded.every(isRecord)) throw new UsageError(`${file}: The configuration must be a list of objects.`);
  // Ours turns off the very rules that are to be carried over.
  const objects = loaded.filter(({ name }) => !/fastreact\/off(?:-all)?$/.test(String(name)));
  const entries: Entry[] = [];
  const ignores: string[] = [];
  const linted = [...anyOf(['**/*.{js,mjs,cjs}'])];
  for (const object of objects) {
    if (object.extends || object.overrides)
      throw new UsageError(
        `${file}: In a flat configuration, "overrides" does not exist, and "extends" needs defineConfig.`,
      );
    const from = typeof object.basePath === 'string' ? path.resolve(base, object.basePath) : base;
    const globs = [object.ignores ?? []].flat().flatMap((pattern) => globOf(pattern, notes) ?? []);
    if (isGlobalIgnores(object)) {
      ignores.push(...relocateIgnores(globs, from, notes.root, notes));
      continue;
    }
    const files = object.files ? [object.files].flat() : [[]];
    const within = both(anyOf(relocate('**', from, notes.root)), notIgnored(globs, from, notes));
    linted.push(...both(included(files.filter(namesFiles), from, notes), within));
    noteLinterOptions(valuesOf(object.linterOptions), (line) => notes.add(line));
    entries.push({
      scope: both(included(files, from, notes), within),
      rules: valuesOf(object.rules),
      settings: valuesOf(object.settings),
      globals: valuesOf(valuesOf(object.languageOptions).globals),
    });
  }
  const unread = [legacyConfigIn(notes.root), path.join(notes.root, '.eslintignore')];
  for (const one of unread)
    if (one && fs.existsSync(one)) notes.add(`${notes.shown(one)} is not read: a flat configuration replaces it.`);
  const files = await walk(
    notes.root,
    () => ignores,
    (folder) => {
      const nested = flatConfigIn(folder);
      if (nested && nested !== file) notes.addUnread(nested);
    },
  );
  const registrations = objects.map(({ plugins }) => valuesOf(plugins));
  const carry = eslintCarrier(prefixesOf(registrations), notes);
  return {
    linter: 'ESLint',
    entries,
    ignores,
    sources: [file],
    files,
    linted,
    carry,
    pluginPackages: pluginPackages(registrations),
    turnOff: turnOffInFlat,
  };
}
