// The page sends the worker a `State`, and the worker sends these.
import type { Candidate } from '../../../src/analysis/components/explain.js';
import type { LintMessage } from '../../../src/results/results.js';

/** Offsets in the text. */
export interface Range {
  readonly from: number;
  readonly to: number;
}

/** A place that explains a finding, in any file. */
export interface Cause extends Range {
  readonly filename: string;
  readonly line: number;
  readonly message: string;
}

export type Finding = LintMessage & Range & { readonly causes: readonly Cause[] };

export interface ListedRule {
  readonly name: string;
  readonly summary: string;
  readonly fixable: boolean;
}

export interface Catalogue {
  readonly rules: readonly ListedRule[];
  readonly presets: readonly string[];
}

/** On the file that is open. */
export interface Report {
  readonly filename: string;
  /** The text that the offsets belong to. */
  readonly code: string;
  readonly findings: readonly Finding[];
  /** The text after `--fix`, where that changes it. */
  readonly output: string | undefined;
  /** Null where the text does not parse. */
  readonly candidates: readonly (Candidate & Range)[] | null;
  /** The number of findings in each file. */
  readonly counts: Readonly<Record<string, number>>;
  readonly severities: Readonly<Record<string, number>>;
  readonly milliseconds: number;
}

export type Outcome = { readonly report: Report } | { readonly problem: string };

export type WorkerMessage =
  | { readonly kind: 'catalogue'; readonly catalogue: Catalogue }
  /** The parser has loaded, and linting begins. */
  | { readonly kind: 'started' }
  | { readonly kind: 'done'; readonly outcome: Outcome };
