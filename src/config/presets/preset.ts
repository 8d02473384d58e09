import type { SharedSettings } from '../../analysis/file/settings.js';
import type { Layer, RuleEntry, Severity } from '../config.js';

export type Rules = Readonly<Record<string, RuleEntry>>;

interface PresetLayer {
  readonly rules: Rules;
  readonly settings?: SharedSettings;
  readonly globals?: Layer['globals'];
}

export interface Preset extends PresetLayer {
  /** What it adds where React is older than 16.14, and so has no automatic JSX runtime. */
  readonly classicRuntimeRules?: Rules;
  /** As in a configuration. The patterns are relative to the configuration that extends the preset. */
  readonly overrides?: readonly (PresetLayer & { readonly files: readonly string[] })[];
}

/** By name. Each is built when it is asked for, so that the others cost a run nothing. */
export type Presets = Readonly<Record<string, () => Preset>>;

/** Gives one severity to the rules of one prefix, whose names are parted by white space. */
export const each = (severity: Severity, prefix: string, names: string): Rules =>
  Object.fromEntries(
    names
      .trim()
      .split(/\s+/)
      .map((name) => [`${prefix}/${name}`, severity]),
  );
