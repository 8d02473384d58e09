// What configurations use of ESLint and its helpers, for where those are not installed.
import path from 'node:path';
import globals from 'globals';
import { isRecord } from '../../config/check-value.js';
import { readTextFile } from '../../config/json-file.js';
import { fromGitignore } from '../ignores.js';
import type { Notes } from '../notes.js';
import { isPlaceholder, placeholder } from '../placeholder.js';
import { pluginStandIn } from './plugin-stand-ins.js';
import { isGlobalIgnores, type Values } from '../setup.js';

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

/** `"react/recommended"` in `extends`. */
function presetOf({ plugins }: Values, id: string): unknown {
  const [, prefix = '', name = ''] = /^(@[^/]+\/[^/]+(?=\/)|[^/]+)\/(.*)$/.exec(id) ?? [];
  const plugin = isRecord(plugins) ? plugins[prefix] : undefined;
  if (isPlaceholder(plugin) || isPlaceholder(plugins)) return placeholder();
  const configs = isRecord(plugin) && isRecord(plugin.configs) ? plugin.configs : {};
  const preset =
    configs[`flat/${name}`] ?? configs[name] ?? (configs.flat as Values | undefined)?.[name.replace('flat/', '')];
  if (!preset) throw new Error(`"${id}" in extends is no preset of a plugin that stands beside it`);
  return preset;
}

/** Puts what each object extends before it. `narrow` gives the `files` and `ignores` that an extended object then has. */
const withExtends =
  (narrow: (outer: Values, inner: Values) => Values) =>
  (...configs: unknown[]): unknown[] =>
    configs.flat(Infinity).flatMap((config) => {
      if (!isRecord(config) || !config.extends) return [config];
      const { extends: extended, ...outer } = config;
      const inner = [extended].flat().map((one) => (typeof one === 'string' ? presetOf(outer, one) : one));
      const narrowed = inner.flat(Infinity).map((one) => {
        if (!isRecord(one)) return one;
        const place = outer.basePath ? { basePath: outer.basePath } : {};
        return { ...one, ...(isGlobalIgnores(one) ? {} : narrow(outer, one)), ...place };
      });
      return isGlobalIgnores(outer) ? narrowed : [...narrowed, outer];
    });

const defineConfig = withExtends((outer, inner) => {
  const pairs = listOf(outer.files).flatMap((a) => listOf(inner.files).map((b) => [a, b].flat()));
  return {
    files: pairs.length > 0 ? pairs : (outer.files ?? inner.files),
    ignores: [...listOf(outer.ignores), ...listOf(inner.ignores)],
  };
});

// typescript-eslint's older helper replaces the patterns of what it extends.
const typeScriptConfig = withExtends((outer, inner) => ({
  files: outer.files ?? inner.files,
  ignores: outer.ignores ?? inner.ignores,
}));

function includeIgnoreFile(file: string | string[], options?: { readonly gitignoreResolution?: boolean }): unknown {
  if (Array.isArray(file)) return file.map((one) => includeIgnoreFile(one, options));
  const ignores = fromGitignore(readTextFile(file).split('\n'));
  return options?.gitignoreResolution ? { ignores, basePath: path.dirname(file) } : { ignores };
}

const HELPERS = { defineConfig, includeIgnoreFile, globalIgnores: (ignores: unknown) => ({ ignores }) };

/** Undefined for a package that has none. */
export function standIn(name: string, notes: Notes): unknown {
  switch (name) {
    case 'oxlint':
      return { defineConfig: (config: unknown) => config };
    case 'eslint/config':
    case '@eslint/config-helpers':
      return HELPERS;
    case '@eslint/compat':
      return {
        includeIgnoreFile,
        fixupPluginRules: (one: unknown) => one,
        fixupConfigRules: (all: unknown) => [all].flat(),
      };
    case 'typescript-eslint':
      notes.addMissing(name);
      return placeholder({ config: typeScriptConfig });
    case 'globals':
      return globals;
    default:
      return pluginStandIn(name, notes);
  }
}
