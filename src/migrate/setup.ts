// What the readers make of another linter's configuration. Globs are anchored at `Notes.root`.
import { isRecord } from '../config/check-value.js';
import type { Scope } from './scope.js';

export type Values = Readonly<Record<string, unknown>>;

export const valuesOf = (value: unknown): Values => (isRecord(value) ? value : {});

export const stringsOf = (value: unknown): string[] => [value].flat().filter((one) => typeof one === 'string');

/** A rule here, with its options. */
export interface Carried {
  readonly rule: string;
  readonly options: readonly unknown[];
}

/** Its rules go by the other linter's names, with ESLint's severities. */
export interface Entry {
  readonly scope: Scope;
  readonly rules?: Values;
  readonly settings?: Values;
  readonly globals?: Values;
}

export interface Setup {
  readonly linter: 'ESLint' | 'oxlint' | 'Biome';
  /** A later one wins. */
  readonly entries: readonly Entry[];
  /** As the global ignores of a flat configuration. */
  readonly ignores: readonly string[];
  /** The configuration files, without those that they extend. */
  readonly sources: readonly string[];
  /** The source files that are not ignored, by absolute path. */
  readonly files: readonly string[];
  /** The files that the linter lints, where it skips some that fastreact would lint. */
  readonly linted?: Scope;
  /** What else it checks, which the entries do not list rule by rule. */
  readonly unlisted?: string;
  /** The rules that do the job of one of its rules here. With none, the rule remains that linter's job. */
  carry(name: string, options: readonly unknown[]): readonly Carried[];
  /** The packages that the ESLint plugin under a prefix may come from, the likeliest first. */
  pluginPackages?(prefix: string): readonly string[];
  /** Whether a setting that our own rules do not read is for a plugin that is carried over. */
  isPluginSetting?(name: string): boolean;
  /** How to turn these of its rules off there: a sentence, and then the lines to paste. */
  turnOff(names: readonly string[]): readonly string[];
}

/** Reports the options that are flags here. */
export function noteLinterOptions(options: Values, note: (line: string) => void): void {
  if (options.noInlineConfig) note('noInlineConfig is a flag here: fastreact lint --no-inline-config');
  if (options.reportUnusedDisableDirectives && options.reportUnusedDisableDirectives !== 'off')
    note('reportUnusedDisableDirectives is a flag here: fastreact lint --report-unused-disable-directives');
}

/** In a flat configuration, `ignores` that stand alone hold for all the other objects. */
export const isGlobalIgnores = (config: Values): boolean =>
  Object.keys(config).every((key) => key === 'ignores' || key === 'name' || key === 'basePath');
