// One configuration of Biome, merged with what it extends.
import fs from 'node:fs';
import path from 'node:path';
import { isRecord } from '../../config/check-value.js';
import { upwards } from '../../config/folders.js';
import { biomeConfigIn } from '../config-files.js';
import { readObject } from '../nearest-config.js';
import type { Packages } from '../packages.js';
import { stringsOf, valuesOf, type Values } from '../setup.js';

/** Lists of patterns and overrides add up. A rule's options are replaced whole. */
export function mergeBiome(earlier: Values, later: Values): Values {
  const merged = Object.entries(later).map(([key, value]) => {
    const old = earlier[key];
    if (Array.isArray(old) && Array.isArray(value)) return [key, [...old, ...value]];
    return [key, key !== 'options' && isRecord(old) && isRecord(value) ? mergeBiome(old, value) : (value ?? old)];
  });
  return { ...earlier, ...(Object.fromEntries(merged) as Values) };
}

/** Puts a group or a rule that is only a level in its long form, so that both forms merge. */
function inLongForm(config: Values): Values {
  const long = (value: unknown): unknown => (typeof value === 'string' ? { level: value } : value);
  const linter = valuesOf(config.linter);
  const groups = Object.entries(valuesOf(linter.rules)).map(([name, group]) => {
    if (!isRecord(group)) return [name, name === 'preset' ? group : long(group)];
    const rules = Object.entries(group).map(([key, rule]) => [key, key === 'preset' ? rule : long(rule)]);
    return [name, Object.fromEntries(rules)];
  });
  const overrides = [config.overrides].flat().filter(isRecord).map(inLongForm);
  return { ...config, overrides, linter: { ...linter, rules: Object.fromEntries(groups) as Values } };
}

async function rootAbove(file: string): Promise<string | null> {
  for (const one of upwards(path.dirname(file)).slice(1).map(biomeConfigIn)) {
    const { root, extends: extended } = one ? await readObject(one) : { root: false, extends: null };
    if (root !== false && extended !== '//') return one;
  }
  return null;
}

async function findExtended(name: string, file: string, packages: Packages): Promise<string | null> {
  if (name === '//') return rootAbove(file);
  const near = path.resolve(path.dirname(file), name);
  return fs.statSync(near, { throwIfNoEntry: false })?.isFile() ? near : packages.find(name, file);
}

export async function loadBiome(file: string, packages: Packages, chain: readonly string[] = []): Promise<Values> {
  const own = await readObject(file);
  let config: Values = {};
  for (const name of stringsOf(own.extends)) {
    const extended = await findExtended(name, file, packages);
    if (!extended) packages.notes.addLoss(`${packages.notes.shown(file)} extends ${name}, which cannot be found.`);
    else if (!chain.includes(extended))
      config = mergeBiome(config, await loadBiome(extended, packages, [...chain, file]));
  }
  return mergeBiome(config, inLongForm(own));
}
