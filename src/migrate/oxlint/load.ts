// One configuration of oxlint, merged with all that it extends.
import path from 'node:path';
import { isRecord } from '../../config/check-value.js';
import { importConfig } from '../../config/config-module.js';
import { oxlintPlugin } from '../../config/other-linters/oxlint-names.js';
import { UsageError } from '../../config/usage-error.js';
import { readObject } from '../nearest-config.js';
import type { Packages } from '../packages.js';
import { isPlaceholder } from '../placeholder.js';
import { stringsOf, valuesOf, type Values } from '../setup.js';

export interface OxlintConfig {
  readonly plugins: readonly string[];
  readonly jsPlugins: readonly unknown[];
  readonly categories: Values;
  /** A later one wins. They stay apart because one rule has several spellings. */
  readonly rules: readonly Values[];
  readonly overrides: readonly Values[];
  /** For what oxlint does not inherit: settings, globals and ignore patterns. */
  readonly own: Values;
}

const DEFAULT_PLUGINS = ['unicorn', 'typescript', 'oxc'];

async function merged(own: Values, file: string, packages: Packages, chain: readonly string[]): Promise<OxlintConfig> {
  const all: OxlintConfig[] = [];
  for (const one of [own.extends ?? []].flat()) {
    if (isRecord(one)) all.push(await merged(one, file, packages, chain));
    else if (!isPlaceholder(one))
      all.push(await loadOxlint(path.resolve(path.dirname(file), String(one)), packages, chain));
  }
  all.push({
    plugins: own.plugins ? stringsOf(own.plugins).map(oxlintPlugin) : DEFAULT_PLUGINS,
    jsPlugins: [own.jsPlugins ?? []].flat(),
    categories: valuesOf(own.categories),
    rules: [valuesOf(own.rules)],
    overrides: [own.overrides].flat().filter(isRecord),
    own,
  });
  return {
    plugins: [...new Set(all.flatMap(({ plugins }) => plugins))],
    jsPlugins: all.flatMap(({ jsPlugins }) => jsPlugins),
    categories: Object.assign({}, ...all.map(({ categories }) => categories)) as Values,
    rules: all.flatMap(({ rules }) => rules),
    overrides: all.flatMap(({ overrides }) => overrides),
    own,
  };
}

export async function loadOxlint(
  file: string,
  packages: Packages,
  chain: readonly string[] = [],
): Promise<OxlintConfig> {
  if (chain.includes(file)) throw new UsageError(`extends goes in a circle: ${[...chain, file].join(' → ')}`);
  const isModule = /\.m?[jt]s$/.test(file);
  if (isModule) packages.hookImports();
  const own = await readObject(file, isModule ? () => importConfig(file, new Set()) : undefined);
  return merged(own, file, packages, [...chain, file]);
}
