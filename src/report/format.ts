import { didYouMean, UsageError } from '../config/usage-error.js';
import type { LintResult } from '../results/results.js';
import type { Shard } from '../engine/run/discovery/shards.js';

export interface ReportContext {
  /** What paths are shown relative to. */
  readonly cwd: string;
  readonly color: boolean;
  /** Whether a person reads the report as it is written, and no script. */
  readonly isTerminal?: boolean;
  /** Takes a line for people that is no part of the report. */
  readonly notify?: (line: string) => void;
  /** The value of `--config`. */
  readonly configFile?: string;
  /** The text of a file as it is saved, or as it came in; null where it cannot be had. */
  readonly sourceOf: (result: LintResult) => string | null;
  /** Whether each `output` is a proposal that has not been written. */
  readonly dryRun: boolean;
  /** Where the same results are reported again and again, a format may keep the text of each here. */
  readonly texts?: WeakMap<LintResult, string>;
  /** Which part of the files the results are of. */
  readonly shard?: Shard;
}

/** Text, or whole characters as UTF-8. */
export type Piece = string | Uint8Array;

/** Gives the report in pieces, so that a large one is never a single string. */
export type Format = (results: readonly LintResult[], context: ReportContext) => Iterable<Piece>;

export function keptText(
  texts: WeakMap<LintResult, string>,
  result: LintResult,
  make: (result: LintResult) => string,
): string {
  let text = texts.get(result);
  if (text === undefined) texts.set(result, (text = make(result)));
  return text;
}

const FORMATS = new Map<string, () => Promise<{ readonly default: Format }>>([
  ['frames', () => import('./frames.js')],
  ['stylish', () => import('./stylish.js')],
  ['agent', () => import('./agent.js')],
  ['json', () => import('./json.js')],
  ['sarif', () => import('./sarif.js')],
  ['github', () => import('./github.js')],
  ['gitlab', () => import('./gitlab.js')],
  ['junit', () => import('./junit.js')],
  ['checkstyle', () => import('./checkstyle.js')],
  ['unix', () => import('./unix.js')],
]);

export const FORMAT_NAMES: readonly string[] = [...FORMATS.keys()];

export async function loadFormat(name: string): Promise<Format> {
  const load = FORMATS.get(name);
  if (load) return (await load()).default;
  throw new UsageError(
    `There is no format "${name}".${didYouMean(name, FORMAT_NAMES) || ` Use one of ${FORMAT_NAMES.join(', ')}.`}`,
  );
}
