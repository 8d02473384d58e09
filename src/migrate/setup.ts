// What the readers of both formats make of an ESLint configuration. Globs are anchored at `Notes.root`.
import type { Scope } from './scope.js';

export type Values = Readonly<Record<string, unknown>>;

export interface Entry {
  readonly scope: Scope;
  readonly rules?: Values;
  readonly settings?: Values;
  readonly globals?: Values;
}

export interface Setup {
  /** A later one wins. */
  readonly entries: readonly Entry[];
  /** As the global ignores of a flat configuration. */
  readonly ignores: readonly string[];
  /** The configuration files, without those that they extend. */
  readonly sources: readonly string[];
  /** The source files that are not ignored, by absolute path. */
  readonly files: readonly string[];
  /** The files that ESLint lints; null where its command line decides that. */
  readonly linted: Scope | null;
  /** The prefix that a plugin's rules have here, by its prefix there; null for a namesake of one that we replace. */
  readonly prefixes: ReadonlyMap<string, string | null>;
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
