import type { SharedSettings } from '../analysis/file/settings.js';
import type { PresetName, RuleEntries } from './rule-types.generated.js';

export type Severity = 'off' | 'warn' | 'error' | 0 | 1 | 2;

export type RuleEntry = Severity | readonly [Severity, ...unknown[]];

export type GlobalEntry = boolean | 'readonly' | 'readable' | 'writable' | 'writeable' | 'off';

/** The intersection keeps editors offering the presets. */
type Extended = PresetName | (string & {});

/** What a configuration and each of its overrides can set. */
export interface Layer {
  /** Presets, configuration files or packages to start from. */
  readonly extends?: Extended | readonly Extended[];
  readonly rules?: RuleEntries;
  readonly settings?: SharedSettings;
  readonly globals?: Readonly<Record<string, GlobalEntry>>;
}

export interface Override extends Layer {
  readonly files: string | readonly string[];
  /** Files that the override leaves out. */
  readonly ignores?: readonly string[];
}

export interface Config extends Layer {
  readonly $schema?: string;
  readonly ignores?: readonly string[];
  readonly overrides?: readonly Override[];
}

export interface RuleSetting {
  readonly severity: 0 | 1 | 2;
  /** As the user wrote them, without defaults. */
  readonly options: readonly unknown[];
}

/** All that decides the findings of one file. It is plain data: workers receive it, and the cache hashes it. */
export interface FileConfig {
  /** By rule name. Rules that are off stay, since a comment that turns one on takes its options. */
  readonly rules: Readonly<Record<string, RuleSetting>>;
  readonly settings: SharedSettings;
  readonly globals: readonly string[];
}
