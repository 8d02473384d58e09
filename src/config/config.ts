import type { SharedSettings } from '../analysis/file/settings.js';
import type { PresetName, RuleEntries } from './rule-types.generated.js';

export type Severity = 'off' | 'warn' | 'error' | 0 | 1 | 2;

export type RuleEntry = Severity | readonly [Severity, ...unknown[]];

export type GlobalEntry = boolean | 'readonly' | 'readable' | 'writable' | 'writeable' | 'off';

/** The intersection keeps editors offering the presets. */
type Extended = PresetName | (string & {});

/** What a configuration and each of its overrides can set. */
export interface Layer<Prefix extends string = never> {
  /** Presets, configuration files or packages to start from. */
  readonly extends?: Extended | readonly Extended[];
  readonly rules?: RuleEntries & { readonly [name in `${Prefix}/${string}`]?: RuleEntry };
  readonly settings?: SharedSettings;
  readonly globals?: Readonly<Record<string, GlobalEntry>>;
}

export interface Override<Prefix extends string = never> extends Layer<Prefix> {
  readonly files: string | readonly string[];
  /** Files that the override leaves out. */
  readonly ignores?: readonly string[];
}

/** `Prefix` stands for the names of its plugins, whose rules it may then set. */
export interface Config<Prefix extends string = never> extends Layer<Prefix> {
  readonly $schema?: string;
  /** ESLint plugins: for each prefix of rule names, a package or the path of a file. */
  readonly plugins?: Readonly<Record<string, string> & Record<Prefix, string>>;
  readonly ignores?: readonly string[];
  readonly overrides?: readonly Override<Prefix>[];
}

export interface RuleSetting {
  readonly severity: 0 | 1 | 2;
  /** As the user wrote them, without defaults. */
  readonly options: readonly unknown[];
}

/** Where a plugin is, and in what state. */
export interface PluginSource {
  /** As the configuration names it. */
  readonly specifier: string;
  readonly file: string;
  /** The folder that the configuration governs. */
  readonly root: string;
  /** A hash of its files. Like `packages`, it is the same in any other folder. */
  readonly code: string;
  /** The installed packages that it needs, each as `name@version`. A hash may stand for the version. */
  readonly packages: readonly string[];
}

/** By the prefix of their rules. */
export type PluginSources = Readonly<Record<string, PluginSource>>;

/** All that decides the findings of one file. It is plain data: workers receive it, and the cache hashes it. */
export interface FileConfig {
  /** By rule name. Rules that are off stay, since a comment that turns one on takes its options. */
  readonly rules: Readonly<Record<string, RuleSetting>>;
  readonly settings: SharedSettings;
  readonly globals: readonly string[];
  /** Those that have a rule in `rules`; absent where none has. */
  readonly plugins?: PluginSources;
}
