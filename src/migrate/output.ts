// From layers to a configuration that is short, and valid.
import path from 'node:path';
import { checkConfig } from '../config/blocks.js';
import { isRecord } from '../config/check-value.js';
import type { Config, RuleSetting } from '../config/config.js';
import { isInside, relativePath } from '../config/folders.js';
import { checkPlainData } from '../config/plugins/plain-data.js';
import { presetNamed } from '../config/presets.js';
import { checkOptions, isRuleName, SEVERITY_NAMES } from '../config/rule-entries.js';
import { UsageError } from '../config/usage-error.js';
import type { Layer, Layers } from './layers.js';
import type { Notes } from './notes.js';
import { withPresets } from './preset-choice.js';

/** The value without the parts that `check` rejects, each of which gets a note; undefined where nothing is left. */
function salvage(given: unknown, check: (value: unknown) => unknown, notes: Notes): unknown {
  const faultOf = (value: unknown): string | null => {
    try {
      check(value);
      return null;
    } catch (error) {
      if (error instanceof UsageError) return error.message;
      throw error;
    }
  };
  // JSON cannot say `Infinity`.
  const value = given === Infinity ? Number.MAX_SAFE_INTEGER : given;
  const fault = faultOf(value);
  if (fault === null) return value;
  let kept: object | null = Array.isArray(value) ? [] : isRecord(value) ? {} : null;
  if (!kept || faultOf(kept) !== null) return void notes.add(`Left out: ${fault}`);
  for (const [key, part] of Object.entries(value as object)) {
    const earlier: object = kept;
    const adding = (one: unknown): object => (Array.isArray(earlier) ? [...earlier, one] : { ...earlier, [key]: one });
    const left = part === undefined ? part : salvage(part, (one) => check(adding(one)), notes);
    if (left !== undefined) kept = adding(left);
  }
  return kept;
}

/** A module may have worked out a path with `__dirname`, which would tie the result to this machine. */
function portable(value: unknown, root: string): unknown {
  if (value === Infinity) return Number.MAX_SAFE_INTEGER;
  if (Array.isArray(value)) return value.map((one) => portable(one, root));
  if (isRecord(value)) return Object.fromEntries(Object.entries(value).map(([key, one]) => [key, portable(one, root)]));
  const isPath = typeof value === 'string' && path.isAbsolute(value) && isInside(root, value);
  return isPath ? relativePath(root, value) || '.' : value;
}

function ruleEntry(name: string, { severity, options }: RuleSetting, notes: Notes): unknown {
  const level = SEVERITY_NAMES[severity];
  // Those of a plugin's rule have been tried.
  const valid =
    options.length > 0 && isRuleName(name)
      ? (salvage(options, (all) => checkOptions(name, all as unknown[], name), notes) as unknown[])
      : options;
  return valid.length > 0 ? [level, ...valid] : level;
}

const unlessEmpty = <T extends object>(value: T): T | undefined => (Object.keys(value).length > 0 ? value : undefined);

function checkSettings(settings: unknown): void {
  checkConfig({ settings });
  checkPlainData(settings, 'settings');
}

function layerConfig(layer: Layer, layers: Layers, notes: Notes): object {
  const { presets, rules } = withPresets(layer, layers);
  const entries = Object.entries(rules).sort(([a], [b]) => (a < b ? -1 : 1));
  const declared = presets.flatMap((preset) => Object.keys(presetNamed(preset)?.globals ?? {}));
  const globals = Object.entries(layer.globals)
    .filter(([name, access]) => access === 'off' || !declared.includes(name))
    .map(([name, access]) => [name, access === 'off' ? 'off' : 'readonly']);
  return {
    extends: unlessEmpty(presets),
    rules: unlessEmpty(Object.fromEntries(entries.map(([name, setting]) => [name, ruleEntry(name, setting, notes)]))),
    settings: unlessEmpty(salvage(layer.settings, checkSettings, notes) as object),
    globals: unlessEmpty(Object.fromEntries(globals)),
  };
}

export function configOf(layers: Layers, ignores: readonly string[], notes: Notes): Config {
  const [top, ...rest] = layers.map((layer) => layerConfig(layer, layers, notes));
  const overrides = rest.flatMap((config, i) =>
    (layers[i + 1] as Layer).selectors.map((one) => ({
      files: one.files,
      ignores: unlessEmpty(one.ignores),
      ...config,
    })),
  );
  return portable({ ...top, ignores: unlessEmpty(ignores), overrides: unlessEmpty(overrides) }, notes.root) as Config;
}
